// Terms, by precedence climbing.
#include <array>

#include "syntax/grammar.hpp"

// NOLINTBEGIN(misc-no-recursion): the cursor bounds the depth
namespace bvasp::syntax {
namespace {

constexpr int precedence_of_power = 7;

// From 1 for the loosest binary operator. Any other token has 0.
int precedence(Token const& token) {
    constexpr std::array<std::pair<std::string_view, int>, 10> operators{
        {{"..", 1}, {"^", 2}, {"?", 3}, {"&", 4}, {"+", 5}, {"-", 5}, {"*", 6}, {"/", 6}, {"\\", 6}, {"**", 7}}};
    for (auto const& [text, level] : operators) {
        if (token.text == text) return level;
    }
    return 0;
}

// Only parentheses without a name may have a comma after their last term.
Node read_alternatives(Cursor& in, Node node) {
    bool const may_end_with_comma = node.kind == Kind::parentheses;
    in.expect("(");
    do {
        Node tuple = in.open(Kind::tuple);
        if (may_end_with_comma && in.at(",")) tuple.word = in.take();
        for (bool more = tuple.word.empty() && starts_term(in); more;) {
            tuple.parts.push_back(read_term(in));
            tuple.word = in.at(",") ? in.take() : "";
            more = !tuple.word.empty() && (starts_term(in) || !may_end_with_comma);
        }
        node.parts.push_back(in.close(std::move(tuple)));
    } while (in.take_if(";"));
    in.expect(")");
    return in.close(std::move(node));
}

Node read_operand(Cursor& in) {
    if (in.at(Token::Kind::number)) return in.leaf(Kind::number);
    if (in.at(Token::Kind::string)) return in.leaf(Kind::string);
    if (in.at(Token::Kind::variable)) return in.leaf(Kind::variable);
    if (in.at(Token::Kind::anonymous)) return in.leaf(Kind::anonymous);
    if (in.at_name()) return read_function(in);
    if (in.at("(")) return read_parentheses(in);
    if (in.at(Token::Kind::keyword) && starts_term(in)) return in.leaf(Kind::extreme);
    Node node = in.open(Kind::unary);
    if (in.take_if("@")) {
        Node function = read_function(in);
        node = {Kind::call, node.text, function.word, std::move(function.parts)};
    } else if (in.take_if("|")) {
        node.kind = Kind::absolute;
        in.list(node, ";", read_term);
        in.expect("|");
    } else {
        node.word = in.take_fitting(in.at("-") || in.at("~"));
        in.descend();
        node.parts.push_back(read_operand(in));
        in.ascend();
    }
    return in.close(std::move(node));
}

// A long sum is one chain, so the depth of the tree does not follow its length. Powers bind from the right.
Node read_operations(Cursor& in, int loosest) {
    in.descend();
    Node left = read_operand(in);
    for (int level = 0; (level = precedence(in.token())) >= loosest;) {
        Node chain = Cursor::open_with(Kind::chain, std::move(left));
        while (precedence(in.token()) == level) {
            chain.parts.push_back(in.leaf(Kind::operation));
            chain.parts.push_back(read_operations(in, level == precedence_of_power ? level : level + 1));
        }
        left = in.close(std::move(chain));
    }
    in.ascend();
    return left;
}

}  // namespace

bool starts_term(Cursor const& in) {
    switch (in.token().kind) {
        case Token::Kind::identifier: return in.at_name();
        case Token::Kind::variable:
        case Token::Kind::anonymous:
        case Token::Kind::number:
        case Token::Kind::string: return true;
        case Token::Kind::keyword: return in.at("#inf") || in.at("#infimum") || in.at("#sup") || in.at("#supremum");
        default: return in.at("(") || in.at("-") || in.at("~") || in.at("|") || in.at("@");
    }
}

Node read_term(Cursor& in) { return read_operations(in, 1); }

Node read_function(Cursor& in) {
    Node node = in.open(Kind::function);
    node.word = in.take_fitting(in.at_name());
    return in.at("(") ? read_alternatives(in, std::move(node)) : in.close(std::move(node));
}

Node read_tuple(Cursor& in) {
    Node tuple = in.open(Kind::tuple);
    in.list(tuple, ",", read_term);
    return in.close(std::move(tuple));
}

Node read_parentheses(Cursor& in) { return read_alternatives(in, in.open(Kind::parentheses)); }

}  // namespace bvasp::syntax
// NOLINTEND(misc-no-recursion)
