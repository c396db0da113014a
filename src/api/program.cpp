// bvasp::Program and bvasp::Reader.
#include <algorithm>

#include "api/access.hpp"
#include "base/fail.hpp"
#include "input/step_reader.hpp"

namespace bvasp {
namespace {

void add(core::Program& program, core::Draft rule, std::vector<Atom> const& head, std::vector<Literal> const& body) {
    for (Atom const atom : head) {
        if (atom < 0) core::fail("the head of a rule has the negative literal {}", atom);
        rule.head.push_back(program.checked_literal(atom).id());
    }
    for (Literal const literal : body) rule.body.push_back(program.checked_literal(literal));
    program.rules.add(rule.view());
    for (core::Atom const atom : rule.head) program.externals.erase(atom);
}

}  // namespace

std::string_view version() { return BVASP_VERSION; }

Program::Program() : data_(std::make_shared<core::Program>()) {}

Program Program::read(Input const& input) { return core::Access::wrap(core::StepReader(input).only_step()); }

Program Program::read(std::istream& stream, std::string const& name) {
    return core::Access::wrap(core::StepReader(core::open_stream(stream, name)).only_step());
}

core::Program& Program::edit() {
    if (data_.use_count() > 1) data_ = std::make_shared<core::Program>(*data_);
    return *data_;
}

Atom Program::add_atom(std::string_view name) {
    core::Literal const atom(edit().rules.add_atom());
    if (!name.empty()) data_->outputs.add(name, {&atom, 1});
    return atom.to_int();
}

void Program::add_rule(std::vector<Atom> const& head, std::vector<Literal> const& body) { add(edit(), {}, head, body); }

void Program::add_choice(std::vector<Atom> const& head, std::vector<Literal> const& body) {
    core::Draft rule;
    rule.choice = true;
    add(edit(), std::move(rule), head, body);
}

void Program::add_weight_rule(std::vector<Atom> const& head, Weight bound, std::vector<WeightedLiteral> const& body) {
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

void Program::add_minimize(int priority, std::vector<WeightedLiteral> const& costs) {
    std::vector<core::Weighted<core::Literal>> checked;
    checked.reserve(costs.size());
    for (auto const [literal, weight] : costs) checked.push_back({data_->checked_literal(literal), weight});
    if (!edit().objective.add(priority, checked)) {
        core::fail("the costs of one priority add up to more than the limit of {}", core::limits::weight_sum);
    }
}

std::optional<Literal> Program::find(std::string_view name) const {
    std::optional<Literal> found;
    for (std::size_t i = 0; i < data_->outputs.size(); ++i) {
        if (data_->outputs.text(i) != name) continue;
        if (found || data_->outputs.condition(i).size() != 1) return std::nullopt;
        found = data_->outputs.condition(i)[0].to_int();
    }
    return found;
}

Reader::Reader(Input input) : steps_(std::make_unique<core::StepReader>(std::move(input))) {}

Reader::~Reader() = default;

std::optional<Program> Reader::next() {
    std::shared_ptr<core::Program> step = steps_->next();
    return step ? std::optional(core::Access::wrap(std::move(step))) : std::nullopt;
}

void Reader::cancel() { steps_->cancel(); }

}  // namespace bvasp
