#include "enumerate/pace.hpp"

namespace bvasp::core {
namespace {

constexpr std::int64_t blocked_literals_per_unit = 100;
constexpr std::int64_t first_allowances = 10;       // Of Tuning::branch_work, on top of the first credit.
constexpr double uncounted_work_of_learning = 1.5;  // A factor for short searches: their heap and their reductions.
constexpr std::int64_t least_lead = 8;
constexpr std::int64_t most_lead = 64;
constexpr std::int64_t answer_sets_between_reductions = 10;
constexpr std::int64_t least_work_between_reductions = 10;
constexpr std::uint64_t clauses_reduced_per_unit = 1000;
constexpr std::int64_t most_work_per_answer_set_for_a_trial = 10;
constexpr std::int64_t dead_ends_between_looks = 64;

}  // namespace

Pace::Pace(Oracle& oracle, std::uint64_t clauses)
    : oracle_(oracle),
      tuning_(oracle.tuning()),
      samples_(oracle.settings().sign == DefaultSign::random || oracle.settings().random_decisions > 0),
      reduction_work_(least_work_between_reductions + static_cast<std::int64_t>(clauses / clauses_reduced_per_unit)),
      reduced_(now()),
      restart_work_(oracle.work_in_scope() / 4),
      credit_(first_allowances * tuning_.branch_work),
      credited_(now()),
      learns_(oracle.work_in_scope() >= tuning_.walk_trial),
      epoch_start_(credited_),
      epoch_work_(tuning_.walk_trial),
      trial_work_(tuning_.walk_trial),
      lead_(least_lead) {}

bool Pace::tolerates_dead_end() {
    bool const tolerates = !learns_ && ++dead_ends_ < tuning_.descent;
    if (tolerates && dead_ends_ % dead_ends_between_looks != 1) return true;
    Tally const here = now();
    if (here.work >= epoch_start_.work + epoch_work_) begin_epoch(here);
    if (here.work >= reduced_.work + reduction_work_ &&
        here.answer_sets >= reduced_.answer_sets + answer_sets_between_reductions) {
        reduced_ = here;
        reduction_due_ = true;
    }
    return tolerates;
}

void Pace::begin_epoch(Tally now) {
    Tally const epoch{now.work - epoch_start_.work, now.answer_sets - epoch_start_.answer_sets};
    auto const rate = [](Tally tally, bool learnt) {
        return static_cast<double>(tally.answer_sets) / static_cast<double>(1 + tally.work) /
               (learnt ? uncounted_work_of_learning : 1);
    };
    epoch_start_ = now;
    if (!on_trial_) favourite_ = epoch;
    // A walk that learns nothing gets no trial while answer sets are rare.
    bool const tries_other =
        !on_trial_ && (!learns_ || epoch.work <= most_work_per_answer_set_for_a_trial * epoch.answer_sets);
    bool const favourite_wins = on_trial_ && rate(epoch, learns_) <= rate(favourite_, !learns_);
    if (tries_other || favourite_wins) learns_ = !learns_;
    if (on_trial_) {
        lead_ = favourite_wins ? std::min(most_lead, 2 * lead_) : least_lead;
        trial_work_ += trial_work_ / 4;
    }
    epoch_work_ = on_trial_ ? lead_ * trial_work_ : trial_work_;
    on_trial_ = tries_other;
}

std::int64_t Pace::credit_for_search() {
    Tally const here = now();
    std::int64_t const allowance = tuning_.branch_work + restart_work_ + blocked_literals_ / blocked_literals_per_unit;
    std::int64_t const most = first_allowances * tuning_.branch_work + 2 * allowance;
    std::int64_t const spent = here.work - credited_.work;
    std::int64_t const earned = std::min(here.answer_sets - credited_.answer_sets, most + spent) * allowance;
    credited_ = here;
    return credit_ = std::min(most, credit_ + earned - spent);
}

void Pace::note_restart(std::int64_t work) {
    restart_work_ = (restart_work_ + work) / 2;
    credit_ = 0;
    credited_ = now();
}

}  // namespace bvasp::core
