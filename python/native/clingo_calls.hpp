// The few calls of clingo's C interface that we make. The clingo package has loaded them before this module.
#pragma once

#include <string>
#include <vector>

#include <clingo.h>

namespace bvasp::python {

struct SymbolicAtom {
    clingo_symbol_t symbol;
    clingo_literal_t literal;
};

/// Throws clingo's error unless the call has succeeded.
void check(bool succeeded);

std::string text_of(clingo_symbol_t symbol);
/// As in "-p/2", or empty if the symbol is no function.
std::string signature_of(clingo_symbol_t symbol);
std::vector<SymbolicAtom> symbolic_atoms(clingo_control_t* control);
/// Those of one predicate. Its name may start with a minus.
std::vector<SymbolicAtom> symbolic_atoms(clingo_control_t* control, std::string const& name, std::size_t arity);
/// 0 if the symbol is no atom of the program.
clingo_literal_t literal_of(clingo_control_t* control, clingo_symbol_t symbol);
/// The symbol must be an atom of the program.
bool is_fact(clingo_control_t* control, clingo_symbol_t symbol);
/// The value of a key such as "solve.models".
std::string configured(clingo_control_t* control, std::string const& key);

}  // namespace bvasp::python
