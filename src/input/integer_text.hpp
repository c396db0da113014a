// Prepares program text with integer constraints for any grounder.
//
// The ground program would not say whether `&sum` or `&diff` stood in a head or a body, so the two get different names,
// the same as in clingo-dl and clingcon. And it would merge equal elements, so each gets its position and the variables
// of its condition, and one with a pool in its condition is written out as several. No line moves.
#pragma once

#include <string_view>

#include "bvasp/options.hpp"
#include "syntax/text.hpp"
#include "syntax/tree.hpp"

namespace bvasp::core {

/// The definition that such text needs.
extern std::string_view const integer_theory;

/// What some program text has that concerns theories.
struct TheoryUse {
    bool has_atoms = false;  // Of any theory.
    bool has_differences = false;
    bool has_other_integers = false;
    bool defines_theory = false;

    void add(syntax::Node const& statement);
    void merge(TheoryUse const& other);
    /// Still automatic if the atoms are not ours to interpret.
    [[nodiscard]] IntegerTheory theory(IntegerTheory given) const;
};

/// They also blank out the program's own definition of these atoms.
syntax::Edits edits_for_integers(std::string_view text);

}  // namespace bvasp::core
