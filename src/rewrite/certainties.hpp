// What holds in every answer set: the well-founded model, and what constraints add to it.
#pragma once

#include "program/structure.hpp"

namespace bvasp::core {

struct Certainties {
    bool consistent = true;
    Table<Literal, std::uint8_t> is_true;
    /// True atoms that have a derivation whatever the rest is. Other true atoms still need their rules.
    Valuation<Atom> facts;
    /// Rules whose bodies cannot hold.
    Valuation<RuleId> dead;
    /// How many rules with the atom in their head are not dead.
    Table<Atom, std::uint32_t> supports;

    [[nodiscard]] bool known_true(Literal literal) const { return is_true[literal] != 0; }
    [[nodiscard]] bool known_false(Literal literal) const { return is_true[!literal] != 0; }
};

Certainties find_certainties(Structure const& structure);

}  // namespace bvasp::core
