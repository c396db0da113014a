// The checker's quick test for a model that differs little from an answer set, as in a long enumeration.
//
// A rule that has no changed atom is satisfied, and supports what it did. So if the other rules are satisfied, their
// true head atoms have support, and none of those is on a loop, then the model is an answer set too.
#pragma once

#include "program/program.hpp"

namespace bvasp::core {

class Recheck {
public:
    explicit Recheck(Program const& program);

    /// Whether it can tell, by looking at `effort` literals at most, that the rules have `model` as an answer set,
    /// given that they have `known`. Externals must have allowed values.
    bool confirms(Interpretation const& model, Interpretation const& known, std::size_t effort);

private:
    void peel();
    bool confirms_rule(RuleId id, Interpretation const& model);
    bool is_supported(Atom atom, Interpretation const& model);

    Program const& program_;
    Lists<Atom, RuleId> in_head_;
    Lists<Atom, RuleId> in_body_;
    Valuation<Atom> grounded_;  // No positive loop leads to it.
    Table<RuleId, std::uint32_t> visits_;
    std::uint32_t visit_ = 0;
    std::int64_t effort_left_ = 0;
};

}  // namespace bvasp::core
