#include "engine/native_integers.hpp"

#include "program/rules.hpp"

namespace bvasp::core {

View NativeIntegers::new_view(Weight lower, Weight upper) {
    splits_.push_back(0);
    return View(linears_->add_variable(lower, upper));
}

void NativeIntegers::add_variable(System::Variable const& variable) {
    core_.reset();
    if (linears_ == nullptr) {
        linears_ = &core_.add_propagator<Linears>(tuning_);
        // Where each arc of a chain moves all the ones before it, deciding them in random order takes n log n steps.
        linears_->on_long_trail([this] { core_.order().shuffle(1); });
        core_.finish_with([this] { return split(); });
    }
    variables_.push_back({new_view(variable.lower, variable.upper)});
}

void NativeIntegers::imply(System::Constraint const& constraint) {
    std::vector<Weighted<View>> terms;
    for (auto const [id, weight] : constraint.terms) {
        terms.push_back({variables_[id].view ^ (weight > 0), std::abs(weight)});
        if (!constraint.is_difference()) variables_[id].in_long_constraint = true;
    }
    linears_->add_constraint(constraint.condition, std::move(terms), -constraint.bound);
}

// A tighter bound on the costs is a new literal. It keeps the assumptions that leave it open, since a neighbourhood has
// thousands.
void NativeIntegers::add_literal(Lit lit, View view, Weight value) {
    core_.grow();
    IntegerBounds const& bounds = linears_->bounds();
    auto const keeps = static_cast<std::uint32_t>(core_.assumed_levels());
    std::uint32_t const settled_at = std::min(bounds.level_of(view, value), bounds.level_of(!view, 1 - value));
    if (core_.trail().is_open(lit) && settled_at > 1 && keeps > 0) {
        core_.backtrack(std::min(keeps, settled_at - 1), true);
    } else {
        core_.reset();
    }
    linears_->add_literal(lit, view, value);
}

void NativeIntegers::add_constraint(System::Constraint const& constraint) {
    if (auto const [id, weight] = constraint.terms[0];
        constraint.strict && constraint.terms.size() == 1 && std::abs(weight) == 1)
        return add_literal(constraint.condition, variables_[id].view ^ (weight < 0), constraint.bound);
    core_.reset();
    imply(constraint);
    if (constraint.strict) imply(constraint.converse());
}

void NativeIntegers::add_resource(System::Resource const& given) {
    System::Resource resource = given;
    core_.reset();
    if (resources_ == nullptr) resources_ = &core_.add_propagator<Resources>(*linears_, tuning_);
    for (System::Task& task : resource.tasks) {
        Weight& length = variables_[task.start].length;
        if (!resource.is_implied) length = std::max(length, task.length);
        task.start = variables_[task.start].view.id();
    }
    resources_->add(std::move(resource));
}

Lit NativeIntegers::new_literal(View view, Weight value) {
    Lit const lit = core_.fresh();
    core_.grow();
    linears_->add_literal(lit, view, value);
    return lit;
}

void NativeIntegers::add_literal_for(View view, Weight value) {
    if (!linears_->has_literal(view, value)) new_literal(view, value);
}

// A long horizon gets literals only at intervals. Those must be short beside the tasks, or a decision would place no
// task. So where there are too few for all of it, they cover its early part. They rise, so that the first decision on a
// start makes it as early as can be.
void NativeIntegers::add_start_literals(std::span<Variable const> variables) {
    auto const starts = std::ranges::count_if(variables, [](Variable const& one) { return one.length > 0; });
    Weight const count = std::min(tuning_.literals_per_start, tuning_.start_literals / std::max<Weight>(starts, 1));
    Weight horizon = 0;  // A wider domain is mostly empty, since all tasks fit into this one after another.
    for (Variable const& variable : variables_) horizon = std::min(horizon + variable.length, limits::weight_sum);
    for (Variable const& variable : variables) {
        if (variable.length == 0 || count == 0) continue;
        Weight const lower = linears_->bounds().lower(variable.view);
        Weight const width = std::min(linears_->bounds().width(variable.view), horizon);
        Weight const interval = 1 + std::min(width / count, variable.length / tuning_.start_intervals);
        for (Weight i = 0; i < count && i * interval < width; ++i)
            add_literal_for(variable.view, lower + 1 + i * interval);
    }
}

void NativeIntegers::end_step(std::span<IntegerId const> maximized) {
    maximized_.assign(maximized.begin(), maximized.end());
    auto const fresh = std::span(variables_).subspan(std::exchange(earlier_variables_, variables_.size()));
    add_start_literals(fresh);
    for (Variable const& variable : fresh) {
        Weight const lower = linears_->bounds().lower(variable.view);
        Weight const upper = linears_->bounds().upper(variable.view);
        if (upper - lower >= tuning_.narrow_domain || !variable.in_long_constraint) continue;
        for (Weight value = upper; value > lower; --value) add_literal_for(variable.view, value);
    }
}

void NativeIntegers::tie_digits(IntegerId id, Weight lower, std::span<Lit const> digits) {
    core_.reset();
    variables_[id].has_digits = true;
    std::vector<Weighted<View>> terms;
    for (std::size_t place = digits.size(); place-- > 0;) {
        terms.push_back({new_view(0, 1), Weight{1} << place});
        linears_->add_literal(digits[place], terms.back().item, 1);
    }
    terms.push_back({!variables_[id].view, 1});
    linears_->add_digit_sum(std::move(terms), -lower);
}

// The negative of a variable that an objective wants high, and that is not fixed yet.
std::optional<View> NativeIntegers::next_maximized() {
    for (std::size_t count = 0; count < maximized_.size(); ++count, ++next_maximized_) {
        View const view = variables_[maximized_[next_maximized_ %= maximized_.size()]].view;
        if (linears_->bounds().width(view) > 0) return !view;
    }
    return std::nullopt;
}

// The least value of a view is the first guess. One for which that keeps failing is halved, unless it starts a task:
// a resource learns nothing from half of a wide domain.
std::optional<Lit> NativeIntegers::split() {
    std::optional<View> view = resources_ != nullptr ? resources_->unsettled() : std::nullopt;
    bool const starts_task = view.has_value();
    if (!view) view = next_maximized();
    if (!view) view = linears_->unsettled();
    if (!view) return std::nullopt;
    bool const halves = !starts_task && ++splits_[view->id()] > tuning_.integer_guesses;
    IntegerBounds const& bounds = linears_->bounds();
    return !new_literal(*view, bounds.lower(*view) + 1 + (halves ? (bounds.width(*view) - 1) / 2 : 0));
}

}  // namespace bvasp::core
