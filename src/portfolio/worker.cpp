#include "portfolio/worker.hpp"

#include "engine/direct_engine.hpp"
#include "portfolio/task_scope.hpp"

namespace bvasp::core {

Oracle& Worker::oracle() {
    if (oracle_) return *oracle_;
    oracle_.emplace(context_, settings_);
    if (trading_ && settings_.tuning.share > 0) exchange_.emplace(*oracle_, number_);
    return *oracle_;
}

void Worker::take_on(Task const& task) {
    if (scope_ != task.scope) enter_scope(task);
    if (exchange_) exchange_->publish_to(nullptr);
    if (!task.optimum.empty()) optimizer_->fix_levels(task.optimum);
}

std::int64_t Worker::take_turn(Task const& task, SharedState& shared, bool alone, std::optional<std::int64_t> limit) {
    take_on(task);
    std::int64_t const start = oracle_->work();
    if (task.goal == Task::Goal::find) {
        if (exchange_ && !alone) exchange_->publish_to(&shared);
        find(task, shared,
             alone ? limit.value_or(-1) : std::min(search_slices_ * slice(), limit.value_or(search_slices_ * slice())));
        search_slices_ = std::min(settings_.tuning.longest_search, 2 * search_slices_);
    } else {
        optimizer_->run(shared, effort_);
        effort_ = std::min(settings_.tuning.longest_turn, effort_ + effort_ / 8 + 1);
    }
    if (exchange_ && !context_.stop.raised()) exchange_->trade(shared);
    return oracle_->work() - start;
}

void Worker::list(Task const& task, ListingRole const& role, SharedState& shared) {
    take_on(task);
    take_part_in_listing(*oracle_, role, task, shared);
}

std::optional<Assistant> Worker::assist(Task const& task) {
    if (levels_proved(task) == 0) return std::nullopt;
    take_on(task);
    return Assistant::plain(*oracle_);
}

std::size_t Worker::levels_proved(Task const& task) const {
    return scope_ == task.scope && !task.optimum.empty() ? optimizer_->levels_proved(task.optimum) : 0;
}

bool Worker::take_other_part() {
    Problem const& problem = context_.problem;
    if (problem.clients == nullptr && problem.integers.objective == IntegerId::none &&
        std::cmp_less(problem.structure.rules().literal_count(), settings_.tuning.twin_literals))
        return false;
    optimizer_->switch_search();
    return true;
}

bool Worker::leaves_no_choice(Task const& task) {
    if (scope_ != task.scope) enter_scope(task);
    return oracle_->is_incremental() && oracle_->direct_engine().leaves_no_choice(oracle_->scope().assumptions());
}

void Worker::enter_scope(Task const& task) {
    open_task_scope(oracle(), optimizer_, task);
    if (exchange_) exchange_->take_step();
    scope_ = task.scope;
    effort_ = 1 + slice() / 8;
    // The first two start with the longest search: taking in each other's clauses sooner gains nothing.
    search_slices_ = number_ < 2 ? settings_.tuning.longest_search : settings_.tuning.first_search;
}

void Worker::find(Task const& task, SharedState& shared, std::int64_t work) {
    Verdict const verdict = oracle_->solve({}, {.budget = {.work = work},
                                                .engine = settings_.finder,
                                                .faithful = true,
                                                .symmetry = Oracle::Symmetry::broken_in_turns,
                                                .colours = true});
    if (verdict == Verdict::satisfiable) shared.report(oracle_->model());
    if (verdict != Verdict::unsatisfiable) return;
    std::vector<Literal> conflict = task.assumptions;
    // The symmetries rest on all of the assumptions.
    if (!oracle_->representatives().exist())
        std::erase_if(conflict, [&](Literal literal) { return !oracle_->failed(oracle_->holds(literal)); });
    shared.conclude(conflict);
}

}  // namespace bvasp::core
