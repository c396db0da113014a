// Faults that are found after the theory atoms have been read, and still name one.
#pragma once

#include "bvasp/error.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

class AtomFault : public Error {
public:
    AtomFault(Error const& error, Atom culprit) : Error(error), atom(culprit) {}

    Atom atom;  // 0 for the objective.
};

/// An error of the work becomes a fault of the atom.
template <class Work>
void on_behalf_of(Atom atom, Work work) try {
    work();
} catch (Error const& error) {
    throw AtomFault(error, atom);
}

}  // namespace bvasp::core
