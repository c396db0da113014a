// Prints each statement of a file from its syntax tree alone, with parentheses around every operation. So if clingo
// reads the same from this as from the original, the tree is right. Each line is: LINE COLUMN LENGTH TEXT, where LENGTH
// is that of the text in bytes. An unparsed statement has the text "?".
#include <iostream>
#include <sstream>

#include <fmt/format.h>

#include "syntax/parser.hpp"
#include "syntax/text.hpp"

// NOLINTBEGIN(misc-no-recursion): the parser bounds the depth
namespace {

using bvasp::syntax::Kind;
using bvasp::syntax::Node;

std::string print(Node const& node);

std::string joined(Node const& node, std::string_view separator) {
    std::string text;
    for (Node const& part : node.parts) text.append(&part == node.parts.data() ? "" : separator).append(print(part));
    return text;
}

std::string chain(Node const& node) {
    std::string text = std::string(node.parts.size() / 2, '(') + print(node[0]);
    for (std::size_t i = 1; i < node.parts.size(); i += 2)
        text += fmt::format(" {} {})", node[i].word, print(node[i + 1]));
    return text;
}

std::string body(Node const& node, std::string_view opening) {
    return node.parts.empty() ? "" : fmt::format(" {} {}", opening, joined(node, " ; "));
}

std::string annex(Node const& node) { return node.exists() ? " [" + print(node) + "]" : ""; }

std::string statement(Node const& node) {
    switch (node.kind) {
        case Kind::rule: return fmt::format("{} :- {} .", print(node[0]), joined(node[1], " ; "));
        case Kind::weak_constraint: return fmt::format(":~ {} .{}", joined(node[0], " ; "), annex(node[1]));
        case Kind::optimize:
        case Kind::program: return fmt::format("{} {} .", node.word, print(node[0]));
        case Kind::show_nothing: return "#show.";
        case Kind::show_signature:
        case Kind::defined:
        case Kind::project_signature: return fmt::format("{} {}/{}.", node.word, print(node[0]), print(node[1]));
        case Kind::show_term:
        case Kind::project_atom:
        case Kind::edge: return fmt::format("{} {}{} .", node.word, print(node[0]), body(node[1], ":"));
        case Kind::heuristic:
        case Kind::external:
            return fmt::format("{} {}{} .{}", node.word, print(node[0]), body(node[1], ":"), annex(node[2]));
        case Kind::constant: return fmt::format("#const {} = {} .{}", node.word, print(node[0]), annex(node[1]));
        case Kind::unparsed: return "?";
        default: return std::string(node.text);  // Includes, scripts and theories.
    }
}

std::string print(Node const& node) {
    switch (node.kind) {
        case Kind::nothing: return "";
        case Kind::call:
        case Kind::function:
            return fmt::format("{}{}{}", node.kind == Kind::call ? "@" : "", node.word,
                               node.parts.empty() ? "" : "(" + joined(node, ";") + ")");
        case Kind::parentheses: return "(" + joined(node, ";") + ")";
        case Kind::absolute: return "|" + joined(node, ";") + "|";
        case Kind::unary: return fmt::format("({} {})", node.word, print(node[0]));
        case Kind::chain: return chain(node);
        case Kind::tuple: return joined(node, " , ").append(node.word);
        case Kind::atom: return std::string(node.word) + print(node[0]);
        case Kind::comparison:
        case Kind::theory_term: return joined(node, " ");
        case Kind::negation: return "not " + print(node[0]);
        case Kind::conjunction: return joined(node, ", ");
        case Kind::conditional:
        case Kind::element:
            return fmt::format("{} {} {}", print(node[0]),
                               node[1].word.empty() && node[1].kind == Kind::conjunction ? "" : ":", print(node[1]));
        case Kind::disjunction: return joined(node, " ; ");
        case Kind::elements: return "{ " + joined(node, " ; ") + " }";
        case Kind::guard: return fmt::format("{} {}", node.word, print(node[0]));
        case Kind::aggregate:
            return fmt::format("{} {} {} {} {}", node[0].exists() ? print(node[0][0]) : "", node[0].word, node.word,
                               print(node[1]), print(node[2]));
        case Kind::theory_atom: return "&" + joined(node, " ");
        case Kind::cost:
            return fmt::format("{}{}{}{}{}", print(node[0]), node[1].exists() ? "@" : "", print(node[1]),
                               node[2].parts.empty() ? "" : ",", print(node[2]));
        default: return node.kind < Kind::rule ? std::string(node.word) : statement(node);
    }
}

}  // namespace
// NOLINTEND(misc-no-recursion)

int main() try {
    using namespace bvasp::syntax;
    std::ostringstream input;
    input << std::cin.rdbuf();
    std::string const text = input.str();
    Locator locate(text);
    Parser parser(text, Parser::Facts::parse);
    Parser quick(text, Parser::Facts::pass_over);
    while (auto const node = parser.next()) {
        if (auto const same = quick.next(); !same || same->text.data() != node->text.data() || same->text != node->text)
            return 1;
        auto const [line, column] = locate(node->text);
        std::string const printed = print(*node);
        std::cout << line << ' ' << column << ' ' << printed.size() << ' ' << printed << '\n';
    }
    return quick.next() ? 1 : 0;
} catch (std::exception const& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
