// What differs between the versions of CaDiCaL, from 1.5.3 to 3.0. Each function has one meaning in all of them.
#pragma once

#include <functional>
#include <string>

namespace CaDiCaL {
class Solver;
}

namespace bvasp::core::cadical {

/// Keeps the solver from making variables of its own, which would take the numbers of our next ones. It also
/// switches off the round of preprocessing that came with them in 2.2.
void switch_off_newer_passes(CaDiCaL::Solver& solver);

/// An option that was renamed also goes by its name in 1.5.3.
/// @throws Error if there is no such option, or if the value would undo switch_off_newer_passes().
void set_option(CaDiCaL::Solver& solver, std::string const& name, int value);

/// Makes the variables up to `last` known.
void declare_variables(CaDiCaL::Solver& solver, int last);

/// Visits a literal of each variable that inprocessing has removed, some of them several times.
void for_each_eliminated(CaDiCaL::Solver const& solver, std::function<void(int)> const& visit);

/// Whether the literal is true in the model.
bool holds(CaDiCaL::Solver& solver, int lit);

}  // namespace bvasp::core::cadical
