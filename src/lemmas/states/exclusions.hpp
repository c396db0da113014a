// Atoms of one state that are never true together, as the mutexes of a planning graph (Blum and Furst, 1997).
//
// That a thing is in one place at a time follows from a planning program only by induction over all earlier steps,
// and a SAT solver has to find it again for every pair of places. Here it is proved step by step: two atoms exclude
// each other if each rule of one, with what is known of the state before, makes the other false.
#pragma once

#include "base/stop.hpp"
#include "base/tuning.hpp"
#include "program/structure.hpp"

namespace bvasp::core {

/// True of every answer set.
struct Exclusions {
    Rows<Literal> groups;  // At most one literal of each is true.
    std::vector<Atom> impossible;

    [[nodiscard]] bool empty() const { return groups.empty() && impossible.empty(); }
};

/// Returns what it has found so far when its effort is spent, or on a stop.
Exclusions find_exclusions(Structure const& structure, Tuning const& tuning, Stop const& stop);

}  // namespace bvasp::core
