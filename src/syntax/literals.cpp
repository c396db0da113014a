// Literals, aggregates, heads and bodies. An atom, a comparison and an aggregate with a left guard all start with a
// term, so the term is read first, and the token after it says which of them it is.
#include "syntax/grammar.hpp"

// NOLINTBEGIN(misc-no-recursion): the literals inside an aggregate are no aggregates
namespace bvasp::syntax {
namespace {

/// Where a literal stands, which says what else may stand there.
enum class Position { condition, head, body };

Node read_literal(Cursor& in, Position position);

Node read_plain_literal(Cursor& in) { return read_literal(in, Position::condition); }

bool at_relation(Cursor const& in) {
    return in.at("=") || in.at("!=") || in.at("<") || in.at("<=") || in.at(">") || in.at(">=") || in.at("==") ||
           in.at("<>");
}

bool at_aggregate(Cursor const& in) {
    return in.at("{") || in.at("#count") || in.at("#sum") || in.at("#sum+") || in.at("#min") || in.at("#max");
}

bool is_literal(Node const& node) {
    Node const* inner = &node;
    while (inner->kind == Kind::negation) inner = inner->parts.data();
    return inner->kind != Kind::aggregate && inner->kind != Kind::theory_atom;
}

Node as_atom(Node term) {
    Node atom{Kind::atom, term.text};
    bool const negated = term.kind == Kind::unary && term.word == "-";
    if (negated) atom.word = term.word;
    atom.parts.push_back(std::move(negated ? term.parts[0] : term));
    if (atom[0].kind != Kind::function) throw Mismatch();
    return atom;
}

Node with_condition(Cursor& in, Node literal) {
    Node node = Cursor::open_with(Kind::conditional, std::move(literal));
    node.parts.push_back(read_condition(in));
    return in.close(std::move(node));
}

Node read_conditional(Cursor& in) { return with_condition(in, read_plain_literal(in)); }

Node read_element(Cursor& in, Position position) {
    Node element = in.open(Kind::element);
    element.parts.push_back(in.at(":") ? in.open(Kind::tuple) : read_tuple(in));
    if (position == Position::head) in.expect(":");
    element.parts.push_back(position == Position::head ? read_conditional(in) : read_condition(in));
    return in.close(std::move(element));
}

Node read_aggregate(Cursor& in, Node left_guard, Position position) {
    Node node = Cursor::open_with(Kind::aggregate, std::move(left_guard));
    if (!in.at("{")) node.word = in.take();
    Node elements = in.open(Kind::elements);
    in.expect("{");
    auto const read = [&](Cursor&) { return node.word.empty() ? read_conditional(in) : read_element(in, position); };
    if (!in.at("}")) in.list(elements, ";", read);
    in.expect("}");
    node.parts.push_back(in.close(std::move(elements)));
    Node right = in.open(at_relation(in) || starts_term(in) ? Kind::guard : Kind::nothing);
    if (at_relation(in)) right.word = in.take();
    if (right.exists()) right.parts.push_back(read_term(in));
    node.parts.push_back(in.close(std::move(right)));
    return in.close(std::move(node));
}

Node read_after_term(Cursor& in, Node term, Position position) {
    Node relation = at_relation(in) ? in.leaf(Kind::operation) : Node();
    if (position != Position::condition && at_aggregate(in)) {
        Node guard = Cursor::open_with(Kind::guard, std::move(term));
        guard.word = relation.word;
        return read_aggregate(in, in.close(std::move(guard)), position);
    }
    if (!relation.exists()) return as_atom(std::move(term));
    Node comparison = Cursor::open_with(Kind::comparison, std::move(term));
    comparison.parts.push_back(std::move(relation));
    comparison.parts.push_back(read_term(in));
    while (at_relation(in)) {
        comparison.parts.push_back(in.leaf(Kind::operation));
        comparison.parts.push_back(read_term(in));
    }
    return in.close(std::move(comparison));
}

Node read_signed(Cursor& in, Position position, int negations_left) {
    if (negations_left > 0 && in.at("not")) {
        Node negation = in.leaf(Kind::negation);
        negation.parts.push_back(
            read_signed(in, position == Position::head ? Position::condition : position, negations_left - 1));
        return in.close(std::move(negation));
    }
    if (in.at("#true") || in.at("#false")) return in.leaf(Kind::boolean);
    if (position != Position::condition && in.at("&")) return read_theory_atom(in);
    if (position != Position::condition && at_aggregate(in))
        return read_aggregate(in, in.open(Kind::nothing), position);
    return read_after_term(in, read_term(in), position);
}

Node read_literal(Cursor& in, Position position) { return read_signed(in, position, 2); }

}  // namespace

Node read_atom(Cursor& in) { return as_atom(read_term(in)); }

Node read_condition(Cursor& in) {
    Node condition = in.open(Kind::conjunction);
    if (!in.at(":")) return condition;
    condition.word = in.take();
    if (starts_term(in) || in.at("not") || in.at("#true") || in.at("#false"))
        in.list(condition, ",", read_plain_literal);
    return in.close(std::move(condition));
}

Node read_head(Cursor& in) {
    auto const at_separator = [&] { return in.at(";") || in.at("|") || in.at(","); };
    Node literal = read_literal(in, Position::head);
    if (!is_literal(literal) || !(at_separator() || in.at(":"))) return literal;
    Node disjunction{Kind::disjunction, literal.text};
    for (;;) {
        disjunction.parts.push_back(in.at(":") ? with_condition(in, std::move(literal)) : std::move(literal));
        if (!at_separator()) return in.close(std::move(disjunction));
        in.take();
        literal = read_plain_literal(in);
    }
}

Node read_body(Cursor& in, std::string_view opening) {
    Node body = in.open(Kind::conjunction);
    if (!in.at(opening)) return body;
    body.word = in.take();
    for (bool more = !in.at("."); more; more = in.take_if(",") || in.take_if(";")) {
        Node literal = read_literal(in, Position::body);
        body.parts.push_back(in.at(":") && is_literal(literal) ? with_condition(in, std::move(literal))
                                                               : std::move(literal));
    }
    return in.close(std::move(body));
}

}  // namespace bvasp::syntax
// NOLINTEND(misc-no-recursion)
