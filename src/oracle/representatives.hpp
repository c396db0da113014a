// One answer set of each class of symmetric ones is enough to refute, and to bound costs.
//
// The constraints that pick those hold only under a guard, which such calls assume. So nothing that is learnt from them
// reaches an enumeration, a neighbourhood or another worker.
#pragma once

#include "task/problem.hpp"
#include "translate/completion.hpp"

namespace bvasp::core {

class Representatives {
public:
    /// For a scope with these assumptions, in which no clause but a bound on the costs will exclude answer sets.
    void allow(std::span<Literal const> assumptions) { assumptions_.emplace(assumptions.begin(), assumptions.end()); }
    /// For good. Returns whether there was a guard.
    bool give_up(Theory& theory);
    /// Looks for symmetries, if that is allowed and has not been done. Returns the work.
    std::int64_t look(Context const& context, Completion& completion);

    [[nodiscard]] bool exist() const { return !guard_.constant(); }
    /// Term::always() unless they exist.
    [[nodiscard]] Term guard() const { return guard_; }

private:
    std::optional<std::vector<Literal>> assumptions_;
    Term guard_ = Term::always();
};

}  // namespace bvasp::core
