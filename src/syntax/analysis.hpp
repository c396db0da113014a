// The variables and predicates of statements.
#pragma once

#include <string>

#include "syntax/tree.hpp"

namespace bvasp::syntax {

/// The named variables in the node, each once, in the order of the text.
std::vector<std::string_view> variables_of(Node const& node);
/// Likewise those of a body that are global: they occur outside its elements and conditional literals.
std::vector<std::string_view> global_variables_of(Node const& body);

struct Predicate {
    std::string name;  // With a "-" for classical negation.
    std::size_t arity;

    [[nodiscard]] std::string text() const { return name + "/" + std::to_string(arity); }
    bool operator==(Predicate const&) const = default;
    bool operator<(Predicate const& other) const {
        return name != other.name ? name < other.name : arity < other.arity;
    }
};

struct Occurrence {
    enum class Role : std::uint8_t {
        derived,   // In a head, which must hold if the body does.
        chosen,    // In a head aggregate, or declared external.
        positive,  // A plain atom in a body.
        other,     // Under `not`, in an aggregate or in a condition.
    };
    Predicate predicate;
    Role role;
    Node const* atom;

    [[nodiscard]] bool in_head() const { return role == Role::derived || role == Role::chosen; }
};

/// The atoms of a statement. An atom with a pool of arguments occurs once for each alternative.
std::vector<Occurrence> occurrences_in(Node const& statement);

}  // namespace bvasp::syntax
