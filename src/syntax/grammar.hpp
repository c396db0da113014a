// The rules of the grammar that one file of the parser needs from another. Each reads what its name says, from the
// current token on, or throws Mismatch.
#pragma once

#include "syntax/cursor.hpp"

namespace bvasp::syntax {

bool starts_term(Cursor const& in);
Node read_term(Cursor& in);
/// A name, and its arguments if it has any.
Node read_function(Cursor& in);
/// One or more terms with commas between them.
Node read_tuple(Cursor& in);
Node read_parentheses(Cursor& in);

Node read_atom(Cursor& in);
Node read_head(Cursor& in);
/// From `opening` up to the full stop. Without that opening, the body is empty.
Node read_body(Cursor& in, std::string_view opening);
/// A colon and literals, or no token at all.
Node read_condition(Cursor& in);

Node read_theory_atom(Cursor& in);
/// What follows `#theory`, up to the full stop.
void read_theory_definition(Cursor& in, Node& statement);

}  // namespace bvasp::syntax
