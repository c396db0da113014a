#include "input/join_choice.hpp"

#include "input/probes.hpp"

namespace bvasp::core {

bool learn_predicates(ProgramText const& text, Predicates& predicates) {
    bool is_understood = std::ranges::all_of(text.files, [](TextFile const& file) {
        return std::ranges::all_of(file.included, [](auto target) { return target.has_value(); });
    });
    for_statements(text, [&](std::size_t /*file*/, syntax::Node const& statement) {
        predicates.add(statement, [] { return Statement(); });
        is_understood = is_understood && statement.kind != syntax::Kind::unparsed;
    });
    return is_understood;
}

BasePart::BasePart(ProgramText const& text)
    : text_(text),
      has_other_parts_(std::ranges::any_of(text.files, [](TextFile const& file) { return file.outline.has_parts; })) {}

// An included file starts in the part of its #include, and may end in another. We follow neither.
bool BasePart::contains(std::size_t file, syntax::Node const& statement) {
    if (!has_other_parts_) return true;
    if (std::exchange(file_, file) != file) {
        is_inside_ = std::ranges::none_of(text_.files, [&](TextFile const& other) {
            return std::ranges::count(other.included, std::optional(file)) > 0;
        });
    }
    if (statement.kind == syntax::Kind::program) is_inside_ = statement[0].text == "base";
    if (statement.kind == syntax::Kind::include && statement[0].kind == syntax::Kind::string) is_inside_ = false;
    return is_inside_;
}

// If one atom has all named variables, each of its ground atoms gives at most one instance.
bool may_grow(joins::JoinStatement const& statement, Tuning const& tuning) {
    joins::Variables all = 0;
    std::vector<joins::Variables> of_each;
    for (joins::Pattern const& atom : statement.positive) {
        joins::Variables& own = of_each.emplace_back(0);
        for (joins::Expression const& argument : atom.arguments) own |= argument.variables() & ~statement.anonymous;
        all |= own;
    }
    return tuning.join_atoms == 0 || (all != 0 && std::ranges::count(of_each, all) == 0);
}

// A predicate that nothing derives is left to the grounder, which has a message for it.
bool is_worth_taking(joins::JoinStatement const& statement, Predicates const& predicates, Tuning const& tuning) {
    std::int64_t open = 0;
    for (auto const* const atoms : {&statement.positive, &statement.negative}) {
        for (joins::Pattern const& atom : *atoms) {
            if (!is_probe(atom.predicate.name) && !predicates.may_be_derived(atom.predicate)) return false;
            open += predicates.is_open(atom.predicate) ? 1 : 0;
        }
    }
    return open >= tuning.join_atoms && may_grow(statement, tuning);
}

}  // namespace bvasp::core
