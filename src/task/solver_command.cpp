#include "task/solver_command.hpp"

#include <algorithm>
#include <array>

#include "base/fail.hpp"
#include "system/process.hpp"

namespace bvasp::core {
namespace {

using Protocol = SolverCommand::Protocol;

struct Known {
    std::string_view name;
    Protocol protocol;
    std::string_view arguments;
};

constexpr std::array prefixes{
    Known{"smt2:", Protocol::smt_file, ""},
    Known{"smt2-incremental:", Protocol::smt_session, ""},
    Known{"dimacs:", Protocol::dimacs, ""},
};

constexpr std::array solvers{
    Known{"z3", Protocol::smt_session, "-in"},
    Known{"cvc5", Protocol::smt_session, "--lang=smt2 --incremental"},
    Known{"boolector", Protocol::boolector, "--smt2 -m"},
    Known{"bitwuzla", Protocol::smt_file, ""},
    Known{"yices-smt2", Protocol::smt_file, ""},
    Known{"cadical", Protocol::dimacs, ""},
    Known{"kissat", Protocol::dimacs, ""},
};

std::string_view program_name(std::string_view path) { return path.substr(path.rfind('/') + 1); }

SolverCommand recognise(std::string const& text) {
    for (Known const& prefix : prefixes) {
        if (text.starts_with(prefix.name)) return {prefix.protocol, split_command(text.substr(prefix.name.size()))};
    }
    std::vector<std::string> words = split_command(text);
    if (program_name(words[0]) == "yices") words[0] += "-smt2";
    auto const* const known = std::ranges::find(solvers, program_name(words[0]), &Known::name);
    if (known == solvers.end()) {
        refuse("the back end {} is not one that bvasp knows; say what it reads, as in smt2:{} or dimacs:{}",
               quoted_text(words[0]), words[0], words[0]);
    }
    if (!known->arguments.empty()) std::ranges::copy(split_command(known->arguments), std::back_inserter(words));
    return {known->protocol, words};
}

}  // namespace

SolverCommand SolverCommand::parse(std::string const& text, bool difference_logic) {
    SolverCommand command = recognise(text);
    command.difference_logic = difference_logic;
    bool const only_bits = command.protocol == Protocol::dimacs || command.protocol == Protocol::boolector ||
                           program_name(command.words[0]) == "bitwuzla";
    if (difference_logic && only_bits) refuse("{} has no difference logic; use z3 or cvc5", command.words[0]);
    return command;
}

}  // namespace bvasp::core
