#include "optimize/neighbourhood_search.hpp"

#include "optimize/schedule_neighbourhood.hpp"

namespace bvasp::core {
namespace {

using Kind = Neighbourhood::Kind;
constexpr std::array plain_kinds{Kind::scattered, Kind::run, Kind::costs, Kind::drop};

class NeighbourhoodSearch : public Subsolver {
protected:
    explicit NeighbourhoodSearch(Optimization& optimization) : optimization_(optimization) {}

    // One call of the oracle. Returns whether it has found a better answer set.
    bool search(Turn& turn, Optimization::Gap const& gap, std::size_t level, Kind kind, std::mt19937& random) {
        Oracle& oracle = turn.oracle();
        CostLevels& levels = optimization_.levels();
        Incumbent const& best = *gap.best;
        optimization_.steer(oracle, best, level);
        std::vector<Term> assumptions;
        bool const descends = levels[level].is_integer() && kind != Kind::drop;
        if (kind != Kind::drop && !descends)
            assumptions = levels.below(level, best.costs[level], oracle.settings().engines).terms;
        for (std::size_t higher = gap.level; higher < level; ++higher)
            assumptions.push_back(levels[higher].at_most(best.costs[higher]));
        auto const other = kind == Kind::crossover ? optimization_.other_answer_set(best, random) : nullptr;
        std::unique_lock lock(mutex_);
        Neighbourhood& shared = sizes_.try_emplace({level, kind}, kind, tuning_).first->second;
        Neighbourhood const own = shared;
        lock.unlock();
        own.draw({oracle, levels[level], best.model, other ? &other->model : nullptr}, random, assumptions);
        std::int64_t const patience = kind == Kind::drop ? 0 : optimization_.failures / tuning_.nearby_failures;
        if (descends) assumptions.push_back(levels[level].below(best.costs[level]));
        Budget const budget{tuning_.nearby_conflicts + patience};
        Verdict const verdict = oracle.solve(assumptions, budget);
        lock.lock();
        shared.note(verdict, tuning_);
        lock.unlock();
        if (verdict != Verdict::satisfiable) return false;
        bool const improved = optimization_.report(turn, gap, oracle.model());
        if (descends) descend(turn, gap, level, assumptions, budget);
        return improved;
    }

    Optimization& optimization_;
    Team const& team_ = optimization_.team();
    Tuning const& tuning_ = team_.tuning();

private:
    // An integer falls by little with each answer set. So the neighbourhood is searched on, with a last assumption that
    // asks for twice the last gain. The engine keeps what the others have implied.
    void descend(Turn& turn, Optimization::Gap gap, std::size_t level, std::vector<Term>& assumptions, Budget budget) {
        Oracle& oracle = turn.oracle();
        LevelCost& cost = optimization_.levels()[level];
        for (Weight last = gap.best->costs[level];;) {
            Weight const now = cost.cost(oracle.model());
            assumptions.back() = cost.at_most(now - 2 * (std::exchange(last, now) - now));
            gap.best = team_.shared.incumbent();
            gap.upper = gap.best->costs[gap.level];
            if (oracle.solve(assumptions, budget) != Verdict::satisfiable) return;
            optimization_.report(turn, gap, oracle.model());
        }
    }

    std::mutex mutex_;
    std::map<std::pair<std::size_t, Kind>, Neighbourhood> sizes_;  // By level.
};

class OnOpenLevel final : public NeighbourhoodSearch {
public:
    OnOpenLevel(Optimization& optimization, Kind kind) : NeighbourhoodSearch(optimization), kind_(kind) {}

    double promise() override {
        auto const& gap = optimization_.gap();
        if (!gap || !suits(*gap)) return 0;
        auto const all = static_cast<double>(tuning_.improving);
        if (optimization_.only_drops(*gap)) return kind_ == Kind::drop ? all : 0;
        return all * optimization_.share_of_neighbourhoods() /
               (is_on_integer(*gap) && !is_schedule_ ? 2 : plain_kinds.size());
    }

    void take_turn(Turn& turn) override {
        std::mt19937 random(team_.oracles.next_seed());
        for (auto gap = optimization_.next(turn); gap && suits(*gap); gap = optimization_.next(turn)) {
            bool const only_drops = optimization_.only_drops(*gap);
            bool const improved = search(turn, *gap, gap->level, kind_, random);
            if (only_drops) optimization_.failed_drops = improved ? 0 : optimization_.failed_drops + 1;
            if (!only_drops && !improved) ++optimization_.failures;
        }
    }

private:
    bool is_on_integer(Optimization::Gap const& gap) { return optimization_.levels()[gap.level].is_integer(); }
    bool suits(Optimization::Gap const& gap) {
        if (kind_ == Kind::window || kind_ == Kind::machine) return is_schedule_ && is_on_integer(gap);
        return !is_on_integer(gap) || (kind_ != Kind::costs && kind_ != Kind::drop);
    }

    Kind kind_;
    bool is_schedule_ = is_schedule(team_.oracles.problem().integers);
};

class OnLowerLevels final : public NeighbourhoodSearch {
public:
    explicit OnLowerLevels(Optimization& optimization) : NeighbourhoodSearch(optimization) {}

    double promise() override {
        auto const& gap = optimization_.gap();
        bool const is_due = gap && lower_levels(*gap) > 0 && optimization_.is_stable() && !optimization_.is_early();
        return is_due ? static_cast<double>(tuning_.lower_levels) : 0;
    }

    void take_turn(Turn& turn) override {
        std::mt19937 random(team_.oracles.next_seed());
        for (auto gap = optimization_.next(turn); gap && lower_levels(*gap) > 0; gap = optimization_.next(turn)) {
            std::size_t const level = gap->level + 1 + failures_ % lower_levels(*gap);
            if (!search(turn, *gap, level, plain_kinds.at(random() % plain_kinds.size()), random)) ++failures_;
        }
    }

private:
    std::size_t lower_levels(Optimization::Gap const& gap) { return optimization_.levels().size() - gap.level - 1; }

    std::atomic<std::size_t> failures_ = 0;  // Each moves it on to the next level.
};

}  // namespace

std::unique_ptr<Subsolver> make_neighbourhood_search(Optimization& optimization, Neighbourhood::Kind kind) {
    return std::make_unique<OnOpenLevel>(optimization, kind);
}

std::unique_ptr<Subsolver> make_lower_level_search(Optimization& optimization) {
    return optimization.share_of_neighbourhoods() > 0 ? std::make_unique<OnLowerLevels>(optimization) : nullptr;
}

}  // namespace bvasp::core
