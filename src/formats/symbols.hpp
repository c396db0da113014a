// The symbol file: what is needed to turn a model of a translation back into an answer set.
// docs/lp2bv.md describes the format. Every released version of it must stay readable.
#pragma once

#include "base/printer.hpp"
#include "formats/scanner.hpp"
#include "program/program.hpp"

namespace bvasp::core {

struct Symbols {
    std::size_t atoms = 0;
    Outputs outputs;
    Objective objective;
    Integers integers;  // Only the variables and their names.
};

void write_symbols(Program const& program, Printer& out);
Symbols read_symbols(Scanner& in);

}  // namespace bvasp::core
