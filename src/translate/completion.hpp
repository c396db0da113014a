// Clark's completion, the paper's CC(P): its models are the supported models of the rules.
//
// In a theory of Style::named every atom is a symbol, and the formulas are the paper's four cases. In one of
// Style::fused an atom that its rules determine is simply the term for "one of my bodies holds". Symbols remain for
// what is chosen, and for one atom on each cycle of definitions. Equal definitions then merge, and the bit-blaster
// drops those that nobody reads.
//
// The paper has no disjunctions. Here a disjunction supports a head atom if its other head atoms are false.
#pragma once

#include <optional>

#include <absl/container/flat_hash_map.h>

#include "base/intern.hpp"
#include "base/tuning.hpp"
#include "program/implications.hpp"
#include "theory/theory.hpp"
#include "translate/factoring.hpp"

namespace bvasp::core {

class Completion {
public:
    /// What the completion leaves to others.
    struct Omissions {
        bool large_constraints = false;  // They are listed in deferred().
        bool support_on_loops = false;   // In components without head cycles. Vertex elimination states it anyway.
    };

    /// Adds the completion to an empty theory.
    Completion(Structure const& structure, Theory& theory, Tuning const& tuning, Omissions omissions);
    /// Adds that of the rules which the structure has gained.
    void extend();

    [[nodiscard]] Structure const& structure() const { return structure_; }
    [[nodiscard]] Theory& theory() const { return theory_; }
    [[nodiscard]] Tuning const& tuning() const { return tuning_; }

    [[nodiscard]] Term holds(Literal literal) const { return atoms_[literal.id()] ^ literal.negated(); }
    [[nodiscard]] Term holds(Atom atom) const { return atoms_[atom]; }
    Term all_hold(std::span<Literal const> literals);
    /// The paper's bd_r.
    Term body(RuleId id);
    /// The rule's body holds, and, in a disjunction, no other head atom does.
    Term supports(RuleId id, Atom head);
    /// Some rule supports the atom. If `external`, only rules without premises count.
    Term any_support(Atom atom, bool external = false);
    /// A sum of literals, with the at-most-one groups that the program shows among them.
    Sum sum(std::span<Literal const> literals, std::span<Weight const> weights, bool grouped);
    /// The caller must hold the theory's lock while it uses them. All other members take that themselves.
    Implications& implications();

    /// The atoms that are symbols. Their values determine all others.
    [[nodiscard]] std::vector<Atom> const& free_atoms() const { return free_atoms_; }
    /// The nodes that the terms of the atoms rest on, each after its operands.
    [[nodiscard]] std::vector<Node> const& atom_nodes() const { return atom_nodes_; }

    /// Constraints that are not in the theory.
    [[nodiscard]] std::vector<RuleId> const& deferred() const { return deferred_; }
    /// The rule as a classical implication.
    void add_implication(RuleId id);
    [[nodiscard]] bool omits_support(Atom atom) const { return support_omitted_[atom]; }
    /// States the support that was omitted on these loops, for strategies that select no rules.
    void restore_support(Component component);

private:
    [[nodiscard]] bool is_determined(Atom atom) const;
    bool implies_own_support(Atom atom);
    void make_symbol(Atom atom);
    void name_atoms(Extent since);
    void fuse_atoms(Extent since);
    void list_atom_nodes(Extent since);
    void fuse_from(Atom root);
    Term definition(Atom atom);

    Term unnamed_body(Rule const& rule);
    Term others_false(RuleId id, Atom head);
    void add_support(Atom atom);

    Structure const& structure_;
    RuleSet const& rules_;
    Theory& theory_;
    Tuning const& tuning_;
    Omissions omissions_;
    Extent extent_;
    Table<Atom, Term> atoms_;
    Valuation<Atom> defined_;  // By an equivalence, which covers both the rules and the support.
    Valuation<Atom> support_omitted_;
    Valuation<Atom> entered_;
    Table<RuleId, Term> bodies_;
    Interner<RuleId> known_heads_;
    Table<RuleId, RuleId> same_heads_;  // For a disjunction, the first that was seen with its head.
    absl::flat_hash_map<std::uint64_t, Term> others_false_;
    std::optional<Implications> implications_;
    std::optional<Factoring> factoring_;
    std::vector<Factoring::Body> factors_;
    std::vector<Atom> free_atoms_;
    std::vector<RuleId> deferred_;
    std::vector<Node> atom_nodes_;
    Valuation<Node> listed_;
    std::vector<Term> literals_;
    std::vector<Term> alternatives_;
};

}  // namespace bvasp::core
