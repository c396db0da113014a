#include "native/deferred_joins.hpp"

#include <fmt/format.h>

#include "input/join_probes.hpp"
#include "joins/instantiator.hpp"
#include "native/symbol_output.hpp"

namespace bvasp::python {
namespace {

std::string own_part(std::size_t number) { return core::probe_name("constraint", number); }
std::string part_for_values(std::size_t number) { return core::probe_name("values", number); }

core::Outputs take_probes(core::Program& program, std::size_t first) {
    core::Outputs const symbols = program.outputs.extract([](std::string_view /*text*/) { return true; }, first);
    core::Outputs probes;
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        std::string const text = text_of(SymbolOutput::from_text(symbols.text(i)).symbol);
        core::is_probe(text) ? probes.add(text, {}) : program.outputs.add(symbols.text(i), symbols.condition(i));
    }
    return probes;
}

// Returns whether the predicate has any atom.
bool add_table(GroundProgram& program, syntax::Predicate const& predicate, joins::Instantiator& instantiator) {
    std::vector<SymbolicAtom> const atoms = symbolic_atoms(program.control(), predicate.name, predicate.arity);
    for (auto const [symbol, number] : atoms) {
        core::Literal const literal = core::Literal::from_int(program.find(number));
        bool const is_fact = number != 0 ? program.is_fact(number) : python::is_fact(program.control(), symbol);
        if (!is_fact && literal.negated()) continue;  // No rule has come for it.
        instantiator.add_atom(predicate, core::arguments_of(text_of(symbol)), {&literal, is_fact ? 0U : 1U});
    }
    return !atoms.empty();
}

}  // namespace

// The directive for the part stands right after the statement before, so that mostly no column moves.
void DeferredJoins::add(core::ProgramText& text, bool edit) {
    if (!core::learn_predicates(text, predicates_) || !edit) return;
    core::BasePart base(text);
    for (std::size_t number = 0; number < text.files.size(); ++number) {
        core::TextFile& file = text.files[number];
        if (!file.outline.has_joins) continue;
        syntax::Edits edits;
        syntax::Locator locate(file.text);
        syntax::Parser parser(file.text, syntax::Parser::Facts::pass_over);
        std::string_view last = std::string_view(file.text).substr(0, 0);
        while (auto const statement = parser.next()) {
            std::string_view const before = std::exchange(last, statement->text);
            if (!base.contains(number, *statement) || !core::is_constraint(*statement)) continue;
            auto join = joins::JoinStatement::of((*statement)[1], nullptr, false);
            if (!join || !core::may_grow(*join, tuning_)) continue;
            std::size_t const own = deferred_.size();
            edits.insert_after(before, fmt::format(" #program {}. ", own_part(own)));
            edits.insert_after(statement->text, fmt::format(" #program {}.{}#program base. ", part_for_values(own),
                                                            core::probes_for_values(*join, own)));
            deferred_.push_back({std::move(*join), fmt::format("{}:{}", file.name, locate(statement->text).line)});
        }
        file.edit(std::move(edits));
    }
}

std::vector<std::string> DeferredJoins::parts_with_base(bool may_take) {
    taken_.clear();
    if (may_take && !deferred_.empty()) predicates_.find_components();
    std::vector<std::string> parts;
    for (std::size_t number = 0; number < deferred_.size(); ++number) {
        if (may_take && core::is_worth_taking(deferred_[number].statement, predicates_, tuning_)) {
            taken_.push_back(number);
        } else {
            parts.push_back(own_part(number));
        }
    }
    return parts;
}

std::vector<std::string> DeferredJoins::parts_for_values() const {
    std::vector<std::string> parts;
    std::ranges::transform(taken_, std::back_inserter(parts), part_for_values);
    return parts;
}

// In a call of its own, the grounder would say of a predicate without atoms that no rule derives it. So a constraint
// with such a predicate goes back only if it must.
std::vector<std::string> DeferredJoins::instantiate(GroundProgram& program, std::size_t first_output, bool only_large) {
    core::Outputs const probes = take_probes(program.edit(), first_output);
    core::DeliveredValues const delivered(probes);
    core::Stop const stop;
    joins::Instantiator instantiator(program.edit(), tuning_, stop);
    std::map<syntax::Predicate, bool> has_atoms;
    try {
        for (std::size_t const number : taken_) {
            for (syntax::Predicate const& predicate : deferred_[number].statement.predicates()) {
                if (!has_atoms.contains(predicate)) has_atoms[predicate] = add_table(program, predicate, instantiator);
            }
        }
    } catch (joins::LeftToGrounder const&) {
        std::vector<std::string> all;
        std::ranges::transform(taken_, std::back_inserter(all), own_part);
        return all;
    }
    std::vector<std::string> returned;
    for (std::size_t const number : taken_) {
        auto const& [statement, place] = deferred_[number];
        if (!delivered.is_ground(number)) continue;
        core::Extent const before = program.program().rules.extent();
        bool may_return = only_large;
        for (syntax::Predicate const& predicate : statement.predicates())
            may_return = may_return && has_atoms[predicate];
        try {
            auto const outcome = instantiator.add(statement, delivered.values_of(statement, number), place, {});
            if (outcome.plain_rules || !may_return) {
                program.count_own_rules(before);
                continue;
            }
        } catch (joins::LeftToGrounder const&) {  // NOLINT(bugprone-empty-catch): it goes back
        }
        instantiator.take_back(before);
        returned.push_back(own_part(number));
    }
    return returned;
}

}  // namespace bvasp::python
