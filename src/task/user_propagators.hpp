// The user's propagators, and all of their state that must outlive an engine. It is in the atoms of the user's program.
#pragma once

#include <functional>

#include "base/lists.hpp"
#include "bvasp/propagator.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

struct UserPropagator {
    struct Watch {
        bool active = false;
        bool settled = false;  // It has been told at level 0.
    };

    bvasp::Propagator* propagator;
    bvasp::Propagator::Checks checks = bvasp::Propagator::Checks::total;
    bool undo_after_checks = false;
    Table<Literal, Watch> watches{};

    Watch& watch(Literal literal) {
        if (index(literal) >= watches.size()) watches.resize(index(literal) + 1);
        return watches[literal];
    }
    [[nodiscard]] bool is_watching(Literal literal) const {
        return index(literal) < watches.size() && watches[literal].active;
    }
};

struct UserPropagators {
    std::vector<UserPropagator> all;
    Rows<Literal> kept;  // Clauses that a new engine must get.
    std::size_t atom_count = 1;
    std::function<Literal(Literal)> image;  // In the rewritten rules.
};

}  // namespace bvasp::core
