#include "syntax/parser.hpp"

#include <algorithm>
#include <array>

#include "syntax/grammar.hpp"

namespace bvasp::syntax {
namespace {

Node read_cost(Cursor& in) {
    Node cost = Cursor::open_with(Kind::cost, read_term(in));
    cost.parts.push_back(in.take_if("@") ? read_term(in) : in.open(Kind::nothing));
    cost.parts.push_back(in.take_if(",") ? read_tuple(in) : in.open(Kind::tuple));
    return in.close(std::move(cost));
}

Node read_cost_element(Cursor& in) {
    Node element = Cursor::open_with(Kind::element, read_cost(in));
    element.parts.push_back(read_condition(in));
    return in.close(std::move(element));
}

void read_rule(Cursor& in, Node& rule) {
    rule.parts.push_back(in.at(":-") ? in.open(Kind::nothing) : read_head(in));
    rule.parts.push_back(read_body(in, ":-"));
}

void read_optimize(Cursor& in, Node& statement) {
    Node elements = in.open(Kind::elements);
    in.expect("{");
    if (!in.at("}")) in.list(elements, ";", read_cost_element);
    in.expect("}");
    statement.parts.push_back(in.close(std::move(elements)));
}

// NAME/ARITY has the form of a division. If the term is one of that form and ends the statement, this takes it apart.
bool take_signature(Cursor const& in, Node& term, Node& statement) {
    if (!in.at(".") || term.kind != Kind::chain || term.parts.size() != 3 || term[1].word != "/") return false;
    bool const negated = term[0].kind == Kind::unary && term[0].word == "-";
    Node const& name = negated ? term[0][0] : term[0];
    if (name.kind != Kind::function || !name.parts.empty() || term[2].kind != Kind::number) return false;
    statement.parts.push_back({Kind::atom, term[0].text, negated ? term[0].word : ""});
    statement.parts[0].parts.push_back({Kind::function, name.text, name.word});
    statement.parts.push_back(std::move(term.parts[2]));
    return true;
}

void read_show(Cursor& in, Node& statement) {
    if (in.at(".")) return;
    Node term = read_term(in);
    statement.kind = take_signature(in, term, statement) ? Kind::show_signature : Kind::show_term;
    if (statement.kind == Kind::show_signature) return;
    statement.parts.push_back(std::move(term));
    statement.parts.push_back(read_body(in, ":"));
}

void read_defined(Cursor& in, Node& statement) {
    if (Node term = read_term(in); !take_signature(in, term, statement)) throw Mismatch();
}

void read_atom_and_body(Cursor& in, Node& statement) {
    statement.parts.push_back(read_atom(in));
    statement.parts.push_back(read_body(in, ":"));
}

void read_project(Cursor& in, Node& statement) {
    Cursor const start = in;
    if (Node term = read_term(in); take_signature(in, term, statement)) return;
    statement.kind = Kind::project_atom;
    read_atom_and_body(in = start, statement);
}

void read_edge(Cursor& in, Node& statement) {
    statement.parts.push_back(read_parentheses(in));
    statement.parts.push_back(read_body(in, ":"));
}

void read_constant(Cursor& in, Node& statement) {
    statement.word = in.take_fitting(in.at_name());
    in.take_fitting(in.at("=") || in.at("=="));
    statement.parts.push_back(read_term(in));
}

void read_include(Cursor& in, Node& statement) {
    if (in.at(Token::Kind::string)) return statement.parts.push_back(in.leaf(Kind::string));
    in.expect("<");
    statement.parts.push_back(read_function(in));
    in.expect(">");
}

void read_program(Cursor& in, Node& statement) { statement.parts.push_back(read_function(in)); }

void read_script(Cursor& in, Node& statement) {
    Cursor opening(in.take().substr(std::string_view("#script").size()));
    opening.expect("(");
    statement.word = opening.take_fitting(opening.at_name());
}

struct Directive {
    std::string_view keyword;
    Kind kind;
    void (*read)(Cursor&, Node&);  // From after the keyword up to the full stop.
};

constexpr std::array directives{
    Directive{"#show", Kind::show_nothing, read_show},
    Directive{"#minimize", Kind::optimize, read_optimize},
    Directive{"#minimise", Kind::optimize, read_optimize},
    Directive{"#maximize", Kind::optimize, read_optimize},
    Directive{"#maximise", Kind::optimize, read_optimize},
    Directive{"#const", Kind::constant, read_constant},
    Directive{"#defined", Kind::defined, read_defined},
    Directive{"#project", Kind::project_signature, read_project},
    Directive{"#edge", Kind::edge, read_edge},
    Directive{"#heuristic", Kind::heuristic, read_atom_and_body},
    Directive{"#external", Kind::external, read_atom_and_body},
    Directive{"#include", Kind::include, read_include},
    Directive{"#program", Kind::program, read_program},
    Directive{"#theory", Kind::theory, read_theory_definition},
};

// What some statements have in square brackets after their full stop.
void read_annex(Cursor& in, Node& statement) {
    bool const is_cost = statement.kind == Kind::weak_constraint || statement.kind == Kind::heuristic;
    if (!is_cost && statement.kind != Kind::constant && statement.kind != Kind::external) return;
    if (!is_cost && !in.at("[")) return statement.parts.push_back(in.open(Kind::nothing));
    in.expect("[");
    statement.parts.push_back(is_cost ? read_cost(in) : read_term(in));
    in.expect("]");
}

Node read_statement(Cursor& in) {
    Node statement = in.open(Kind::rule);
    auto const* const directive = in.at(Token::Kind::keyword)
                                      ? std::ranges::find(directives, in.token().text, &Directive::keyword)
                                      : directives.end();
    if (directive != directives.end()) {
        statement.kind = directive->kind;
        statement.word = in.take();
        directive->read(in, statement);
    } else if (in.at(Token::Kind::script)) {
        statement.kind = Kind::script;
        read_script(in, statement);
    } else if (in.at(":~")) {
        statement.kind = Kind::weak_constraint;
        statement.parts.push_back(read_body(in, ":~"));
    } else {
        read_rule(in, statement);
    }
    in.expect(".");
    read_annex(in, statement);
    return in.close(std::move(statement));
}

// The length of the arguments at the start of the text, with their parentheses. It is 0 unless they are plain.
std::size_t length_of_plain_arguments(std::string_view text) {
    static constexpr auto is_plain = [] {
        std::array<bool, 256> table{};
        for (unsigned char const letter :
             std::string_view("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_', -"))
            table.at(letter) = true;
        return table;
    }();
    int depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        char const letter = text[at];
        if (is_plain.at(static_cast<unsigned char>(letter))) continue;
        if (letter == '"') {
            std::size_t const length = string_length(text.substr(at));
            if (length == 0) return 0;
            at += length - 1;
        } else if (letter == ')') {
            if (--depth == 0) return at + 1;
        } else if (letter != '(' || ++depth >= Cursor::deepest) {
            return 0;
        }
    }
    return 0;
}

}  // namespace

