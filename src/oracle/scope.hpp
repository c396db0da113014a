// Assumptions and clauses that hold for one run of tasks, and leave no trace in the next.
#pragma once

#include "theory/theory.hpp"

namespace bvasp::core {

/// Each clause of a scope has its guard, a symbol that is assumed while the scope lasts and false afterwards. A scope
/// without clauses has none, so any number of those take no memory.
class Scope {
public:
    explicit Scope(Theory& theory) : theory_(theory) {}

    /// Ends the last scope. A final scope is never ended, and so needs no guard.
    void open(std::span<Term const> assumptions, bool final);
    void require_any(std::vector<Term> terms);
    Term guard();
    /// What every call assumes. The guard joins them when it is first needed.
    [[nodiscard]] std::vector<Term> const& assumptions() const { return assumptions_; }
    /// In the clauses of all scopes so far. They stay in the theory and its engines when their scope has ended.
    [[nodiscard]] std::int64_t literals() const { return literals_; }

private:
    Theory& theory_;
    Term guard_ = Term::always();
    std::int64_t literals_ = 0;
    bool final_ = false;
    std::vector<Term> assumptions_;
};

}  // namespace bvasp::core
