#include "input/condition_marks.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "integers/theory_atoms.hpp"
#include "syntax/parser.hpp"

namespace bvasp::core {
namespace {

// What, besides the named variables, makes one instance of a condition differ from another.
struct Unnamed {
    std::vector<std::string> terms;
    std::string bindings;  // To append to the condition.

    // A constant may be a parameter of a program part. What has several values gets a variable, except for `_` under
    // `not`, which the grounder projects away.
    void add(syntax::Node const& argument, bool is_negated, syntax::Edits& edits) {
        using syntax::Kind;
        syntax::walk(argument, [&](syntax::Node const& term) {
            if (term.kind == Kind::function && term.parts.empty()) terms.emplace_back(term.word);
            bool const is_computed = term.kind == Kind::call || (term.kind == Kind::chain && term[1].word == "..");
            if (!is_computed && (term.kind != Kind::anonymous || is_negated)) return true;
            std::string const& variable = terms.emplace_back(fmt::format("__Value{}", terms.size()));
            edits.replace(term.text, fmt::format(" {}", variable));
            if (is_computed) bindings += fmt::format(", {} = {}", variable, syntax::on_one_line(term.text));
            return false;
        });
    }
};

// In the other integer atoms the grounder must decide the conditions, and atoms of other theories are left alone.
bool may_have_open_conditions(syntax::Node const& atom) {
    constexpr std::array<std::string_view, 9> names{"__sum_h",  "__sum_b",    "__nsum_h", "__nsum_b", "distinct",
                                                    "disjoint", "cumulative", "minimize", "maximize"};
    return atom[0].parts.empty() && std::ranges::count(names, atom[0].word) > 0;
}

}  // namespace

bool confuses_conditions(std::string_view version) {
    version = version.substr(0, version.find('\n'));
    return version.find(" version 5.6.") != std::string_view::npos ||
           version.find(" version 5.7.0") != std::string_view::npos;
}

void ConditionMarks::mark(syntax::Node const& element, syntax::Edits& edits) {
    syntax::Node const& tuple = element[0];
    syntax::Node const& condition = element[1];
    if (tuple.parts.empty()) return;
    Unnamed unnamed;
    bool has_atom = false;
    for (syntax::Node const& literal : condition.parts) {
        syntax::Node const* atom = &literal;
        while (atom->kind == syntax::Kind::negation) atom = &(*atom)[0];
        if (atom->kind != syntax::Kind::atom) continue;
        has_atom = true;
        for (syntax::Node const& arguments : (*atom)[0].parts) unnamed.add(arguments, atom != &literal, edits);
    }
    if (!has_atom) return;
    std::size_t const number = numbers_.emplace(syntax::on_one_line(condition.text), numbers_.size()).first->second;
    unnamed.terms.push_back(std::to_string(number));
    edits.insert_after(tuple.text, fmt::format(",{}({})", TheoryAtoms::condition_mark, fmt::join(unnamed.terms, ",")));
    edits.insert_after(condition.text, std::move(unnamed.bindings));
}

syntax::Edits ConditionMarks::edits_for(std::string_view text) {
    syntax::Edits edits;
    syntax::Parser parser(text, syntax::Parser::Facts::pass_over);
    while (auto const statement = parser.next()) {
        syntax::walk(*statement, [&](syntax::Node const& node) {
            if (node.kind != syntax::Kind::theory_atom) return true;
            if (may_have_open_conditions(node))
                for (syntax::Node const& element : node[1].parts) mark(element, edits);
            return false;
        });
    }
    return edits;
}

}  // namespace bvasp::core
