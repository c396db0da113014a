// The subsolver that looks for the symmetries of the program, in one turn, once the search has lasted a while.
#pragma once

#include "base/work.hpp"
#include "schedule/subsolver.hpp"

namespace bvasp::core {

class SymmetrySearch final : public Subsolver {
public:
    explicit SymmetrySearch(Team team) : team_(team), translation_(team.oracles.translation()) {}

    // It goes before CaDiCaL's first turn if it can, since that should not be interrupted later.
    double promise() override {
        Tuning const& tuning = team_.tuning();
        if (started_ || !translation_.premises().awaits_symmetries()) return 0;
        bool const cadical_is_due = team_.oracles.engine_share(Profile::cadical) > 0;
        std::int64_t const head_start = cadical_is_due ? tuning.opening : -tuning.opening * tuning.symmetry_delay / 100;
        std::int64_t const delay = translation_.problem().literals() / tuning.symmetry_literals;
        return tuning.opening == 0 || translation_.work() + head_start >= delay ? 100 : 0;
    }

    void take_turn(Turn& turn) override {
        if (started_.exchange(true)) return;
        translation_.premises().break_symmetry();
        turn.add_work(translation_.problem().literals() / work::literals_compared_per_unit);
    }

private:
    Team team_;
    SharedTranslation& translation_;
    std::atomic<bool> started_ = false;
};

/// Null if the scope is to have no symmetry breaking, or has it.
inline std::unique_ptr<Subsolver> make_symmetry_search(Team team) {
    return team.oracles.translation().premises().awaits_symmetries() ? std::make_unique<SymmetrySearch>(team) : nullptr;
}

}  // namespace bvasp::core
