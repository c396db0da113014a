// The subsolver that raises the lower bound of an integer objective. That has no cores, and may be far from its
// optimum.
//
// It asks for a cost halfway between the bounds. After a call without a verdict, the aim moves towards the lower bound,
// where refutations are easy.
#include "optimize/optimization.hpp"

namespace bvasp::core {
namespace {

class Bisection final : public Subsolver {
public:
    Bisection(Optimization& optimization, Profile profile) : optimization_(optimization), profile_(profile) {}

    double promise() override {
        auto const& gap = optimization_.gap();
        if (!gap || !suits(*gap)) return 0;
        Team const& team = optimization_.team();
        return static_cast<double>(team.tuning().cores) * team.oracles.engine_share(profile_);
    }

    void take_turn(Turn& turn) override {
        for (auto gap = optimization_.next(turn); gap && suits(*gap); gap = optimization_.next(turn)) {
            if (gap->lower >= gap->upper) return optimization_.raise_lower(turn, *gap, gap->upper);
            std::int64_t const halvings = halvings_;
            Weight const limit = gap->lower + 1 + (gap->upper - gap->lower - 1) / (Weight{2} << halvings);
            Oracle& oracle = turn.oracle();
            Verdict const verdict =
                oracle.solve(std::array{optimization_.levels()[gap->level].below(limit)}, {.work = turn.left()});
            if (verdict == Verdict::satisfiable) optimization_.report(turn, *gap, oracle.model());
            if (verdict == Verdict::unsatisfiable) optimization_.raise_lower(turn, *gap, limit);
            halvings_ = std::clamp<std::int64_t>(halvings + (verdict == Verdict::unknown ? 1 : -1), 0,
                                                 oracle.tuning().most_halvings);
        }
    }

private:
    bool suits(Optimization::Gap const& gap) { return optimization_.levels()[gap.level].is_integer(); }

    Optimization& optimization_;
    Profile profile_;
    std::atomic<std::int64_t> halvings_ = 0;
};

}  // namespace

std::unique_ptr<Subsolver> make_bisection(Optimization& optimization, Profile profile) {
    if (optimization.team().oracles.problem().integers.costs.empty()) return nullptr;
    return std::make_unique<Bisection>(optimization, profile);
}

}  // namespace bvasp::core
