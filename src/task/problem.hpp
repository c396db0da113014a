// What all threads solve. It grows by steps, while none of them runs.
#pragma once

#include <optional>

#include "base/integer_system.hpp"
#include "base/monitor.hpp"
#include "base/work.hpp"
#include "joins/planned_join.hpp"
#include "lemmas/lemmas.hpp"
#include "program/program.hpp"
#include "program/structure.hpp"
#include "task/added_clauses.hpp"
#include "task/advice.hpp"
#include "task/solver_command.hpp"
#include "task/user_propagators.hpp"

namespace bvasp::core {

struct Problem {
    /// The rules are lowered, and must outlive the problem.
    Problem(RuleSet const& rules, bool known_tight) : structure(rules, known_tight) {}

    Structure structure;
    /// Constraints beside the rules. What holds in all answer sets of the rules alone may be used, but no symmetry.
    std::vector<joins::PlannedJoin> held;
    Objective objective;
    IntegerSystem<Literal> integers;
    Valuation<Atom> digits;     // The atoms that are theirs, if there are any.
    bool values_count = false;  // Answer sets that differ only in their values are two.
    mutable LemmaCache lemmas;
    bool for_proof = false;      // A proof must not take lemmas on trust.
    std::vector<Literal> hints;  // Literals to try first.
    std::vector<Advice> advice;
    bool guided = false;  // Some advice is on levels or signs, and so decides which answer set comes first.
    mutable AddedClauses added;
    UserPropagators* user_propagators = nullptr;

    /// The size of the program, for estimates of work.
    [[nodiscard]] std::int64_t literals() const { return static_cast<std::int64_t>(structure.rules().literal_count()); }
    /// What it takes to assign all variables once.
    [[nodiscard]] std::int64_t work_of_a_descent() const { return literals() / work::literals_descended_per_unit; }
    /// Call it when the integers have grown.
    void mark_digits() {
        digits.grow(integers.empty() ? 0 : structure.rules().atom_count());
        integers.mark_digits(digits);
    }
    [[nodiscard]] bool is_digit(Atom atom) const { return index(atom) < digits.size() && digits[atom]; }
};

/// What the engines are tuned for. Only optimisation needs its own; for the rest it is a matter of speed.
enum class Purpose : std::uint8_t { answer_sets, consequences, optimum };

/// How to translate and solve.
struct Settings {
    Loops loops = Loops::automatic;
    Strong strong;
    std::optional<SolverCommand> backend;
    Tuning tuning;
    std::uint32_t seed = 0;
    Engines engines = Engines::automatic;
    bool shuffled = false;
    DefaultSign sign = DefaultSign::automatic;
    double random_decisions = 0;
    bool linear = false;  // For the linear relaxation: integers become sums of their digits.

    [[nodiscard]] bool samples() const { return sign != DefaultSign::automatic || random_decisions > 0; }
};

struct Context {
    Problem const& problem;
    Stop const& stop;
    Monitor& monitor;
};

}  // namespace bvasp::core
