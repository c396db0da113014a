// What the search needs of a solver for theories.
#pragma once

#include "base/budget.hpp"
#include "base/fail.hpp"
#include "theory/theory.hpp"

namespace bvasp::core {

/// Watches an engine from within solve(). Its members must be quick, and must not call the engine or edit the theory.
class Listener {
public:
    Listener() = default;
    Listener(Listener const&) = delete;
    Listener& operator=(Listener const&) = delete;
    virtual ~Listener() = default;

    /// As Observer::wants().
    virtual bool wants(std::size_t /*size*/, std::uint32_t /*glue*/) { return false; }
    /// A variable that stands for no term appears as a constant.
    virtual void learnt(std::span<Term const> /*clause*/) {}
    /// While this is true, solve() soon gives up.
    [[nodiscard]] virtual bool interrupts() const { return false; }
};

/// Solves a theory that may grow between calls. Only the pure members are a must: the others make the search
/// faster, and by default do the least that is right.
class Engine {
public:
    struct Size {
        std::uint64_t variables = 0;
        std::uint64_t clauses = 0;
    };

    Engine() = default;
    Engine(Engine const&) = delete;
    Engine& operator=(Engine const&) = delete;
    virtual ~Engine() = default;

    /// Verdict::unknown when the budget is spent, or on a stop. A stop may also throw Interrupted.
    virtual Verdict solve(std::span<Term const> assumptions, Budget budget) = 0;
    /// After Verdict::satisfiable: the value of an atom's symbol.
    [[nodiscard]] virtual bool value(Node symbol) const = 0;
    /// Likewise of an integer, unless the symbols of its digits have it.
    [[nodiscard]] virtual std::optional<Weight> integer_value(IntegerId /*id*/) const { return std::nullopt; }
    /// A model of the time spent that is the same in every run. A unit is about a conflict of a small formula.
    [[nodiscard]] virtual std::int64_t work() const = 0;

    // Cores and counts.
    /// After Verdict::unsatisfiable: false if the refutation did without this assumption.
    [[nodiscard]] virtual bool failed(Term /*assumption*/) const { return true; }
    [[nodiscard]] virtual std::int64_t conflicts() const { return 0; }
    [[nodiscard]] virtual std::int64_t work_per_conflict() const { return 1; }
    [[nodiscard]] virtual Counts counts() const { return {}; }
    [[nodiscard]] virtual Size size() const { return {}; }

    /// After Verdict::satisfiable: how deep in the search the term got its value.
    [[nodiscard]] virtual std::uint32_t level(Term /*term*/) const { return 0; }

    // Terms.
    /// Encodes the term now, so that it can be preferred although no formula reads it.
    virtual void declare(Term /*term*/) {}
    /// Whether the engine has found that the term holds in no model.
    [[nodiscard]] virtual bool refuted(Term /*term*/) const { return false; }

    // Phases.
    /// Decisions make these terms true, until the next call. Later ones win.
    virtual void prefer(std::span<Term const> /*terms*/) {}
    /// After Verdict::satisfiable: the next call follows this model, where no preference says otherwise.
    virtual void stay_near_model() {}
    /// Decisions turn to these terms, and make them true, as if a conflict had asked for them.
    virtual void favor(std::span<Term const> /*terms*/) {}
    /// The next call starts from signs that are opposite to those that it has started from so far.
    virtual void invert_phases() {}

    // Clauses beside the theory.
    /// Adds a clause that the other engines of the theory do not get. A solver process cannot do that.
    virtual void require_any(std::span<Term const> /*clause*/) {
        internal_error("this engine has no clauses of its own");
    }
    /// The listener must outlive all calls of solve().
    virtual void listen(Listener& /*listener*/) {}
    /// Offers a clause that another engine of the theory has learnt. The engine may drop it, now or later.
    virtual void import(std::span<Term const> /*clause*/, std::uint32_t /*glue*/) {}
};

/// For a caller that can tell that an engine has ignored a part of the theory, as a solver process may.
[[noreturn]] inline void fail_on_false_model() {
    fail(Error::Kind::system, "the back end's model does not satisfy the formula that it was given");
}

}  // namespace bvasp::core
