// Local search with weighted constraints, after the breakout method (Morris, 1993) and CP-SAT's violation-based search
// (Davies, Didier and Perron, 2024).
//
// Each step picks a violated constraint, tries some moves that help it, and makes the best. If none lowers the
// penalty, the constraint's weight grows until one does. A bound on the costs is one more constraint. The walk learns
// nothing and refutes nothing, but it balances many sums at once, which conflict-driven search is poor at.
#pragma once

#include "base/tuning.hpp"
#include "local/moves.hpp"

namespace bvasp::core::local {

class Walk {
public:
    Walk(Network network, Tuning const& tuning, std::uint32_t seed);

    /// Walks until ticks() reaches the deadline, or until all constraints hold. Returns whether they do.
    bool run(std::int64_t deadline, Stop const& stop);
    [[nodiscard]] std::int64_t ticks() const { return assignment_.ticks; }
    /// The fewest constraints that it has violated at once.
    [[nodiscard]] std::size_t fewest_violated() const { return fewest_violated_; }

    /// The literals of the free atoms that hold now.
    std::vector<Literal> choices();
    void move_to(Interpretation const& model);
    [[nodiscard]] Weight cost(std::size_t level) const;
    void limit_cost(std::size_t level, Weight most);

private:
    struct Trial {
        std::vector<Term> move;
        double change = 0;
    };

    void step();
    void find_goals(CounterId id);
    void try_moves();
    bool try_move(Term goal);
    void note_trial();
    [[nodiscard]] bool has_gain() const;
    void break_out(CounterId id);

    Network network_;
    Tuning const& tuning_;
    Assignment assignment_{network_};
    Moves moves_;
    std::int64_t steps_ = 0;
    std::int64_t breakouts_ = 0;
    std::size_t fewest_violated_ = assignment_.violated().size();
    Table<Term, std::int64_t> tried_at_;  // The step.
    std::vector<Term> goals_;             // False terms that would help the step's constraint.
    Trial best_;
};

}  // namespace bvasp::core::local
