#include "enumerate/pace.hpp"

#include "base/work.hpp"

namespace bvasp::core {
namespace {

constexpr std::int64_t dead_ends_between_looks = 64;

}  // namespace

Pace::Pace(Oracle& oracle, std::uint64_t clauses)
    : oracle_(oracle),
      tuning_(oracle.tuning()),
      samples_(oracle.settings().sign == DefaultSign::random || oracle.settings().random_decisions > 0),
      reduction_work_(tuning_.walk_reduce + static_cast<std::int64_t>(clauses / work::clauses_reduced_per_unit)),
      reduced_(now()),
      restart_work_(oracle.translation().work_in_scope() * tuning_.restart_guess / 100),
      credit_(tuning_.branch_credit * tuning_.branch_work),
      credited_(now()),
      learns_(oracle.translation().work_in_scope() >= tuning_.walk_trial),
      epoch_start_(credited_),
      epoch_work_(tuning_.walk_trial),
      trial_work_(tuning_.walk_trial),
      lead_(tuning_.least_lead) {}

bool Pace::tolerates_dead_end() {
    bool const tolerates = !learns_ && ++dead_ends_ < tuning_.descent;
    if (tolerates && dead_ends_ % dead_ends_between_looks != 1) return true;
    Tally const here = now();
    if (here.work >= epoch_start_.work + epoch_work_) begin_epoch(here);
    if (here.work >= reduced_.work + reduction_work_ &&
        here.answer_sets >= reduced_.answer_sets + tuning_.walk_reduce) {
        reduced_ = here;
        reduction_due_ = true;
    }
    return tolerates;
}

void Pace::begin_epoch(Tally now) {
    Tally const epoch{now.work - epoch_start_.work, now.answer_sets - epoch_start_.answer_sets};
    auto const rate = [](Tally tally, bool learnt) {
        return static_cast<double>(tally.answer_sets) / static_cast<double>(1 + tally.work) /
               (learnt ? work::uncounted_factor_of_learning : 1);
    };
    epoch_start_ = now;
    if (!on_trial_) favourite_ = epoch;
    // A walk that learns nothing gets no trial while answer sets are rare.
    bool const tries_other = !on_trial_ && (!learns_ || epoch.work <= tuning_.trial_work * epoch.answer_sets);
    bool const favourite_wins = on_trial_ && rate(epoch, learns_) <= rate(favourite_, !learns_);
    if (tries_other || favourite_wins) learns_ = !learns_;
    if (on_trial_) {
        lead_ = favourite_wins ? std::min(tuning_.most_lead, 2 * lead_) : tuning_.least_lead;
        trial_work_ += trial_work_ * tuning_.trial_growth / 100;
    }
    epoch_work_ = on_trial_ ? lead_ * trial_work_ : trial_work_;
    on_trial_ = tries_other;
}

std::int64_t Pace::credit_for_search() {
    Tally const here = now();
    std::int64_t const allowance =
        tuning_.branch_work + restart_work_ + blocked_literals_ / work::blocked_literals_per_unit;
    std::int64_t const most = tuning_.branch_credit * tuning_.branch_work + 2 * allowance;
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
