#include "oracle/scope.hpp"

#include "base/fail.hpp"

namespace bvasp::core {

void Scope::open(std::span<Term const> assumptions, bool final) {
    invariant(!std::exchange(final_, final), "no scope follows a final one");
    if (guard_ != Term::always()) theory_.require(!guard_);
    guard_ = Term::always();
    assumptions_.assign(assumptions.begin(), assumptions.end());
}

Term Scope::guard() {
    if (!final_ && guard_.constant()) assumptions_.insert(assumptions_.begin(), guard_ = theory_.fresh_symbol());
    return guard_;
}

void Scope::require_any(std::vector<Term> terms) {
    terms.push_back(!guard());
    literals_ += std::ssize(terms);
    theory_.require_any(terms);
}

}  // namespace bvasp::core
