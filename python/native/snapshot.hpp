// An answer set that stays valid after the search has gone on.
#pragma once

#include "native/ground_program.hpp"
#include "solver/assignment.hpp"

namespace bvasp::python {

class Snapshot {
public:
    Snapshot(std::shared_ptr<GroundProgram> program, core::Answer const& answer, std::uint64_t count);

    [[nodiscard]] bool is_true(clingo_literal_t literal) const;
    [[nodiscard]] bool contains(clingo_symbol_t symbol) const;
    /// Whether the atom is among those that consequences are about.
    [[nodiscard]] bool is_reasoned_about(clingo_literal_t literal);
    /// As Model.symbols() in clingo.
    [[nodiscard]] std::vector<clingo_symbol_t> symbols(bool atoms, bool terms, bool shown, bool complement) const;

    std::uint64_t number;
    Costs costs;
    std::vector<int> priorities;
    bool optimal;
    Reasoning reasoning;
    app::Assignment assignment;
    std::vector<std::pair<std::string, Weight>> hidden_values;  // Of the integer variables that &show leaves out.
    std::pair<std::size_t, std::size_t> consequences;

private:
    std::shared_ptr<GroundProgram> program_;
    core::Interpretation model_;
    std::vector<bool> estimate_;
    std::optional<std::set<Literal>> subjects_;  // Of the consequences.
    std::size_t outputs_;                        // That the program had then.
};

}  // namespace bvasp::python
