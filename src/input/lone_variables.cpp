#include "input/lone_variables.hpp"

namespace bvasp::core {

std::vector<std::string_view> lone_variables_of(syntax::Node const& statement, Predicates const& predicates) {
    using syntax::Kind;
    using syntax::Node;
    if (statement.kind != Kind::rule || statement[1].parts.size() < 2) return {};
    std::map<std::string_view, std::size_t> uses;
    syntax::walk(statement, [&](Node const& node) {
        if (node.parts.empty()) ++uses[node.text];
        return true;
    });
    std::vector<syntax::Occurrence> atoms = syntax::occurrences_in(statement);
    std::erase_if(atoms, [](syntax::Occurrence const& one) { return one.role != syntax::Occurrence::Role::positive; });
    std::vector<std::string_view> lone;
    for (syntax::Occurrence const& atom : atoms) {
        Node const& function = (*atom.atom)[0];
        if (function.parts.size() != 1 || !predicates.is_open(atom.predicate)) continue;
        std::vector<std::string_view> const own = syntax::variables_of(function);
        auto const multiplies = [&](syntax::Occurrence const& other) {
            return std::ranges::any_of(syntax::variables_of(*other.atom), [&](std::string_view variable) {
                return uses[variable] > 1 && std::ranges::count(own, variable) == 0;
            });
        };
        if (std::ranges::none_of(atoms, multiplies)) continue;
        for (Node const& argument : function[0].parts) {
            if (argument.kind == Kind::variable && uses[argument.text] == 1) lone.push_back(argument.text);
        }
    }
    return lone;
}

}  // namespace bvasp::core
