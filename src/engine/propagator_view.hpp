// The trail of the direct engine, in the atoms of the user's program. Several of those may share a variable.
#pragma once

#include "bvasp/propagator.hpp"
#include "direct/core.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

class PropagatorView final : public bvasp::Propagator::Assignment {
public:
    explicit PropagatorView(Core const& core) : core_(core), trail_(core.trail()) {}

    /// The next atom has the value of this literal.
    Atom add_atom(Lit lit);
    /// At level 0: drops the atoms from that one on, and reads the trail anew.
    void restart(std::size_t atom_count);
    void leave_level();
    /// Fails if there is no such atom.
    [[nodiscard]] Literal checked(bvasp::Literal number) const;
    [[nodiscard]] Lit lit(Literal literal) const { return lits_[literal.id()] ^ literal.negated(); }
    /// An open literal: one that is this, if there is any. Otherwise 0.
    bvasp::Literal open_literal(Lit wanted);

    [[nodiscard]] std::optional<bool> value(bvasp::Literal literal) const override;
    [[nodiscard]] std::optional<std::size_t> level(bvasp::Literal literal) const override;
    [[nodiscard]] std::size_t decision_level() const override { return trail_.level(); }
    [[nodiscard]] std::size_t root_level() const override { return core_.assumed_levels(); }
    [[nodiscard]] std::vector<bvasp::Literal> const& trail() const override;
    [[nodiscard]] std::size_t start_of(std::size_t level) const override;
    [[nodiscard]] bvasp::Atom atoms() const override { return static_cast<bvasp::Atom>(lits_.size() - 1); }
    [[nodiscard]] bool is_total() const override { return trail_.size() + 1 == trail_.variables(); }
    [[nodiscard]] bool has_conflict() const override { return conflict; }

    bool conflict = false;

private:
    template <class Visit>
    void for_each_alias(Lit lit, Visit visit) const;

    Core const& core_;
    Trail const& trail_;
    Table<Atom, Lit> lits_{Lit::never()};
    Occurrences<Atom> atoms_;  // By the positive literal of their variable. Some may have been dropped.
    std::uint32_t first_open_ = 1;
    mutable std::size_t read_ = 0;
    mutable std::vector<bvasp::Literal> mirror_;
    mutable std::vector<std::size_t> needs_;  // For each of those, the size of the trail that it takes.
};

}  // namespace bvasp::core
