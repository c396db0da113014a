#include "oracle/premises.hpp"

#include "base/fail.hpp"
#include "lemmas/symmetry/symmetry.hpp"

namespace bvasp::core {

void Premises::open_scope(std::span<Literal const> assumptions, bool final, bool may_break_symmetry) {
    invariant(!std::exchange(final_, final), "no scope follows a final one");
    if (!guard_.constant()) theory_.require(!guard_);
    drop_symmetry();
    guard_ = symmetry_guard_ = Term::always();
    if (may_break_symmetry) symmetry_ = Symmetry::awaited;
    added_clauses_ = 0;
    given_.assign(assumptions.begin(), assumptions.end());
    assumptions_.clear();
    for (Literal const literal : assumptions) assumptions_.push_back(completion_.holds(literal));
}

Term Premises::guard() {
    Theory::Lock const lock = theory_.lock();
    if (!final_ && guard_.constant()) assumptions_.insert(assumptions_.begin(), guard_ = theory_.fresh_symbol());
    return guard_;
}

std::vector<Term> Premises::assumptions() const {
    Theory::Lock const lock = theory_.lock();
    return assumptions_;
}

void Premises::require_any(std::vector<Term> terms) {
    terms.push_back(!guard());
    literals += std::ssize(terms);
    theory_.require_any(terms);
}

// The user's clauses need not be symmetric, so the symmetry guard turns false before any engine can see one.
std::size_t Premises::take_added_clauses() {
    AddedClauses const& added = context_.problem.added;
    if (added_clauses_ == added.size()) return added_clauses_;
    Theory::Lock const lock = theory_.lock();
    drop_symmetry();
    for (; added_clauses_ < added.size(); ++added_clauses_) {
        std::vector<Term> clause;
        for (Literal const literal : added[added_clauses_]) clause.push_back(completion_.holds(literal));
        require_any(std::move(clause));
    }
    return added_clauses_;
}

void Premises::break_symmetry() {
    Symmetry expected = Symmetry::awaited;
    if (!symmetry_.compare_exchange_strong(expected, Symmetry::sought)) return;
    Comparisons comparisons;
    try {
        comparisons = find_symmetries(completion_.structure().rules(), context_.problem.objective, given_,
                                      completion_.tuning(), context_.stop);
    } catch (Interrupted const&) {  // The next task of the scope may try again.
        expected = Symmetry::sought;
        symmetry_.compare_exchange_strong(expected, Symmetry::awaited);
        throw;
    }
    Theory::Lock const lock = theory_.lock();
    if (comparisons.empty() || has_dropped_symmetry()) return;
    context_.monitor.note("symmetries", comparisons.size());
    symmetry_guard_ = theory_.fresh_symbol();
    for (std::size_t i = 0; i < comparisons.size(); ++i) {
        Term tied = symmetry_guard_;  // The answer set and its image agree on all earlier atoms.
        for (auto const& [atom, image] : comparisons[i]) {
            Term const greater = completion_.holds(atom);
            Term const lesser = completion_.holds(image);
            if (greater == lesser) continue;
            theory_.require_any({!tied, greater, !lesser});
            Term const next = theory_.fresh_symbol();
            theory_.require_any({!tied, greater, next});
            theory_.require_any({!tied, !lesser, next});
            tied = next;
        }
    }
}

void Premises::drop_symmetry() {
    Theory::Lock const lock = theory_.lock();
    if (symmetry_.exchange(Symmetry::dropped) != Symmetry::dropped && !symmetry_guard_.constant())
        theory_.require(!symmetry_guard_);
}

Term Premises::symmetry_guard() const {
    Theory::Lock const lock = theory_.lock();
    return symmetry_guard_;
}

}  // namespace bvasp::core
