// Which statements are worth taking from the grounder, as far as their text tells.
#pragma once

#include "base/tuning.hpp"
#include "input/predicates.hpp"
#include "input/program_text.hpp"
#include "joins/statement.hpp"
#include "syntax/parser.hpp"

namespace bvasp::core {

/// Calls `visit(file, statement)` in the order of the text.
template <class Visit>
void for_statements(ProgramText const& text, Visit visit) {
    for (std::size_t file = 0; file < text.files.size(); ++file) {
        syntax::Parser parser(text.files[file].text, syntax::Parser::Facts::pass_over);
        while (auto const statement = parser.next()) visit(file, *statement);
    }
}

inline bool is_constraint(syntax::Node const& statement) {
    return statement.kind == syntax::Kind::rule && !statement[0].exists();
}

/// Gives the predicates all statements. Returns false if the text has some that we cannot read. Those may derive any
/// predicate, and have any tuple of costs.
bool learn_predicates(ProgramText const& text, Predicates& predicates);

/// Tells which statements are sure to be in the part `base`.
class BasePart {
public:
    explicit BasePart(ProgramText const& text);
    /// Call it for each statement, in the order of the text.
    bool contains(std::size_t file, syntax::Node const& statement);

private:
    ProgramText const& text_;
    bool has_other_parts_;
    std::optional<std::size_t> file_;
    bool is_inside_ = true;
};

/// Whether it may have more instances than atoms.
bool may_grow(joins::JoinStatement const& statement, Tuning const& tuning);
/// Whether it may grow, and joins enough open atoms.
bool is_worth_taking(joins::JoinStatement const& statement, Predicates const& predicates, Tuning const& tuning);

}  // namespace bvasp::core
