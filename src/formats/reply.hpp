// What an SMT, SAT or MaxSAT solver prints about a translation.
#pragma once

#include <map>
#include <string_view>

#include "program/rules.hpp"

namespace bvasp::core {

struct Reply {
    Verdict verdict = Verdict::unknown;
    bool optimum = false;
    Interpretation model;                      // If satisfiable, and asked for.
    std::map<std::size_t, Weight> integers{};  // By their numbers, where they are no bit vectors.
};

/// Atom N is the symbol aN in SMT-LIB and variable N in DIMACS. Fails if the solver reports an error or gives no
/// verdict. Of several models it takes the last, and fails if that is cut short or lacks one of the first `atoms`
/// atoms. `name` opens each message.
Reply read_reply(std::string_view text, std::string_view name, std::size_t atoms);

}  // namespace bvasp::core
