// The checker's quick test for a model that differs little from the one before, as in a long enumeration.
//
// It keeps the last model with a certificate: for each rule, how far its body is from holding, and for each true atom,
// a rule that derives it from atoms which were derived earlier. Only the rules of changed atoms are visited, and only
// the derivations that rested on those are sought again.
#pragma once

#include "program/program.hpp"

namespace bvasp::core {

class Recheck {
public:
    explicit Recheck(Program const& program) : program_(program) {}

    /// True only if the model is an answer set of the rules, given that its externals have allowed values. It misses
    /// those that rest on a head cycle, and gives up after reading `effort` literals in search of derivations. The
    /// program may grow between calls.
    bool confirms(Interpretation const& model, std::size_t effort);

private:
    /// A rule in the last model.
    struct Tally {
        Weight missing = 0;  // The body holds if this is not positive.
        std::uint32_t true_heads = 0;
        bool choice = false;

        [[nodiscard]] bool is_violated() const { return missing <= 0 && true_heads == 0 && !choice; }
        [[nodiscard]] bool may_derive() const { return missing <= 0 && true_heads > 0; }
    };
    using Occurrence = Signed<RuleId>;  // Negated for a negative literal.
    static constexpr RuleId no_source{~std::uint32_t{0}};
    static constexpr RuleId as_external{~std::uint32_t{0} - 1};

    void catch_up();
    void flip(Atom atom);
    void shift(RuleId id, Weight gain);
    void doubt(Atom atom);
    void doubt_heads(RuleId id);
    template <class Visit>
    void for_each_use(Atom premise, Visit visit);
    [[nodiscard]] bool is_in_doubt(Atom atom) const { return last_[atom] && sources_[atom] == no_source; }
    bool derives(RuleId id, Atom head);
    void seek_source(Atom atom);

    Program const& program_;
    Extent indexed_;
    GrowingLists<Atom, RuleId> in_head_;
    GrowingLists<Atom, Occurrence> in_body_;
    GrowingLists<Atom, Weighted<Occurrence>> in_sum_;
    Valuation<Atom> acyclic_;  // It depends on no positive loop, so any rule that supports it derives it.

    Interpretation last_;
    Table<RuleId, Tally> tallies_;
    std::int64_t violated_ = 0;
    Table<Atom, RuleId> sources_;
    std::vector<Atom> doubted_;         // It has all the true atoms without a source.
    std::vector<Atom> true_externals_;  // And this those that have no other.
    std::vector<Atom> derived_;
    std::int64_t effort_left_ = 0;
};

}  // namespace bvasp::core
