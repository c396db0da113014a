#include "portfolio/local_search.hpp"

#include "base/work.hpp"
#include "local/walk.hpp"

namespace bvasp::core {
namespace {

// There is one walk, so it takes one thread at a time.
class LocalSearch final : public Subsolver {
public:
    LocalSearch(Team team, Optimization* optimization) : team_(team), optimization_(optimization) {}

    double promise() override {
        if (is_busy_ || is_done_ || (team_.work < opening_ && tuning_.local_opening > 0)) return 0;
        if (optimization_ != nullptr && !optimization_->gap()) return 0;
        return promise_for(percent(tuning_.local_share) / (1 + vain_spells()));
    }

    void take_turn(Turn& turn) override {
        if (is_busy_.exchange(true)) return;
        if (!walk_) build(turn);
        bool const has_found = walk_ && (optimization_ != nullptr ? improve(turn) : find(turn));
        vain_work_ = has_found ? 0 : vain_work_ + turn.spent();
        if (team_.oracles.is_thrifty() && vain_spells() >= static_cast<double>(tuning_.local_spells)) is_done_ = true;
        if (is_done_) walk_.reset();
        is_busy_ = false;
    }

private:
    // The work since it last found an answer set, in units of its patience.
    [[nodiscard]] double vain_spells() const {
        return static_cast<double>(vain_work_) * remoteness_ /
               static_cast<double>(tuning_.local_patience + building_work_);
    }

    void build(Turn& turn) {
        Problem const& problem = team_.oracles.problem();
        auto network = local::Network::of(problem.structure, team_.task.assumptions,
                                          optimization_ != nullptr ? problem.objective : Objective(), stop_);
        turn.add_work(building_work_);
        is_done_ = !network;
        if (network) walk_.emplace(std::move(*network), tuning_, team_.oracles.settings().seed);
    }

    [[nodiscard]] std::int64_t deadline_of(Turn const& turn) const {
        return walk_->ticks() + turn.left() * static_cast<std::int64_t>(work::ticks_per_unit);
    }

    void book_ticks(Turn& turn) {
        std::int64_t const ticks = walk_->ticks() - std::exchange(booked_ticks_, walk_->ticks());
        turn.add_work(ticks / static_cast<std::int64_t>(work::ticks_per_unit));
    }

    // An engine completes the choices, so an answer set also obeys what the walk does not know: the user's clauses,
    // say. If it does not, the walk would only find it again, and gives up.
    bool confirm(Turn& turn, std::span<Literal const> choices) {
        Oracle& oracle = turn.oracle();
        std::vector<Term> assumptions;
        assumptions.reserve(choices.size());
        for (Literal const literal : choices) assumptions.push_back(oracle.holds(literal));
        is_done_ = oracle.solve(assumptions, {}) != Verdict::satisfiable;
        return !is_done_;
    }

    bool find(Turn& turn) {
        bool const has_arrived = walk_->run(deadline_of(turn), stop_);
        book_ticks(turn);
        remoteness_ =
            std::max(1.0, static_cast<double>(walk_->fewest_violated()) / static_cast<double>(tuning_.local_near));
        if (!has_arrived || !confirm(turn, walk_->choices())) return false;
        turn.count(Verdict::satisfiable);
        team_.shared.report(turn.oracle().model());
        return true;
    }

    // Better assignments come in quick succession, so only the last of a turn is reported.
    bool improve(Turn& turn) {
        auto const gap = optimization_->next(turn);
        if (!gap) return false;
        std::int64_t const deadline = deadline_of(turn);
        if (std::exchange(known_costs_, gap->best->costs) != gap->best->costs) walk_->move_to(gap->best->model);
        for (std::size_t level = 0; level < gap->level; ++level) walk_->limit_cost(level, gap->best->costs[level]);
        std::optional<std::vector<Literal>> best;
        for (Weight cost = gap->upper; cost > gap->lower; cost = walk_->cost(gap->level)) {
            walk_->limit_cost(gap->level, cost - 1);
            if (!walk_->run(deadline, stop_)) break;
            best = walk_->choices();
        }
        book_ticks(turn);
        if (!best || !confirm(turn, *best)) return false;
        known_costs_ = team_.oracles.problem().objective.evaluate(turn.oracle().model());
        return optimization_->report(turn, *gap, turn.oracle().model());
    }

    Team team_;
    Optimization* optimization_;
    Tuning const& tuning_ = team_.tuning();
    Stop const& stop_ = team_.oracles.context().stop;
    std::int64_t building_work_ = team_.oracles.problem().literals() / work::literals_networked_per_unit;
    std::int64_t opening_ = tuning_.local_opening + tuning_.local_delay * building_work_;
    std::optional<local::Walk> walk_;
    std::int64_t booked_ticks_ = 0;
    Costs known_costs_;  // Of the answer set that the walk has last been at.
    std::atomic<bool> is_busy_ = false;
    std::atomic<bool> is_done_ = false;
    std::atomic<std::int64_t> vain_work_ = 0;  // Since it last found an answer set.
    std::atomic<double> remoteness_ = 1;       // At least 1. It grows with the constraints that it cannot satisfy.
};

// The walk sees only the completion. It also follows neither heuristics, nor random signs, nor an earlier answer set.
bool suits_a_walk(Team team) {
    Problem const& problem = team.oracles.problem();
    Settings const& settings = team.oracles.settings();
    Task const& task = team.task;
    return problem.structure.tight() && problem.held.empty() && problem.integers.empty() &&
           problem.literals() <= team.tuning().local_literals && settings.engines == Engines::automatic &&
           !problem.guided && !settings.samples() && task.start.empty();
}

}  // namespace

std::unique_ptr<Subsolver> make_local_search(Team team, Optimization* optimization) {
    bool const finds = team.task.goal == Task::Goal::find && team.task.bound.empty() && team.task.optimum.empty();
    if ((!finds && optimization == nullptr) || !suits_a_walk(team) || !team.oracles.is_first_rank()) return nullptr;
    return std::make_unique<LocalSearch>(team, optimization);
}

}  // namespace bvasp::core
