// Theory atoms and theory definitions. Their operators are lexed in another way than those of ordinary terms, so each
// function here switches the lexer just before it takes the token that precedes the change.
#include "syntax/grammar.hpp"

namespace bvasp::syntax {
namespace {

bool at_theory_operator(Cursor const& in) { return in.at(Token::Kind::theory_operator) || in.at("not"); }
bool at_opening(Cursor const& in) { return in.at("(") || in.at("[") || in.at("{"); }

void take_token(Cursor& in, Node& term) {
    if (in.at(Token::Kind::end) || in.at(Token::Kind::invalid) || in.at(".")) throw Mismatch();
    Kind const kind = in.at(Token::Kind::number)     ? Kind::number
                      : in.at(Token::Kind::string)   ? Kind::string
                      : in.at(Token::Kind::variable) ? Kind::variable
                      : in.at(Token::Kind::keyword)  ? Kind::extreme
                      : in.at_name()                 ? Kind::function
                      : at_theory_operator(in)       ? Kind::operation
                                                     : Kind::separator;
    term.parts.push_back(in.leaf(kind));
}

void take_operand(Cursor& in, Node& term) {
    if (!at_opening(in)) {
        bool const is_name = in.at_name();
        if (!starts_term(in)) throw Mismatch();
        take_token(in, term);
        if (!is_name || !in.at("(")) return;
    }
    std::size_t open = 0;
    do {
        if (at_opening(in)) ++open;
        if (in.at(")") || in.at("]") || in.at("}")) --open;
        take_token(in, term);
    } while (open > 0);
}

Node read_theory_term(Cursor& in) {
    Node term = in.open(Kind::theory_term);
    do {
        while (at_theory_operator(in)) take_token(in, term);
        take_operand(in, term);
    } while (at_theory_operator(in));
    return in.close(std::move(term));
}

Node read_theory_element(Cursor& in) {
    Node element = in.open(Kind::element);
    Node tuple = in.open(Kind::tuple);
    if (!in.at(":")) in.list(tuple, ",", read_theory_term);
    element.parts.push_back(in.close(std::move(tuple)));
    in.set_in_theory(false);
    element.parts.push_back(read_condition(in));
    in.set_in_theory(true);
    return in.close(std::move(element));
}

// The operators of a term, or the relations of an atom. What is between the braces is left to the grounder.
void pass_over_operators(Cursor& in) {
    in.set_in_theory(true);
    in.expect("{");
    while (!in.at("}")) in.take_fitting(!in.at(Token::Kind::end) && !in.at("."));
    in.set_in_theory(false);
    in.take();
}

}  // namespace

Node read_theory_atom(Cursor& in) {
    Node atom = in.open(Kind::theory_atom);
    in.expect("&");
    atom.parts.push_back(read_function(in));
    Node elements = in.open(in.at("{") ? Kind::elements : Kind::nothing);
    if (elements.exists()) {
        in.set_in_theory(true);
        in.take();
        if (!in.at("}")) in.list(elements, ";", read_theory_element);
        in.expect("}");
    }
    atom.parts.push_back(in.close(std::move(elements)));
    Node guard = in.open(atom[1].exists() && at_theory_operator(in) ? Kind::guard : Kind::nothing);
    if (guard.exists()) {
        guard.word = in.take();
        guard.parts.push_back(read_theory_term(in));
    }
    atom.parts.push_back(in.close(std::move(guard)));
    in.set_in_theory(false);
    return in.close(std::move(atom));
}

void read_theory_definition(Cursor& in, Node& statement) {
    statement.word = in.take_fitting(in.at_name());
    in.expect("{");
    while (!in.take_if("}")) {
        if (in.take_if("&")) {
            statement.parts.push_back(read_function(in));
        } else if (in.at("{")) {
            pass_over_operators(in);
        } else {
            in.take_fitting(!in.at(Token::Kind::end) && !in.at("."));
        }
    }
}

}  // namespace bvasp::syntax
