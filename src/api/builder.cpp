// bvasp::Builder.
#include <algorithm>

#include "base/fail.hpp"
#include "bvasp/bvasp.hpp"
#include "program/program.hpp"

namespace bvasp {
namespace {

core::Atom checked_atom(core::Program const& program, Atom atom, std::string_view place) {
    if (atom < 0) core::refuse("{} has the negative literal {}", place, atom);
    return program.checked_literal(atom).id();
}

void add(core::Program& program, core::Draft rule, std::vector<Atom> const& head, std::vector<Literal> const& body) {
    for (Atom const atom : head) rule.head.push_back(checked_atom(program, atom, "the head of a rule"));
    for (core::Atom const atom : rule.head) {
        if (program.may_define(atom)) continue;
        core::fail(Error::Kind::redefinition, "{} belongs to an earlier step, and cannot be defined again",
                   program.describe(atom));
    }
    rule.body = program.checked_literals(body);
    program.add_rule(rule.view());
}

}  // namespace

Builder::Builder() : data_(std::make_shared<core::Program>()) {}

core::Program& Builder::edit() {
    if (state_ == State::solving) core::refuse("a program cannot change while it is being solved");
    if (data_.use_count() > 1) data_ = std::make_shared<core::Program>(*data_);
    if (std::exchange(state_, State::edited) == State::solved) data_->end_step();
    return *data_;
}

Atom Builder::add_atom(std::string_view name) {
    core::Literal const atom(edit().rules.add_atom());
    if (!name.empty()) data_->outputs.add(name, {&atom, 1});
    return atom.to_int();
}

void Builder::add_rule(std::vector<Atom> const& head, std::vector<Literal> const& body) { add(edit(), {}, head, body); }

void Builder::add_choice(std::vector<Atom> const& head, std::vector<Literal> const& body) {
    core::Draft rule;
    rule.choice = true;
    add(edit(), std::move(rule), head, body);
}

void Builder::add_weight_rule(std::vector<Atom> const& head, Weight bound, std::vector<WeightedLiteral> const& body) {
    core::Draft rule;
    rule.weighted = true;
    rule.lower = std::clamp<Weight>(bound, 0, core::limits::weight_sum + 1);
    std::vector<Literal> literals;
    Weight room = core::limits::weight_sum;
    for (auto const [literal, weight] : body) {
        if (weight < 0) core::fail("the literal {} of a weight rule has the negative weight {}", literal, weight);
        room -= weight;
        if (room < 0) core::fail("the rule's weights add up to more than the limit of {}", core::limits::weight_sum);
        literals.push_back(literal);
        rule.weights.push_back(weight);
    }
    add(edit(), std::move(rule), head, literals);
}

void Builder::add_minimize(int priority, std::vector<WeightedLiteral> const& costs) {
    std::vector<core::Weighted<core::Literal>> checked;
    checked.reserve(costs.size());
    for (auto const [literal, weight] : costs) checked.push_back({data_->checked_literal(literal), weight});
    if (!edit().objective.add(priority, checked)) {
        core::fail("the costs of one priority add up to more than the limit of {}", core::limits::weight_sum);
    }
}

void Builder::add_output(std::string_view text, std::vector<Literal> const& condition) {
    auto const checked = data_->checked_literals(condition);
    edit().outputs.add(text, checked);
}

void Builder::add_projection(std::vector<Atom> const& atoms) {
    std::vector<core::Atom> checked;
    checked.reserve(atoms.size());
    for (Atom const atom : atoms) checked.push_back(checked_atom(*data_, atom, "a projection"));
    auto& projection = edit().projection;
    if (!projection) projection.emplace();
    projection->insert(projection->end(), checked.begin(), checked.end());
}

void Builder::add_heuristic(Atom atom, Modifier modifier, int bias, int priority,
                            std::vector<Literal> const& condition) {
    if (priority < 0) core::refuse("a heuristic has the negative priority {}", priority);
    core::Heuristic heuristic{modifier, checked_atom(*data_, atom, "a heuristic"), bias, priority,
                              data_->checked_literals(condition)};
    edit().heuristics.push_back(std::move(heuristic));
}

void Builder::set_external(Atom atom, External value) {
    core::Atom const checked = checked_atom(*data_, atom, "an external");
    edit().set_external(checked, value);
}

std::optional<Literal> Builder::find(std::string_view name) const {
    std::optional<Literal> found;
    for (std::size_t i = 0; i < data_->outputs.size(); ++i) {
        if (data_->outputs.text(i) != name) continue;
        if (found || data_->outputs.condition(i).size() != 1) return std::nullopt;
        found = data_->outputs.condition(i)[0].to_int();
    }
    return found;
}

}  // namespace bvasp
