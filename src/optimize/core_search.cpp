// The subsolver that raises the lower bound by cores. cores.hpp has the method.
#include "optimize/optimization.hpp"

namespace bvasp::core {
namespace {

class CoreSearch final : public Subsolver {
public:
    CoreSearch(Optimization& optimization, Profile profile) : optimization_(optimization), profile_(profile) {}

    double promise() override {
        auto const& gap = optimization_.gap();
        if (!gap || optimization_.levels()[gap->level].is_integer()) return 0;
        Team const& team = optimization_.team();
        double const factor = optimization_.levels()[gap->level].suits_cores() ? percent(team.tuning().cores_boost) : 1;
        return factor * static_cast<double>(team.tuning().cores) * team.oracles.engine_share(profile_);
    }

    void take_turn(Turn& turn) override {
        while (auto const gap = optimization_.next(turn)) {
            if (optimization_.levels()[gap->level].is_integer()) return;
            std::shared_ptr<Cores> const cores = optimization_.levels().cores(gap->level);
            if (!cores) return;
            // An engine that also looks for better answer sets follows the best one, which hinders a hard proof.
            if (cores->is_stuck() && turn.oracle().preference != 0) turn.oracle().prefer({});
            auto const report = [&](Interpretation const& model) { optimization_.report(turn, *gap, model); };
            if (cores->step(turn, gap->upper, report)) ++turn.record().cores;
            optimization_.raise_lower(turn, *gap, cores->lower());
        }
    }

private:
    Optimization& optimization_;
    Profile profile_;
};

}  // namespace

std::unique_ptr<Subsolver> make_core_search(Optimization& optimization, Profile profile) {
    OraclePool const& oracles = optimization.team().oracles;
    if (!oracles.is_incremental() || !oracles.is_first_rank()) return nullptr;
    return std::make_unique<CoreSearch>(optimization, profile);
}

}  // namespace bvasp::core
