// A solver process, as `bvasp --backend` names it.
#pragma once

#include <string>
#include <vector>

namespace bvasp::core {

struct SolverCommand {
    enum class Protocol {
        smt_session,  // One process answers each check-sat in turn.
        smt_file,     // A process for each check-sat, with get-value.
        boolector,    // The same, but it prints its model unasked and knows no set-option.
        dimacs,
    };
    Protocol protocol;
    std::vector<std::string> words;
    bool difference_logic = false;

    static SolverCommand parse(std::string const& text, bool difference_logic);
};

}  // namespace bvasp::core
