// Whoever watches the core from outside, adds clauses in the middle of its search, and has the last word on decisions.
#pragma once

#include "circuit/clauses.hpp"

namespace bvasp::core {

class Supervisor {
public:
    /// When all propagators have nothing left to imply. Returns false if Core::add_now() or Core::propagate() has.
    virtual bool review() = 0;
    /// The highest level is about to be undone.
    virtual void leave_level() = 0;
    /// An open literal to decide in place of this one.
    virtual Lit overrule(Lit decision) = 0;

protected:
    ~Supervisor() = default;
};

}  // namespace bvasp::core
