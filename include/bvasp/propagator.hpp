// Constraints of your own, which take part in the search as clingo's propagators do.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "bvasp/options.hpp"

namespace bvasp {

class Builder;

/// Derive from it, and hand it to Solver::add_propagator(). It speaks in the literals of the program, and all calls
/// come from the thread that runs the query. It must reject the same assignments whenever it is asked.
class Propagator {
public:
    /// What the search holds at the moment. Level 0 is never undone.
    class Assignment {
    public:
        /// Nothing while the literal is open.
        [[nodiscard]] virtual std::optional<bool> value(Literal literal) const = 0;
        /// The level at which it got its value, or nothing.
        [[nodiscard]] virtual std::optional<std::size_t> level(Literal literal) const = 0;
        [[nodiscard]] virtual std::size_t decision_level() const = 0;
        /// The levels up to this one hold the assumptions.
        [[nodiscard]] virtual std::size_t root_level() const = 0;
        /// The true literals, in the order in which they became so.
        [[nodiscard]] virtual std::vector<Literal> const& trail() const = 0;
        /// The place in the trail at which a level starts. The decision is there, if it was on an atom.
        [[nodiscard]] virtual std::size_t start_of(std::size_t level) const = 0;
        /// The highest atom.
        [[nodiscard]] virtual Atom atoms() const = 0;
        [[nodiscard]] virtual bool is_total() const = 0;
        [[nodiscard]] virtual bool has_conflict() const = 0;

    protected:
        ~Assignment() = default;
    };

    /// What init() and the search have in common.
    class Watches {
    public:
        [[nodiscard]] virtual Assignment const& assignment() const = 0;
        /// A watch lasts from query to query.
        virtual void watch(Literal literal) = 0;
        virtual void unwatch(Literal literal) = 0;
        [[nodiscard]] virtual bool watches(Literal literal) const = 0;
        /// Draws the conclusions of what has been added. Returns false on a conflict.
        virtual bool propagate() = 0;

    protected:
        ~Watches() = default;
    };

    /// When check() is called.
    enum class Checks { never, total, fixpoint, both };

    class Setup : public Watches {
    public:
        /// For new atoms, constraints and costs, which stay.
        virtual Builder& program() = 0;
        virtual void set_checks(Checks checks) = 0;
        /// Whether undo() also follows a level on which only check() was called.
        virtual void set_undo_after_checks(bool wanted) = 0;

    protected:
        ~Setup() = default;
    };

    enum class Lifetime {
        learnt,  ///< The solver may forget the clause.
        kept,    ///< It holds in all later queries too.
        query,   ///< It holds until this query ends.
    };

    class Control : public Watches {
    public:
        /// One of the literals must be true. After a false, return at once: the search must go back.
        virtual bool add_clause(std::vector<Literal> const& clause, Lifetime lifetime) = 0;
        /// A free atom for the rest of this query, with its clauses. As in clingo, an answer set is listed once for
        /// each of its values, unless the query has a projection.
        virtual Atom add_atom() = 0;

    protected:
        ~Control() = default;
    };

    Propagator() = default;
    Propagator(Propagator const&) = default;
    Propagator& operator=(Propagator const&) = default;
    virtual ~Propagator() = default;

    /// Before each query.
    virtual void init(Setup& /*setup*/) {}
    /// These watched literals have become true.
    virtual void propagate(Control& /*control*/, std::vector<Literal> const& /*changes*/) {}
    /// The current level is about to be left. These are the changes that propagate() got on it.
    virtual void undo(Assignment const& /*assignment*/, std::vector<Literal> const& /*changes*/) {}
    /// By default, when the assignment is total. To reject it, add a clause that it violates.
    virtual void check(Control& /*control*/) {}
    /// The open literal to make true next, or 0 to leave that to later propagators and the solver.
    virtual Literal decide(Assignment const& /*assignment*/, Literal /*fallback*/) { return 0; }
};

}  // namespace bvasp
