#include "oracle/shared_translation.hpp"

#include "translate/integers.hpp"

namespace bvasp::core {
namespace {

std::tuple<Extent, IntegerExtent, std::size_t, std::size_t> size_of(Problem const& problem) {
    return {problem.structure.rules().extent(), problem.integers.extent(), problem.advice.size(), problem.hints.size()};
}

bool may_break_symmetry(Problem const& problem, Settings const& settings) {
    return problem.literals() < settings.tuning.symmetry && !settings.backend && !settings.linear &&
           !settings.samples() && !problem.guided && !problem.for_proof && problem.user_propagators == nullptr &&
           problem.integers.empty() && problem.held.empty();
}

}  // namespace

SharedTranslation::SharedTranslation(Context context, Settings const& settings)
    : context_(context),
      settings_(settings),
      translation_(problem().structure, settings.tuning,
                   {settings.backend ? Theory::Style::named : Theory::Style::fused, settings.loops, settings.strong}),
      problem_size_(size_of(problem())) {
    context.stop.check();
    translate_integers(completion(), problem().integers, settings.linear);
}

Term SharedTranslation::term_of(Task const& task, Literal name) {
    if (!task.conditions) return holds(name);
    return completion().all_hold((*task.conditions)[condition_number(name)]) ^ name.negated();
}

std::span<Term const> SharedTranslation::condition_terms(Task const& task) {
    Theory::Lock const lock = theory().lock();
    while (condition_terms_.size() < task.conditions->size())
        condition_terms_.push_back(term_of(task, condition_name(condition_terms_.size())));
    return condition_terms_;
}

void SharedTranslation::exclude(Task const& task, Interpretation const& model, std::span<Term const> passing) {
    std::vector<Term> differs;
    if (task.conditions) {
        for (std::size_t i = 0; i < task.conditions->size(); ++i)
            differs.push_back(term_of(task, condition_name(i) ^ all_hold((*task.conditions)[i], model)));
    } else {
        bool const by_digits = problem().values_count && theory().integers().empty();
        for (Atom const atom : completion().free_atoms()) {
            if (by_digits || !problem().is_digit(atom)) differs.push_back(holds(Literal(atom, model[atom])));
        }
        for (IntegerId const id : theory().integers().ids()) {
            if (!problem().values_count) break;
            Weight const value = problem().integers.value(id, model);
            differs.insert(differs.end(), {!theory().at_least(id, value), theory().at_least(id, value + 1)});
        }
        for (Term const term : passing) differs.push_back(!term);
    }
    premises_.require_any(std::move(differs));
}

bool SharedTranslation::is_behind() const { return problem_size_ != size_of(problem()); }

void SharedTranslation::take_step() {
    if (!is_behind()) return;
    auto const earlier = std::get<IntegerExtent>(std::exchange(problem_size_, size_of(problem())));
    ++step_;
    completion().extend();
    translate_integers(completion(), problem().integers, settings_.linear, earlier);
}

// Only the first query looks for symmetries, since each query of a series would need an analysis of its own.
void SharedTranslation::open_scope(Task const& task) {
    take_step();
    bool const first = std::exchange(scope_, task.scope) == 0;
    work_before_scope_ = work();
    condition_terms_.clear();
    premises_.open_scope(task.assumptions, task.final,
                         first && task.excluded.empty() && may_break_symmetry(problem(), settings_));
    for (Interpretation const& model : task.excluded) exclude(task, model);
}

bool SharedTranslation::is_cluttered() const {
    return premises_.literals > tuning().clutter + problem().literals() + work();
}

}  // namespace bvasp::core
