#include "oracle/scope.hpp"

#include "base/fail.hpp"

namespace bvasp::core {

void Scope::open(std::span<Term const> assumptions, bool final) {
    invariant(!std::exchange(final_, final), "no scope follows a final one");
    if (guard_ != Term::always()) theory_.require(!guard_);
    guard_ = final ? Term::always() : theory_.fresh_symbol();
    assumptions_.assign(final ? 0 : 1, guard_);
    assumptions_.insert(assumptions_.end(), assumptions.begin(), assumptions.end());
}

void Scope::require_any(std::vector<Term> terms) {
    terms.push_back(!guard_);
    theory_.require_any(terms);
}

}  // namespace bvasp::core
