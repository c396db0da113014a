// Large neighbourhoods of an answer set, as assumptions that keep most of it.
//
// The kinds share the work, and one that has just paid off is charged less. The size of each adapts: it grows when it
// is refuted at once, and shrinks when the solver runs out of conflicts.
#pragma once

#include <functional>
#include <random>

#include "optimize/level_cost.hpp"

namespace bvasp::core {

class Neighbourhoods {
public:
    Neighbourhoods(Oracle& oracle, LevelCost const& level);

    /// Adds the kinds that follow a relaxation's values.
    void guide(std::function<double(Term)> const& value);
    std::vector<Term> next(Interpretation const& best);
    /// What came of the last.
    void note(Verdict verdict, std::int64_t work);

private:
    enum class Kind {
        scattered,
        run,      // The grounder puts related atoms side by side.
        costs,    // It only keeps costs avoided.
        relaxed,  // It keeps what the relaxation agrees with.
        rounded,  // It takes what is whole in the relaxation.
    };
    struct Account {
        Kind kind;
        double freed = 0.2;
        std::int64_t work = 0;
    };

    std::vector<Literal> candidates(Interpretation const& best, Kind kind);

    Oracle& oracle_;
    LevelCost const& level_;
    std::mt19937 random_;
    std::vector<Account> accounts_{{Kind::scattered}, {Kind::run}, {Kind::costs}};
    std::size_t last_ = 0;
    Table<Atom, float> relaxed_;
};

}  // namespace bvasp::core
