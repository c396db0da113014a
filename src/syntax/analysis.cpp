#include "syntax/analysis.hpp"

#include <set>

namespace bvasp::syntax {
namespace {

using Role = Occurrence::Role;

std::vector<std::string_view> collect_variables(Node const& root, bool only_global) {
    std::vector<std::string_view> variables;
    std::set<std::string_view> seen;
    walk(root, [&](Node const& node) {
        if (node.kind == Kind::variable && seen.insert(node.text).second) variables.push_back(node.text);
        return !only_global || (node.kind != Kind::elements && node.kind != Kind::conditional);
    });
    return variables;
}

void add_atom(Node const& atom, Role role, std::vector<Occurrence>& found) {
    std::string const name = std::string(atom.word).append(atom[0].word);
    if (atom[0].parts.empty()) found.push_back({{name, 0}, role, &atom});
    for (Node const& tuple : atom[0].parts) found.push_back({{name, tuple.parts.size()}, role, &atom});
}

void add_atoms_below(Node const& root, std::vector<Occurrence>& found) {
    walk(root, [&](Node const& node) {
        if (node.kind == Kind::atom) add_atom(node, Role::other, found);
        return node.kind != Kind::atom;
    });
}

void add_head(Node const& head, std::vector<Occurrence>& found) {
    Role const role = head.kind == Kind::aggregate ? Role::chosen : Role::derived;
    walk(head, [&](Node const& node) {
        bool const is_read = node.kind == Kind::conjunction || node.kind == Kind::negation;
        if (is_read) add_atoms_below(node, found);
        if (node.kind == Kind::atom) add_atom(node, role, found);
        return !is_read && node.kind != Kind::atom;
    });
}

}  // namespace

std::vector<std::string_view> variables_of(Node const& node) { return collect_variables(node, false); }

std::vector<std::string_view> global_variables_of(Node const& body) { return collect_variables(body, true); }

std::vector<Occurrence> occurrences_in(Node const& statement) {
    std::vector<Occurrence> found;
    if (statement.kind == Kind::rule) add_head(statement[0], found);
    if (statement.kind == Kind::external) add_atom(statement[0], Role::chosen, found);
    if (statement.kind == Kind::optimize) add_atoms_below(statement, found);
    for (Node const& body : statement.parts) {
        if (body.kind != Kind::conjunction) continue;
        for (Node const& literal : body.parts)
            literal.kind == Kind::atom ? add_atom(literal, Role::positive, found) : add_atoms_below(literal, found);
    }
    return found;
}

}  // namespace bvasp::syntax
