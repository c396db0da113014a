// What a clause or a bound rests on, beyond the program. This is the one place that knows.
//
//   it rests on                        the clause has              so that
//   the query: its assumptions, its    the scope's guard           it ends with the scope
//   bound, the user's clauses
//   symmetry breaking                  the symmetry guard          only refutations and bounds use it
//   an upper bound on the costs        the term of that bound      it holds for whoever assumes that bound
//   the branch of an enumeration       a guard of its own          no other thread knows that term
//
// A call assumes the guards that it wants, so conflict analysis carries them into every clause that rests on them. Any
// learnt clause therefore holds in every engine of the translation, and may be shared without further thought.
//
// The clauses of a scope may exclude answer sets that nobody wants any more: those that have been listed, or that cost
// more than the best. A final scope is never ended, so it needs no guard.
#pragma once

#include "task/problem.hpp"
#include "translate/completion.hpp"

namespace bvasp::core {

/// Any thread may call any member but open_scope().
class Premises {
public:
    Premises(Context context, Completion& completion) : context_(context), completion_(completion) {}

    /// Ends the last scope. Symmetry may be broken only if nothing but a bound on the costs excludes answer sets.
    void open_scope(std::span<Literal const> assumptions, bool final, bool may_break_symmetry);
    /// A scope without clauses has none, so that any number of those take no memory. This makes it.
    Term guard();
    /// What every call assumes. The guard joins them when it is made.
    [[nodiscard]] std::vector<Term> assumptions() const;
    /// The clause holds until the scope ends.
    void require_any(std::vector<Term> terms);
    /// Puts the clauses that the user has added into the scope. Returns how many it has.
    std::size_t take_added_clauses();

    /// Whether break_symmetry() has yet to run, and may.
    [[nodiscard]] bool awaits_symmetries() const { return symmetry_ == Symmetry::awaited; }
    /// Adds lex-leader constraints (Crawford, Ginsberg, Luks and Roy, 1996). They leave one answer set of each class of
    /// symmetric ones, which is enough to refute, and to bound costs.
    void break_symmetry();
    /// Makes the symmetry guard false, for good.
    void drop_symmetry();
    [[nodiscard]] bool has_dropped_symmetry() const { return symmetry_ == Symmetry::dropped; }
    /// Term::always() until there are such constraints.
    [[nodiscard]] Term symmetry_guard() const;

    /// The literals in the clauses of all scopes so far. Those stay in the engines when their scope has ended.
    std::atomic<std::int64_t> literals = 0;

private:
    enum class Symmetry : std::uint8_t { awaited, sought, dropped };

    Context context_;
    Completion& completion_;
    Theory& theory_ = completion_.theory();
    std::vector<Literal> given_;
    std::vector<Term> assumptions_;
    Term guard_ = Term::always();
    bool final_ = false;
    std::atomic<std::size_t> added_clauses_ = 0;
    std::atomic<Symmetry> symmetry_ = Symmetry::dropped;
    Term symmetry_guard_ = Term::always();
};

}  // namespace bvasp::core
