// The checker's quick test for a model that differs little from an answer set, as in a long enumeration.
//
// A rule that has no changed atom is satisfied, and supports what it did. So if the other rules are satisfied, their
// true head atoms have support, and none of those is on a loop, then the model is an answer set too.
#pragma once

#include "program/program.hpp"

namespace bvasp::core {

class Recheck {
public:
    explicit Recheck(Program const& program) : program_(program) {}

    /// Whether it can tell, by looking at `effort` literals at most, that the rules have `model` as an answer set,
    /// given that the first `known_rules` have `known`. Externals must have allowed values in both.
    bool confirms(Interpretation const& model, Interpretation const& known, std::size_t known_rules,
                  std::size_t effort);

private:
    void catch_up();
    void peel(Extent since);
    bool confirms_rule(RuleId id, Interpretation const& model);
    bool is_supported(Atom atom, Interpretation const& model);

    Program const& program_;
    Extent indexed_;
    GrowingLists<Atom, RuleId> in_head_;
    GrowingLists<Atom, RuleId> in_body_;
    Valuation<Atom> grounded_;  // It is on no positive loop.
    Table<RuleId, std::uint32_t> visits_;
    std::uint32_t visit_ = 0;
    std::int64_t effort_left_ = 0;
};

}  // namespace bvasp::core
