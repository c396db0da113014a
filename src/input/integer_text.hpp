// Prepares program text with integer constraints for any grounder.
//
// The ground program would not say whether `&sum` or `&diff` stood in a head or a body, so the two get different names,
// the same as in clingo-dl and clingcon. And it would merge equal elements, so each gets its position and the variables
// of its condition, and one with a pool in its condition is written out as several. No line moves.
#pragma once

#include <string>
#include <vector>

#include "bvasp/options.hpp"

namespace bvasp::core {

/// The definition that such text needs.
extern std::string_view const integer_theory;

struct IntegerText {
    struct Edit {
        std::size_t start;
        std::size_t length;
        std::string text;
    };
    std::vector<Edit> edits;  // In order. They also blank out the program's own definition of these atoms.
    bool has_differences = false;
    bool has_others = false;
    bool defines_theory = false;

    /// Takes the other's findings, but not its edits.
    void merge(IntegerText const& other);
    /// Still automatic if the atoms are not ours to interpret.
    [[nodiscard]] IntegerTheory theory(IntegerTheory given) const;
    [[nodiscard]] std::string applied_to(std::string_view text) const;
    /// Where a place is after the edits.
    [[nodiscard]] std::size_t moved(std::size_t place) const;
};

IntegerText scan_integer_atoms(std::string_view text);

}  // namespace bvasp::core
