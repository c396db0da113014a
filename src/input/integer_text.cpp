#include "input/integer_text.hpp"

#include <algorithm>
#include <array>
#include <set>

#include <fmt/format.h>

#include "syntax/parser.hpp"
#include "syntax/pools.hpp"

namespace bvasp::core {

std::string_view const integer_theory = R"(#program base. #theory bvasp_integers {
    term { - : 4, unary; + : 4, unary; ** : 3, binary, right; * : 2, binary, left; / : 2, binary, left;
           \ : 2, binary, left; + : 1, binary, left; - : 1, binary, left; .. : 0, binary, left; @ : 0, binary, left };
    &__diff_h/0 : term, {<=,<,>=,>,=,!=}, term, head; &__diff_b/0 : term, {<=,<,>=,>,=,!=}, term, body;
    &__sum_h/0 : term, {<=,<,>=,>,=,!=}, term, head; &__sum_b/0 : term, {<=,<,>=,>,=,!=}, term, body;
    &__nsum_h/0 : term, {<=,<,>=,>,=,!=}, term, head; &__nsum_b/0 : term, {<=,<,>=,>,=,!=}, term, body;
    &dom/0 : term, {=}, term, head; &distinct/0 : term, head; &disjoint/0 : term, head;
    &cumulative/0 : term, {<=}, term, head;
    &minimize/0 : term, directive; &maximize/0 : term, directive; &show/0 : term, directive }.
)";

namespace {

constexpr std::array<std::string_view, 10> integer_atoms{"diff",     "sum",      "nsum",       "dom",      "show",
                                                         "distinct", "disjoint", "cumulative", "minimize", "maximize"};

bool is_integer_atom(syntax::Node const& atom) {
    return atom[0].parts.empty() && atom[1].exists() && std::ranges::count(integer_atoms, atom[0].word) > 0;
}

template <class Visit>
void for_theory_atoms(syntax::Node const& statement, Visit visit) {
    if (statement.text.find('&') == std::string_view::npos) return;
    syntax::walk(statement, [&](syntax::Node const& node) {
        if (node.kind == syntax::Kind::theory_atom) visit(node);
        return node.kind != syntax::Kind::theory_atom;
    });
}

// The further terms that keep the instances of an element apart from each other, and from those of other elements.
std::string marks_for(syntax::Node const& terms, std::size_t position, std::string_view condition) {
    std::set<std::string_view> variables;
    for (syntax::Cursor in(condition); !in.at(syntax::Token::Kind::end); in.take()) {
        if (in.at(syntax::Token::Kind::variable)) variables.insert(in.token().text);
    }
    std::string marks = position > 0 || !variables.empty() ? fmt::format(",{}", position) : "";
    if (terms.parts.size() > 1) marks = fmt::format(",__position({})", position);  // Its own terms may look like marks.
    for (std::string_view const variable : variables) marks.append(",").append(variable);
    return marks;
}

// An element with a pool in its condition becomes one element for each alternative, all on its first line.
void mark_elements(syntax::Node const& elements, syntax::Edits& edits) {
    std::size_t position = 0;
    for (syntax::Node const& element : elements.parts) {
        syntax::Node const& terms = element[0];
        syntax::Node const& condition = element[1];
        if (terms.parts.empty()) continue;
        if (!syntax::has_pool(condition)) {
            std::string marks = marks_for(terms, position++, condition.text);
            if (!marks.empty()) edits.insert_after(terms.text, std::move(marks));
            continue;
        }
        std::string copies;
        for (std::string const& alternative : syntax::unpool(condition)) {
            copies += fmt::format("{}{}{} {}", copies.empty() ? "" : "; ", syntax::on_one_line(terms.text),
                                  marks_for(terms, position++, alternative), alternative);
        }
        edits.replace(element.text, copies);
    }
}

void mark_atom(syntax::Node const& atom, bool in_head, syntax::Edits& edits) {
    std::string_view const name = atom[0].word;
    if (name == "diff" || name.ends_with("sum")) edits.replace(name, fmt::format("__{}_{}", name, in_head ? 'h' : 'b'));
    if (name != "diff" && name != "dom" && name != "show") mark_elements(atom[1], edits);
}

bool defines_integer_atoms(syntax::Node const& statement) {
    return statement.kind == syntax::Kind::theory && std::ranges::any_of(statement.parts, [](syntax::Node const& atom) {
               return std::ranges::count(integer_atoms, atom.word) > 0 || atom.word == "__diff_h" ||
                      atom.word == "__sum_h";
           });
}

}  // namespace

void TheoryUse::add(syntax::Node const& statement) {
    defines_theory = defines_theory || statement.kind == syntax::Kind::theory;
    for_theory_atoms(statement, [&](syntax::Node const& atom) {
        has_atoms = true;
        if (is_integer_atom(atom)) (atom[0].word == "diff" ? has_differences : has_other_integers) = true;
    });
}

void TheoryUse::merge(TheoryUse const& other) {
    has_atoms = has_atoms || other.has_atoms;
    has_differences = has_differences || other.has_differences;
    has_other_integers = has_other_integers || other.has_other_integers;
    defines_theory = defines_theory || other.defines_theory;
}

IntegerTheory TheoryUse::theory(IntegerTheory given) const {
    if (given != IntegerTheory::automatic || defines_theory) return given;
    return has_other_integers ? IntegerTheory::csp : has_differences ? IntegerTheory::dl : given;
}

syntax::Edits edits_for_integers(std::string_view text) {
    syntax::Edits edits;
    syntax::Parser parser(text, syntax::Parser::Facts::pass_over);
    while (auto const statement = parser.next()) {
        if (defines_integer_atoms(*statement)) edits.replace(statement->text, " ");
        for_theory_atoms(*statement, [&](syntax::Node const& atom) {
            if (is_integer_atom(atom)) mark_atom(atom, atom.text.data() == statement->text.data(), edits);
        });
    }
    return edits;
}

}  // namespace bvasp::core
