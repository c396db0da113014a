// From a reason on the trail to its clause, whoever gave it.
#pragma once

#include <memory>

#include "direct/clause_store.hpp"
#include "direct/propagator.hpp"

namespace bvasp::core {

using Propagators = std::vector<std::unique_ptr<Propagator>>;

class Reasons {
public:
    /// With `audited`, each explanation is checked against its constraint and the trail, which is slow.
    Reasons(Trail& trail, ClauseStore const& clauses, Propagators const& propagators, bool audited)
        : trail_(trail), clauses_(clauses), propagators_(propagators), audited_(audited) {}

    /// The false literals of the clause that implies the literal. They last until the next call.
    std::span<Lit const> rest(Lit implied, Reason reason) {
        if (reason.kind == Reason::clause) return clauses_[reason.data].subspan(1);
        if (reason.kind != Reason::binary) return explain(implied, reason);
        other_ = Lit::from_code(reason.data);
        return {&other_, 1};
    }
    /// Audits the implications of a propagator from that place of the trail on, even if no conflict needs them.
    void audit_from(std::size_t place);

private:
    std::span<Lit const> explain(Lit implied, Reason reason);

    Trail& trail_;
    ClauseStore const& clauses_;
    Propagators const& propagators_;
    bool audited_;
    Lit other_;
    std::vector<Lit> explanation_;
};

}  // namespace bvasp::core
