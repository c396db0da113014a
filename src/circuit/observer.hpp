// Watching a conflict-driven solver from within its search.
#pragma once

#include "circuit/clauses.hpp"

namespace bvasp::core {

class Observer {
public:
    Observer() = default;
    Observer(Observer const&) = delete;
    Observer& operator=(Observer const&) = delete;
    virtual ~Observer() = default;

    /// Called once for each conflict, with the size of its learnt clause and the glue, which is 0 if the solver does
    /// not tell it. Returns whether learnt() is to follow.
    virtual bool wants(std::size_t size, std::uint32_t glue) = 0;
    virtual void learnt(std::span<Lit const> clause) = 0;
    /// While this is true, the search soon gives up.
    [[nodiscard]] virtual bool interrupts() const = 0;
};

}  // namespace bvasp::core
