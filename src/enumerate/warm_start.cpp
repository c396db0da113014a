// It assumes the earlier literals, and then both bounds of each earlier value, the least values first. Each refutation
// costs the last assumption of its core. So what no longer fits gives way, and a schedule shifts towards its end. Where
// a call is too hard, the last assumptions go without a core.
#include "enumerate/warm_start.hpp"

namespace bvasp::core {
namespace {

class WarmStart final : public Subsolver {
public:
    explicit WarmStart(Team team) : team_(team) {
        SharedTranslation& translation = team.oracles.translation();
        for (Literal const literal : team.task.start) kept_.push_back(translation.holds(literal));
        auto values = team.task.start_values;
        std::ranges::stable_sort(values, {}, &Weighted<IntegerId>::weight);
        for (auto const [id, value] : values)
            kept_.insert(kept_.end(),
                         {translation.theory().at_least(id, value), !translation.theory().at_least(id, value + 1)});
        std::erase_if(kept_, [](Term term) { return term.constant(); });
    }

    double promise() override { return is_over_ || is_busy_ ? 0 : promise_for(percent(team_.tuning().start_share)); }

    void take_turn(Turn& turn) override {
        if (is_busy_.exchange(true)) return;
        Oracle& oracle = turn.oracle();
        if (!std::exchange(has_preferred_, true)) oracle.prefer(kept_);
        while (!is_over_ && turn.goes_on()) {
            Verdict const verdict = oracle.solve(kept_, {.conflicts = team_.tuning().start_conflicts});
            if (verdict == Verdict::satisfiable) {
                turn.count(verdict);
                team_.shared.report(oracle.model());
            }
            is_over_ = verdict == Verdict::satisfiable || !give_way(oracle, verdict);
        }
        is_busy_ = false;
    }

private:
    // Returns false if no assumption is left to blame.
    bool give_way(Oracle const& oracle, Verdict verdict) {
        if (kept_.empty()) return false;
        if (verdict == Verdict::unknown) {
            kept_.resize(kept_.size() * static_cast<std::size_t>(100 - team_.tuning().start_dropped) / 100);
            return true;
        }
        auto const blamed = std::find_if(kept_.rbegin(), kept_.rend(), [&](Term term) { return oracle.failed(term); });
        if (blamed == kept_.rend()) return false;
        std::erase(kept_, Term(*blamed));
        return true;
    }

    Team team_;
    std::vector<Term> kept_;
    bool has_preferred_ = false;
    std::atomic<bool> is_busy_ = false;
    std::atomic<bool> is_over_ = false;
};

}  // namespace

std::unique_ptr<Subsolver> make_warm_start(Team team) {
    bool const has_start = !team.task.start.empty() || !team.task.start_values.empty();
    return has_start && team.task.goal == Task::Goal::find ? std::make_unique<WarmStart>(team) : nullptr;
}

}  // namespace bvasp::core
