// Works around a fault of gringo and clingo 5.6.0 to 5.7.0 (potassco/clingo, pull request 485).
//
// They take two theory elements for one if the tuples are equal and the hashes happen to be close, although the
// conditions differ. The elements may be in different atoms. So each element gets a last term that determines its
// ground condition, and the interpreter of the atoms ignores that term again. No line moves.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "syntax/text.hpp"
#include "syntax/tree.hpp"

namespace bvasp::core {

/// Whether a grounder that answers `--version` with this text has the fault.
bool confuses_conditions(std::string_view version);

/// One of these serves all files of a program.
class ConditionMarks {
public:
    /// The text must have had its edits_for_integers, so that the tuples hold the named variables, and no pool is left.
    syntax::Edits edits_for(std::string_view text);

private:
    void mark(syntax::Node const& element, syntax::Edits& edits);

    std::map<std::string, std::size_t> numbers_;  // By the text of a condition, so that equal atoms stay equal.
};

}  // namespace bvasp::core
