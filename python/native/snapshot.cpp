#include "native/snapshot.hpp"

#include "native/symbol_output.hpp"

namespace bvasp::python {

Snapshot::Snapshot(std::shared_ptr<GroundProgram> program, core::Answer const& answer, std::uint64_t count)
    : number(count),
      costs(answer.costs),
      optimal(answer.optimal),
      reasoning(answer.reasoning),
      assignment(answer),
      consequences(answer.consequences),
      program_(std::move(program)),
      model_(answer.model),
      estimate_(answer.estimate),
      outputs_(answer.program.outputs.size()) {
    for (auto const& [priority, level] : answer.program.objective.levels()) {
        if (!costs.empty()) priorities.push_back(priority);
    }
    core::Integers const& integers = answer.program.integers;
    for (auto const& [id, name] : integers.hidden) hidden_values.emplace_back(name, integers.system.value(id, model_));
    // For consequences, a shown atom counts as true if it is in the estimate.
    for (std::size_t i = 0; i < estimate_.size(); ++i) {
        auto const condition = answer.program.outputs.condition(i);
        if (condition.size() == 1 && !SymbolOutput::from_text(answer.program.outputs.text(i)).is_term)
            model_.set(condition[0].id(), estimate_[i]);
    }
}

bool Snapshot::is_true(clingo_literal_t literal) const {
    auto const own = core::Literal::from_int(program_->find(literal));
    return index(own.id()) < model_.size() ? model_[own] : own.negated();
}

bool Snapshot::contains(clingo_symbol_t symbol) const { return is_true(literal_of(program_->control(), symbol)); }

bool Snapshot::is_reasoned_about(clingo_literal_t literal) {
    core::Program const& program = program_->program();
    if (!subjects_) {
        subjects_.emplace();
        for (core::Atom const atom : program.projection.value_or(std::vector<core::Atom>()))
            subjects_->insert(core::Literal(atom).to_int());
        for (std::size_t i = 0; !program.projection && i < program.outputs.size(); ++i) {
            auto const condition = program.outputs.condition(i);
            SymbolOutput const output = SymbolOutput::from_text(program.outputs.text(i));
            if (condition.size() == 1) subjects_->insert(condition[0].to_int());
            if (condition.empty() && !output.is_term)
                subjects_->insert(program_->find(literal_of(program_->control(), output.symbol)));
        }
    }
    return subjects_->contains(program_->find(literal));
}

std::vector<clingo_symbol_t> Snapshot::symbols(bool atoms, bool terms, bool shown, bool complement) const {
    std::vector<clingo_symbol_t> found;
    for (SymbolicAtom const atom : atoms ? std::span(program_->atoms()) : std::span<SymbolicAtom const>()) {
        if (atom.literal != 0 && is_true(atom.literal) != complement) found.push_back(atom.symbol);
    }
    if (!terms && !shown) return found;
    core::Outputs const& outputs = program_->program().outputs;
    std::vector<clingo_symbol_t> found_terms;
    for (std::size_t i = 0; i < std::min(outputs_, outputs.size()); ++i) {
        auto const condition = outputs.condition(i);
        auto const holds = [&](core::Literal literal) {
            return index(literal.id()) < model_.size() && model_[literal];
        };
        if ((estimate_.empty() ? std::ranges::all_of(condition, holds) : estimate_[i]) == complement) continue;
        SymbolOutput const output = SymbolOutput::from_text(outputs.text(i));
        if (output.is_term) found_terms.push_back(output.symbol);
        if (!output.is_term && shown && !atoms) found.push_back(output.symbol);
    }
    found.insert(found.end(), found_terms.begin(), found_terms.end());
    return found;
}

}  // namespace bvasp::python
