// Edits that make the grounder tell more about a program, and leave its answer sets as they are.
#pragma once

#include "bvasp/explain.hpp"
#include "syntax/text.hpp"
#include "syntax/tree.hpp"

namespace bvasp::core {

/// The names of all atoms and shown terms that such edits add start with this.
constexpr std::string_view probe_prefix = "__bvasp_probe_";

inline bool is_probe(std::string_view output) { return output.starts_with(probe_prefix); }

/// A name that is unique to a role and a statement. With a predicate of its own, a probe adds no dependency between
/// statements.
std::string probe_name(std::string_view role, std::size_t statement);

/// The output of a probe with such a name, taken apart.
struct ProbeText {
    /// Nothing for any other output.
    static std::optional<ProbeText> read(std::string_view output);
    /// The arguments one by one.
    [[nodiscard]] std::vector<std::string> values() const;

    std::string_view role;
    std::size_t number = 0;
    std::string_view arguments{};  // With commas between them.
};

/// NAME(A,B), or NAME alone.
std::string atom_text(std::string_view name, std::vector<std::string_view> const& arguments);
/// NAME(X1,X2)
std::string most_general_atom(std::string_view name, std::size_t arity);

Statement statement_at(syntax::Node const& node, std::string const& file, syntax::Locator& locate);

/// Makes the literal the last of a body. `opening` is what starts such a body, if it is absent.
void append_to_body(syntax::Edits& edits, syntax::Node const& body, std::string_view opening, std::string_view literal);

/// A weak constraint, or an element of `#minimize` or `#maximize`.
struct CostSource {
    syntax::Node const* whole;
    syntax::Node const* cost;
    syntax::Node const* body;
    bool maximizes;

    /// The weight, the priority and the terms.
    [[nodiscard]] std::size_t arity() const { return 2 + (*cost)[2].parts.size(); }
    /// Makes the literal the last of its body or condition.
    void append(syntax::Edits& edits, std::string_view literal) const;
    /// On one line, with a further literal in its body.
    [[nodiscard]] std::string as_weak_constraint(std::string_view literal) const;
    /// On one line, a rule that derives NAME(WEIGHT,PRIORITY,TERMS), perhaps with a further literal in its body.
    [[nodiscard]] std::string as_rule_for(std::string_view name, std::string_view literal = {}) const;
    /// That rule, and a weak constraint on its head. Together they have the same costs.
    [[nodiscard]] std::string by_way_of(std::string_view name, std::string_view literal = {}) const;
};
/// None for a statement of another kind.
std::vector<CostSource> cost_sources_of(syntax::Node const& statement);

}  // namespace bvasp::core
