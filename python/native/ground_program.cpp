#include "native/ground_program.hpp"

#include "base/fail.hpp"
#include "integers/domain_warnings.hpp"
#include "integers/interpret.hpp"
#include "joins/matcher.hpp"
#include "native/symbol_output.hpp"

namespace bvasp::python {

// No exception may pass through clingo's C interface.
template <class... Arguments, void (GroundProgram::*Member)(Arguments...)>
struct GroundProgram::Callback<Member> {
    static bool call(Arguments... arguments, void* self) try {
        (static_cast<GroundProgram*>(self)->*Member)(arguments...);
        return true;
    } catch (std::exception const& error) {
        bool const memory = dynamic_cast<std::bad_alloc const*>(&error) != nullptr;
        clingo_set_error(memory ? clingo_error_bad_alloc : clingo_error_runtime, error.what());
        return false;
    }
};

GroundProgram::GroundProgram(clingo_control_t* control, Solver& solver)
    : control_(control), builder_(solver.program()), session_(core::Access::session(solver)) {
    builder_.add_rule({builder_.add_atom()});
}

void GroundProgram::observe(bool replace) {
    clingo_ground_program_observer_t observer{};
    observer.rule = Callback<&GroundProgram::rule>::call;
    observer.weight_rule = Callback<&GroundProgram::weight_rule>::call;
    observer.minimize = Callback<&GroundProgram::minimize>::call;
    observer.project = Callback<&GroundProgram::project>::call;
    observer.output_atom = Callback<&GroundProgram::output_atom>::call;
    observer.output_term = Callback<&GroundProgram::output_term>::call;
    observer.external = Callback<&GroundProgram::external>::call;
    observer.assume = Callback<&GroundProgram::assume>::call;
    observer.heuristic = Callback<&GroundProgram::heuristic>::call;
    observer.acyc_edge = Callback<&GroundProgram::edge>::call;
    observer.theory_term_number = Callback<&GroundProgram::theory_number>::call;
    observer.theory_term_string = Callback<&GroundProgram::theory_symbol>::call;
    observer.theory_term_compound = Callback<&GroundProgram::theory_compound>::call;
    observer.theory_element = Callback<&GroundProgram::theory_element>::call;
    observer.theory_atom = Callback<&GroundProgram::theory_atom>::call;
    observer.theory_atom_with_guard = Callback<&GroundProgram::guarded_theory_atom>::call;
    check(clingo_control_register_observer(control_, &observer, replaces_ = replace, this));
}

Literal GroundProgram::find(clingo_literal_t literal) const {
    auto const number = static_cast<std::size_t>(std::abs(std::int64_t{literal}));
    bool const known = number < ours_.size() && ours_[number] != core::Atom{};
    return (literal < 0 ? -1 : 1) * (known ? static_cast<Literal>(index(ours_[number])) : -truth);
}

std::vector<SymbolicAtom> const& GroundProgram::atoms() {
    if (!atoms_) atoms_ = symbolic_atoms(control_);
    return *atoms_;
}

Program GroundProgram::with_names() const {
    auto named = std::make_shared<core::Program>(program());
    core::Outputs const outputs = std::exchange(named->outputs, {});
    for (std::size_t i = 0; i < outputs.size(); ++i)
        named->outputs.add(text_of(SymbolOutput::from_text(outputs.text(i)).symbol), outputs.condition(i));
    for (core::HeldConstraint& constraint : std::exchange(named->held, {}))
        joins::write_out(std::move(constraint), named->rules);
    return core::Access::wrap(std::move(named));
}

void GroundProgram::count_own_rules(core::Extent since) {
    for (core::RuleId const id : program().rules.ids(since)) {
        core::Rule const rule = program().rules[id];
        counts_.add_rule(rule.choice, rule.head.size(), rule.body.size());
        if (rule.is_constraint() && rule.body.empty()) has_empty_constraint_ = true;
    }
}

void GroundProgram::remove_costs() {
    edit().integers.drop_objectives();
    core::Objective const removed = std::exchange(edit().objective, {});
    for (auto const& [priority, level] : removed.levels()) {
        for (auto const [cause, weight] : level.costs) {
            if (replaces_ && weight != 0) removed_costs_.emplace(cause, weight);
        }
    }
}

void GroundProgram::drop_assumptions() {
    if (!program().assumptions.empty()) edit().assumptions.clear();
}

void GroundProgram::show_only(std::set<std::string> const& signatures) {
    edit().outputs.extract([&](std::string_view text) {
        SymbolOutput const output = SymbolOutput::from_text(text);
        return !output.is_term && !signatures.contains(signature_of(output.symbol));
    });
}

core::Atom GroundProgram::atom(clingo_atom_t number) {
    if (number == 0) core::fail("0 is no atom");
    if (number >= ours_.size()) {
        ours_.resize(number + 1);
        facts_.resize(number + 1);
    }
    if (ours_[number] == core::Atom{}) {
        ours_[number] = edit().rules.add_atom();
        ++counts_.atoms;
    }
    return ours_[number];
}

std::vector<core::Literal> GroundProgram::literals(Literals numbers, std::size_t size) {
    std::vector<core::Literal> ours;
    ours.reserve(size);
    for (clingo_literal_t const number : std::span(numbers, size)) ours.push_back(literal(number));
    return ours;
}

// Returns false if the rule says nothing. As in clasp, a fact may get further rules in any step.
bool GroundProgram::start_rule(bool choice, std::span<clingo_atom_t const> head) {
    core::Program const& whole = edit();
    draft_.clear();
    draft_.choice = choice;
    for (clingo_atom_t const number : head) {
        core::Atom const own = atom(number);
        if (facts_[number] && !choice) return false;
        if (!facts_[number]) draft_.head.push_back(own);
    }
    for (clingo_atom_t const number : head) {
        if (facts_[number] || whole.may_define(ours_[number])) continue;
        auto const known = symbolic_atoms(control_);
        auto const named = std::ranges::find(known, static_cast<clingo_literal_t>(number), &SymbolicAtom::literal);
        core::fail(Error::Kind::redefinition, "redefinition of atom {}, which belongs to an earlier step",
                   named != known.end() ? text_of(named->symbol) : std::to_string(number));
    }
    return true;
}

void GroundProgram::rule(bool choice, Atoms head, std::size_t heads, Literals body, std::size_t size) {
    counts_.add_rule(choice, heads, size);
    if (!start_rule(choice, {head, heads})) return;
    for (clingo_literal_t const number : std::span(body, size)) draft_.body.push_back(literal(number));
    edit().add_rule(draft_.view());
    if (!choice && heads == 1 && size == 0) facts_[*head] = true;
    if (!choice && heads == 0 && size == 0) has_empty_constraint_ = true;
}

void GroundProgram::weight_rule(bool choice, Atoms head, std::size_t heads, clingo_weight_t bound, Weighted body,
                                std::size_t size) {
    counts_.add_rule(choice, heads, size);
    auto const weighs_as_first = [&](clingo_weighted_literal_t one) { return one.weight == body->weight; };
    ++(std::ranges::all_of(std::span(body, size), weighs_as_first) ? counts_.count_bodies : counts_.sum_bodies);
    if (!start_rule(choice, {head, heads})) return;
    draft_.weighted = true;
    draft_.lower = bound;
    for (auto const [number, weight] : std::span(body, size)) {
        if (weight < 0) core::fail("the literal {} of a weight rule has the negative weight {}", number, weight);
        draft_.body.push_back(literal(number));
        draft_.weights.push_back(weight);
    }
    edit().add_rule(draft_.view());
}

// The grounder revises a tuple by taking back its old cost. It does so even after a removal that it was not told of.
void GroundProgram::minimize(clingo_weight_t priority, Weighted costs, std::size_t size) {
    ++counts_.minimize;
    std::vector<core::Weighted<core::Literal>> ours;
    for (auto const [number, weight] : std::span(costs, size)) {
        if (!ours.empty() && ours.back().weight == -Weight{weight} &&
            removed_costs_.contains({ours.back().item, weight}))
            core::refuse(
                "a tuple of #minimize that comes again after remove_minimize() needs Control(..., multi_shot=True)");
        ours.push_back({literal(number), weight});
    }
    if (!edit().objective.add(priority, ours)) core::fail("the costs of one priority add up to more than the limit");
}

void GroundProgram::project(Atoms atoms, std::size_t size) {
    if (!program().projection) edit().projection.emplace();
    for (clingo_atom_t const number : std::span(atoms, size)) {
        if (number == 0) continue;
        core::Atom const own = atom(number);
        edit().projection->push_back(own);
    }
}

void GroundProgram::output_atom(clingo_symbol_t symbol, clingo_atom_t number) {
    core::Literal const own = number == 0 ? core::Literal() : core::Literal(atom(number));
    edit().outputs.add(SymbolOutput{symbol, false}.text(), {&own, number == 0 ? 0U : 1U});
    ++shown_atoms_;
}

void GroundProgram::output_term(clingo_symbol_t symbol, Literals condition, std::size_t size) {
    auto const ours = literals(condition, size);
    edit().outputs.add(SymbolOutput{symbol, true}.text(), ours);
}

void GroundProgram::external(clingo_atom_t number, clingo_external_type_t type) {
    if (number == 0) return;  // For a symbol that is no atom.
    core::Atom const own = atom(number);
    edit().set_external(own, static_cast<External>(type));
}

void GroundProgram::assume(Literals assumed, std::size_t size) {
    if (ignores_assumptions_) return;
    auto const ours = literals(assumed, size);
    std::ranges::copy(ours, std::back_inserter(edit().assumptions));
}

void GroundProgram::heuristic(clingo_atom_t number, clingo_heuristic_type_t type, int bias, unsigned priority,
                              Literals condition, std::size_t size) {
    ++counts_.heuristics;
    core::Heuristic own{static_cast<Modifier>(type), atom(number), bias, static_cast<std::int32_t>(priority),
                        literals(condition, size)};
    edit().heuristics.push_back(std::move(own));
}

void GroundProgram::edge(int from, int to, Literals condition, std::size_t size) {
    ++counts_.edges;
    core::Edge own{from, to, literals(condition, size)};
    edit().edges.push_back(std::move(own));
}

void GroundProgram::theory_number(clingo_id_t id, int number) {
    if (theory_) theory_->terms[id] = {core::TheoryAtoms::Term::Kind::number, number};
}

void GroundProgram::theory_symbol(clingo_id_t id, char const* text) {
    if (theory_) theory_->terms[id] = {core::TheoryAtoms::Term::Kind::symbol, 0, text};
}

void GroundProgram::theory_compound(clingo_id_t id, int name, clingo_id_t const* arguments, std::size_t size) {
    if (theory_)
        theory_->terms[id] = {core::TheoryAtoms::Term::Kind::compound, name, {}, {arguments, arguments + size}};
}

void GroundProgram::theory_element(clingo_id_t id, clingo_id_t const* terms, std::size_t size, Literals condition,
                                   std::size_t length) {
    if (theory_) theory_->elements[id] = {{terms, terms + size}, literals(condition, length)};
}

// One that has no rule is free.
void GroundProgram::theory_atom(clingo_id_t number, clingo_id_t term, clingo_id_t const* elements, std::size_t size) {
    if (number != 0 && !program().externals.contains(atom(number))) external(number, clingo_external_type_free);
    if (theory_)
        theory_->atoms.push_back({number != 0 ? atom(number) : core::Atom{}, term, {elements, elements + size}});
}

void GroundProgram::guarded_theory_atom(clingo_id_t number, clingo_id_t term, clingo_id_t const* elements,
                                        std::size_t size, clingo_id_t guard, clingo_id_t right) {
    theory_atom(number, term, elements, size);
    if (theory_) theory_->atoms.back().guard = {guard, right};
}

// After a failure the atoms stay, so that no later query can do without them.
std::vector<std::string> GroundProgram::take_integers(IntegerOptions const& options) {
    if (!theory_ && !options.minimize.empty()) core::refuse("--minimize-variable needs integer constraints");
    if (!theory_ || (theory_->atoms.empty() && (options.minimize.empty() || program().integers.exist()))) return {};
    std::size_t const earlier = program().integers.statements.size();
    core::interpret_integers(edit(), *theory_, options);
    auto warnings =
        core::warnings_of_domains(std::span(program().integers.statements).subspan(earlier), *theory_, options);
    theory_->atoms.clear();
    return warnings;
}

}  // namespace bvasp::python
