#include "enumerate/split_order.hpp"

namespace bvasp::core {
namespace {

bool needs_digits(Problem const& problem, Task const& task) {
    auto const& integers = problem.integers;
    return (problem.values_count && !task.conditions) || !integers.has_only_differences() ||
           !std::ranges::all_of(integers.resources, &IntegerSystem<Literal>::Resource::is_implied);
}

}  // namespace

SplitOrder::SplitOrder(Oracle& oracle, Task const& task)
    : task_(task),
      core_(oracle.direct_engine().caught_up()),
      guided_(oracle.problem().guided),
      has_digits_(needs_digits(oracle.problem(), task)) {
    DirectEngine& engine = oracle.direct_engine();
    for (std::size_t i = 0; task.conditions && i < task.conditions->size(); ++i)
        add(engine.exact(oracle.translation().term_of(task, condition_name(i))), condition_name(i));
    telling_ = choices_.size();
    if (guided_) {
        for (auto const [target, lit] : engine.advice().subjects()) add(lit, target);
    }
    for (Atom const atom : oracle.translation().completion().free_atoms()) {
        if (has_digits_ || !oracle.problem().is_digit(atom))
            add(engine.exact(oracle.holds(Literal(atom))), Literal(atom));
    }
    if (!task.conditions) telling_ = choices_.size();
    first_places_.resize(names_.size());
    for (std::uint32_t place = 0; place < choices_.size(); ++place) first_places_[choices_[place].lit.id()] = place;
}

void SplitOrder::add(Lit lit, Literal name) {
    if (index(lit.id()) >= names_.size()) names_.resize(index(lit.id()) + 1);
    if (lit.constant() || name.constant() || !names_[lit.id()].constant()) return;
    names_[lit.id()] = name ^ lit.negated();
    choices_.push_back({lit, name});
}

void SplitOrder::sort_by_levels(std::size_t from) {
    if (!guided_) return;
    std::ranges::stable_sort(std::span(choices_).subspan(from), std::greater(),
                             [&](Choice choice) { return core_.order().guidance(choice.lit.id()).level; });
}

void SplitOrder::take_signs(Interpretation const& model) {
    for (std::size_t place = 0; place < choices_.size(); ++place) {
        auto const [lit, name] = choices_[place];
        bool const holds = task_.conditions && place < telling_
                               ? all_hold((*task_.conditions)[condition_number(name)], model) != name.negated()
                               : model[name];
        choices_[place] = {lit ^ !holds, name ^ !holds};
    }
}

void SplitOrder::follow_scores() {
    auto const score = [&](Choice choice) { return core_.order().score(choice.lit.id()); };
    std::ranges::stable_sort(std::span(choices_).first(telling_), std::greater(), score);
    std::ranges::stable_sort(std::span(choices_).subspan(telling_), std::greater(), score);
    sort_by_levels(0);
    moved_ = true;
}

void SplitOrder::follow_trail(std::uint32_t level, std::size_t from) {
    Trail const& trail = core_.trail();
    if (level == trail.level()) return;
    auto const is_above = [&](Choice choice) { return trail.level(choice.lit) > level; };
    Choice* const first = choices_.data();
    Choice* next_telling = std::remove_if(first + from, first + telling_, is_above);
    Choice* next_other = std::remove_if(first + telling_, first + choices_.size(), is_above);
    for (std::size_t place = trail.size_at(level); place < trail.size(); ++place) {
        Lit const lit = trail[place];
        if (index(lit.id()) >= names_.size() || names_[lit.id()].constant()) continue;
        *(first_places_[lit.id()] < telling_ ? next_telling : next_other)++ = {lit, names_[lit.id()] ^ lit.negated()};
    }
    sort_by_levels(from);
    moved_ = true;
}

bool SplitOrder::follow_program() {
    if (!std::exchange(moved_, false)) return false;
    for (Choice const choice : std::vector(choices_)) choices_[first_places_[choice.lit.id()]] = choice;
    sort_by_levels(0);
    return true;
}

}  // namespace bvasp::core
