#include "input/outline.hpp"

#include "base/fail.hpp"
#include "formats/scanner.hpp"
#include "syntax/analysis.hpp"
#include "syntax/parser.hpp"

namespace bvasp::core {
namespace {

// gringo recurses on terms. With the usual stack of 8 MB it survives this depth, and not much more.
constexpr std::size_t deepest_nesting = 50'000;

bool defines_main(std::string_view script) {
    for (std::size_t at = script.find("main"); at != std::string_view::npos; at = script.find("main", at + 1)) {
        std::size_t const line_start = script.find_last_of("\n)", at) + 1;
        std::string_view const before = script.substr(line_start, at - line_start);
        bool const global =
            before == "def " || (line_start > 0 && script[line_start - 1] == ')' && trimmed(before) == "def");
        if ((global || trimmed(before) == "function") && trimmed(script.substr(at + 4)).starts_with('(')) return true;
    }
    return false;
}

bool may_be_a_join(syntax::Node const& statement) {
    if (statement.kind == syntax::Kind::rule) return !syntax::variables_of(statement[1]).empty();
    return (statement.kind == syntax::Kind::weak_constraint || statement.kind == syntax::Kind::optimize) &&
           !syntax::variables_of(statement).empty();
}

bool suggests_steps(syntax::Node const& statement) {
    switch (statement.kind) {
        case syntax::Kind::external:
        case syntax::Kind::theory:
        case syntax::Kind::script: return true;
        case syntax::Kind::include: return statement[0].kind != syntax::Kind::string;
        case syntax::Kind::program: return statement[0].text != "base";
        default: return false;
    }
}

}  // namespace

Outline outline_of(std::string_view text, std::string const& name) {
    using syntax::Kind;
    Outline found;
    syntax::Locator locate(text);
    syntax::Parser parser(text, syntax::Parser::Facts::pass_over);
    while (auto const next = parser.next()) {
        syntax::Node const& statement = *next;
        if (statement.kind == Kind::plain_fact) continue;
        found.theories.add(statement);
        found.has_joins = found.has_joins || may_be_a_join(statement);
        found.has_parts = found.has_parts || (statement.kind == Kind::program && statement[0].text != "base");
        found.shows_terms = found.shows_terms || statement.kind == Kind::show_term;
        found.suggests_steps = found.suggests_steps || suggests_steps(statement);
        if (statement.kind == Kind::script) {
            found.scripts.insert(statement.word == "lua" ? Language::lua : Language::python);
            if (!found.main_line && defines_main(statement.text)) found.main_line = locate(statement.text).line;
        } else if (statement.kind == Kind::constant && statement.word == "istop") {
            found.istop = statement[0].text;
        } else if (statement.kind == Kind::include && statement[0].kind == Kind::string) {
            std::string_view const path = statement[0].text;
            found.includes.push_back(
                {static_cast<std::size_t>(path.data() - text.data()), path.size(), syntax::unquoted(path)});
        } else if (statement.kind == Kind::include) {
            found.incmode = found.incmode || statement[0].text == "incmode";
        } else if (statement.kind == Kind::show_signature) {
            found.shown.insert(fmt::format("{}{}/{}", statement[0].word, statement[0][0].word, statement[1].text));
        } else if (statement.kind == Kind::show_nothing) {
            found.shown.insert("/0");
        } else if (statement.text.size() > deepest_nesting && syntax::nesting_of(statement.text) > deepest_nesting) {
            auto const [line, column] = locate(statement.text);
            fail("{}:{}:{}: this statement is nested more than {} deep", name, line, column, deepest_nesting);
        }
    }
    return found;
}

}  // namespace bvasp::core