std::optional<Node> Parser::pass_over_fact() {
    std::string_view const name = in_.token().text;
    std::string_view const rest = text_.substr(static_cast<std::size_t>(name.data() - text_.data()));
    std::size_t length = name.size();
    if (rest.substr(length).starts_with('(')) length += length_of_plain_arguments(rest.substr(length));
    if (!rest.substr(length).starts_with('.') || rest.substr(length).starts_with("..")) return std::nullopt;
    in_.restart(rest.data() + length + 1);
    return Node{Kind::plain_fact, rest.substr(0, length + 1), name};
}

Node Parser::recover(char const* start) {
    in_.restart(start);
    Node statement = in_.open(Kind::unparsed);
    while (!in_.at(Token::Kind::end) && in_.take() != ".") continue;
    if (in_.at("[")) {
        while (!in_.at(Token::Kind::end) && !in_.at(".") && in_.take() != "]") continue;
    }
    return in_.close(std::move(statement));
}

std::optional<Node> Parser::next() {
    while (in_.take_if(".")) continue;  // The grounder allows an empty statement.
    if (in_.at(Token::Kind::end)) return std::nullopt;
    if (facts_ == Facts::pass_over && in_.at_name()) {
        if (auto fact = pass_over_fact()) return fact;
    }
    char const* const start = in_.token().text.data();
    try {
        return read_statement(in_);
    } catch (Mismatch const&) {
        return recover(start);
    }
}

std::size_t nesting_of(std::string_view text) {
    std::size_t depth = 0;
    std::size_t most = 0;
    for (Cursor in(text); !in.at(Token::Kind::end); in.take()) {
        if (in.at("(") || in.at("[") || in.at("{")) most = std::max(most, ++depth);
        if ((in.at(")") || in.at("]") || in.at("}")) && depth > 0) --depth;
    }
    return most;
}

}  // namespace bvasp::syntax
