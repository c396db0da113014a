// Conflict analysis: the clause of the first unique implication point (Marques-Silva and Sakallah, 1996), without the
// literals that its others imply (Sorensson and Biere, 2009), and the assumptions behind a literal.
#pragma once

#include "direct/order.hpp"
#include "direct/reasons.hpp"

namespace bvasp::core {

class Analysis {
public:
    Analysis(Trail& trail, ClauseStore& clauses, Reasons& reasons, Order& order)
        : trail_(trail), clauses_(clauses), reasons_(reasons), order_(order) {}

    /// The conflict is a false clause with a literal of the current level. The result has one such literal, first,
    /// and then one of the next highest level.
    std::span<Lit const> learn(std::span<Lit const> conflict);
    /// The number of levels above `floor` in the last learnt clause, and at least 1.
    std::uint32_t glue(std::uint32_t floor);
    /// What implies these true literals: decisions, and literals of the levels from 1 to `floor`.
    std::vector<Lit> causes(std::span<Lit const> lits, std::uint32_t floor);

private:
    enum class Mark : std::uint8_t { none, seen, redundant, needed };
    struct Step {
        Lit lit;
        bool entered;  // The literals of its reason are above it on the stack.
    };

    void set(Lit lit, Mark mark) {
        if (std::exchange(marks_[lit.id()], mark) == Mark::none) marked_.push_back(lit);
    }
    void clear_marks();
    std::size_t take(std::span<Lit const> lits);
    void stamp_levels();
    void minimize();
    bool is_redundant(Lit lit);
    bool enter(Lit lit);

    Trail& trail_;
    ClauseStore& clauses_;
    Reasons& reasons_;
    Order& order_;
    Table<Var, Mark> marks_;
    std::vector<Lit> marked_;
    std::vector<Lit> learnt_;
    std::vector<Step> stack_;
    std::vector<std::uint64_t> level_stamps_;
    std::uint64_t stamp_ = 0;
};

}  // namespace bvasp::core
