#include "engine/native_integers.hpp"

namespace bvasp::core {

void NativeIntegers::add_variable(System::Variable const& variable) {
    if (linears_ == nullptr) {
        linears_ = &core_.add_propagator<Linears>();
        core_.finish_with([this] { return split(); });
    }
    linears_->add_variable(variable.lower, variable.upper);
    splits_.push_back(0);
    in_long_constraint_.push_back(false);
}

void NativeIntegers::imply(System::Constraint const& constraint) {
    std::vector<Weighted<View>> terms;
    for (auto const [id, weight] : constraint.terms) {
        terms.push_back({View(id, weight > 0), std::abs(weight)});
        if (!constraint.is_difference()) in_long_constraint_[id] = true;
    }
    linears_->add_constraint(constraint.condition, std::move(terms), -constraint.bound);
}

void NativeIntegers::add_constraint(System::Constraint const& constraint) {
    core_.reset();
    if (auto const [id, weight] = constraint.terms[0];
        constraint.strict && constraint.terms.size() == 1 && std::abs(weight) == 1)
        return linears_->add_literal(constraint.condition, View(id, weight < 0), constraint.bound);
    imply(constraint);
    if (constraint.strict) imply(constraint.converse());
}

Lit NativeIntegers::new_literal(View view, Weight value) {
    Lit const lit = core_.fresh();
    core_.grow();
    linears_->add_literal(lit, view, value);
    return lit;
}

void NativeIntegers::add_bound_literals() {
    for (IntegerId const id : IdRange<IntegerId>(1, splits_.size())) {
        View const view(id);
        Weight const lower = linears_->bounds().lower(view);
        Weight const upper = linears_->bounds().upper(view);
        if (upper - lower >= tuning_.narrow_domain || !in_long_constraint_[id]) continue;
        for (Weight value = upper; value > lower; --value) {
            if (!linears_->has_literal(view, value)) new_literal(view, value);
        }
    }
}

// The least value is the first guess. A variable for which that keeps failing is halved.
std::optional<Lit> NativeIntegers::split() {
    auto const view = linears_->unsettled();
    if (!view) return std::nullopt;
    Weight const lower = linears_->bounds().lower(*view);
    bool const halves = ++splits_[view->id()] > tuning_.integer_guesses;
    return !new_literal(*view, lower + 1 + (halves ? (linears_->bounds().upper(*view) - lower - 1) / 2 : 0));
}

}  // namespace bvasp::core
