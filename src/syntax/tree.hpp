// The syntax tree of one statement. It holds views into the program's text, so each node knows its place, and a
// rewriting is a list of edits to that text.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace bvasp::syntax {

/// Each comment lists the parts of such a node, after its word if it has one.
enum class Kind : std::uint8_t {
    nothing,  // An optional part that is left out.

    // Terms.
    number,
    string,
    extreme,  // #inf or #sup.
    variable,
    anonymous,
    function,     // The name; a tuple for each alternative of a pool. A constant has none.
    call,         // The same for `@name(...)`.
    parentheses,  // A tuple for each alternative. One term without a comma is just that term.
    absolute,     // A term for each alternative.
    unary,        // The operator; a term.
    chain,        // Terms with an operation between each two. All have one precedence, and apply from the left.
    operation,    // The operator.
    tuple,        // "," if it ends with a comma; terms.

    // Literals, and what else stands in heads and bodies.
    atom,         // "-" for classical negation; a function.
    boolean,      // #true or #false.
    comparison,   // Terms with an operation between each two.
    negation,     // What follows `not`.
    conditional,  // A literal, a conjunction.
    conjunction,  // The `:-`, `:~` or `:` that opens it, if any; literals, and in a body also aggregates and the like.
    disjunction,  // Literals and conditionals.
    aggregate,    // The function, or none for a set; a guard or nothing, elements, a guard or nothing.
    guard,        // The relation, if it is written; a term.
    elements,     // Conditionals in a set, and otherwise elements. Its text has the braces.
    element,      // A tuple or a cost; a conditional in a head aggregate, and otherwise a conjunction.
    theory_atom,  // A function, elements or nothing, a guard or nothing.
    theory_term,  // A leaf for each token, since only the theory says how its operators bind.
    separator,    // In a theory term, a bracket or a comma.
    cost,         // A weight, a priority or nothing, a tuple.

    // Statements. Their texts reach to the full stop, or to the bracket after that.
    rule,               // A head or nothing, a conjunction.
    plain_fact,         // A fact without pools, intervals and arithmetic, which was passed over. It has no parts.
    weak_constraint,    // A conjunction, a cost.
    optimize,           // The keyword; elements.
    show_nothing,       // `#show.`
    show_signature,     // An atom without arguments, a number.
    show_term,          // A term, a conjunction.
    defined,            // As show_signature.
    project_signature,  // As show_signature.
    project_atom,       // An atom, a conjunction.
    edge,               // Parentheses, a conjunction.
    heuristic,          // An atom, a conjunction, a cost whose tuple is the modifier.
    external,           // An atom, a conjunction, a term or nothing.
    constant,           // The name; a term, a function (default or override) or nothing.
    script,             // The language.
    include,            // A string, or a function for `<name>`.
    program,            // A function.
    theory,             // The name; a function for each atom that it defines.
    unparsed,           // Malformed, or nested too deeply for us. The grounder will judge it.
};

struct Node {
    Kind kind = Kind::nothing;
    std::string_view text{};  // As written, from the first token to the last.
    std::string_view word{};
    std::vector<Node> parts{};

    Node const& operator[](std::size_t position) const { return parts[position]; }
    [[nodiscard]] bool exists() const { return kind != Kind::nothing; }
};

/// Calls `visit` with the node and all below it, parents first. Where that returns false, the parts are passed over.
template <class Visit>
void walk(Node const& root, Visit visit) {
    for (std::vector<Node const*> open{&root}; !open.empty();) {
        Node const& node = *open.back();
        open.pop_back();
        if (!visit(node)) continue;
        for (std::size_t i = node.parts.size(); i-- > 0;) open.push_back(&node.parts[i]);
    }
}

}  // namespace bvasp::syntax
