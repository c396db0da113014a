// Writing a ground program. It must be lowered: no externals, assumptions or edges, and one head for a weight body.
// A writer refuses what its format cannot express before it prints anything.
#pragma once

#include "base/printer.hpp"
#include "program/program.hpp"

namespace bvasp::core {

void write_aspif(Program const& program, Printer& out);
void write_smodels(Program const& program, Printer& out);
/// In gringo's input language.
void write_text(Program const& program, Printer& out);

}  // namespace bvasp::core
