// The subsolver that asks for any answer set that costs less than the best. A refutation proves the open level.
#include "optimize/optimization.hpp"

namespace bvasp::core {
namespace {

class BranchAndBound final : public Subsolver {
public:
    BranchAndBound(Optimization& optimization, Profile profile) : optimization_(optimization), profile_(profile) {}

    double promise() override {
        auto const& gap = optimization_.gap();
        if (!gap || optimization_.only_drops(*gap)) return 0;
        Team const& team = optimization_.team();
        double const share = keeps_to_direct_engine(gap->level) ? (engine_of(profile_) == Engines::direct ? 1 : 0)
                                                                : team.oracles.engine_share(profile_);
        return share * static_cast<double>(team.tuning().improving) * (1 - optimization_.share_of_neighbourhoods());
    }

    void take_turn(Turn& turn) override {
        while (auto const gap = optimization_.next(turn)) {
            Oracle& oracle = turn.oracle();
            LevelCost& level = optimization_.levels()[gap->level];
            optimization_.steer(oracle, *gap->best, gap->level);
            // Symmetry breaking may exclude the best answer set, and then its values would steer the search astray.
            bool const is_stable = optimization_.is_stable();
            auto const symmetry = is_stable ? Oracle::Symmetry::broken : Oracle::Symmetry::ignored;
            auto const ceiling = optimization_.levels().below(gap->level, gap->upper, engine_of(profile_));
            Verdict const verdict = turn.solve(ceiling.terms, symmetry, is_stable ? &splitter_ : nullptr);
            if (verdict == Verdict::unsatisfiable && ceiling.is_valid())
                return optimization_.raise_lower(turn, *gap, gap->upper);
            if (verdict != Verdict::satisfiable) continue;
            // A process that ignores the bound would keep us going for ever.
            if (level.cost(oracle.model()) >= gap->upper) fail_on_false_model();
            optimization_.report(turn, *gap, oracle.model());
        }
    }

private:
    bool keeps_to_direct_engine(std::size_t level) {
        OraclePool& oracles = optimization_.team().oracles;
        if (oracles.settings().engines == Engines::sat) return false;
        if (optimization_.is_early()) return true;
        if (std::exchange(judged_level_, level) != level)
            affordable_ = oracles.shares().affords(optimization_.levels()[level].sum());
        return !affordable_;
    }

    Optimization& optimization_;
    Profile profile_;
    Splitter splitter_;
    std::optional<std::size_t> judged_level_;
    bool affordable_ = false;  // CaDiCaL can take a bound on that level.
};

}  // namespace

std::unique_ptr<Subsolver> make_branch_and_bound(Optimization& optimization, Profile profile) {
    return std::make_unique<BranchAndBound>(optimization, profile);
}

}  // namespace bvasp::core
