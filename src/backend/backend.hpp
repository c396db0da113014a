// One interface over the embedded solver and solver processes.
#pragma once

#include <memory>
#include <string>

#include "base/fail.hpp"
#include "base/stop.hpp"
#include "base/tuning.hpp"
#include "sat/sat_solver.hpp"
#include "theory/theory.hpp"

namespace bvasp::core {

/// Solves a theory that may grow between calls.
class Backend {
public:
    Backend() = default;
    Backend(Backend const&) = delete;
    Backend& operator=(Backend const&) = delete;
    virtual ~Backend() = default;

    /// Verdict::unknown when the budget is spent, if the solver can count, or on a stop.
    /// A stop may also throw Interrupted.
    virtual Verdict solve(std::span<Term const> assumptions, Budget budget) = 0;
    /// After Verdict::satisfiable: the value of an atom's symbol.
    [[nodiscard]] virtual bool value(Node symbol) const = 0;
    /// After Verdict::unsatisfiable: false if the refutation did without this assumption.
    [[nodiscard]] virtual bool failed(Term assumption) const = 0;
};

/// For a caller that can tell that a solver process has ignored a part of the theory.
[[noreturn]] inline void fail_on_false_model() {
    fail("the back end's model does not satisfy the formula that it was given");
}

/// A solver process, as `bvasp --backend` names it.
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

/// The theory must be of Style::named, with `atoms` atom symbols.
std::unique_ptr<Backend> make_process_backend(SolverCommand const& command, Theory const& theory, std::size_t atoms,
                                              Tuning const& tuning, Stop const& stop);

}  // namespace bvasp::core
