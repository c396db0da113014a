// Takes the ground program from clingo's grounder, as its observer, and puts it into a solver.
#pragma once

#include <optional>
#include <set>

#include "integers/theory_atoms.hpp"
#include "native/clingo_calls.hpp"
#include "native/statement_counts.hpp"
#include "session/access.hpp"
#include "session/session.hpp"

namespace bvasp::python {

class GroundProgram {
public:
    /// Our atom 1 is a fact, as clingo's solver literal 1 is true.
    static constexpr Literal truth = 1;

    GroundProgram(clingo_control_t* control, Solver& solver);
    /// With `replace`, clasp gets nothing.
    void observe(bool replace);

    [[nodiscard]] clingo_control_t* control() const { return control_; }
    [[nodiscard]] core::Program const& program() const { return session_.program(); }
    core::Program& edit() { return core::Access::edit(builder_); }
    /// For rules that have been added through edit(), in the place of the grounder.
    void count_own_rules(core::Extent since);
    /// An atom that the program has never mentioned is false.
    [[nodiscard]] Literal find(clingo_literal_t literal) const;
    [[nodiscard]] bool is_fact(clingo_literal_t literal) const {
        return literal > 0 && literal < std::ssize(facts_) && facts_[static_cast<std::size_t>(literal)];
    }
    /// As they are until the grounder next adds something.
    std::vector<SymbolicAtom> const& atoms();
    /// The program with its outputs by name, and with all instances of its constraints.
    [[nodiscard]] Program with_names() const;

    /// From now on it collects theory atoms.
    void expect_integers() {
        if (!theory_) theory_.emplace();
    }
    /// After that: text for the messages about those atoms.
    void keep_places(core::TheoryPlaces places) {
        if (theory_) std::ranges::move(places, std::back_inserter(theory_->places));
    }
    /// Interprets those that have come since the last call.
    /// Returns warnings.
    std::vector<std::string> take_integers(IntegerOptions const& options);

    /// What the observer is not told.
    void note_grounding() { atoms_.reset(); }
    void remove_costs();
    void remove_projection() { edit().projection.reset(); }
    void drop_assumptions();
    /// For the assumptions of a solve call, which the query gets by itself.
    void ignore_assumptions(bool ignore) { ignores_assumptions_ = ignore; }
    void show_only(std::set<std::string> const& signatures);
    [[nodiscard]] std::size_t shown_atoms() const { return shown_atoms_; }
    [[nodiscard]] bool has_empty_constraint() const { return has_empty_constraint_; }
    [[nodiscard]] StatementCounts const& statement_counts() const { return counts_; }

private:
    template <auto Member>
    struct Callback;
    using Atoms = clingo_atom_t const*;
    using Literals = clingo_literal_t const*;
    using Weighted = clingo_weighted_literal_t const*;

    core::Atom atom(clingo_atom_t number);
    core::Literal literal(clingo_literal_t number) { return core::Literal(atom(std::abs(number)), number < 0); }
    std::vector<core::Literal> literals(Literals numbers, std::size_t size);
    bool start_rule(bool choice, std::span<clingo_atom_t const> head);

    void rule(bool choice, Atoms head, std::size_t heads, Literals body, std::size_t size);
    void weight_rule(bool choice, Atoms head, std::size_t heads, clingo_weight_t bound, Weighted body,
                     std::size_t size);
    void minimize(clingo_weight_t priority, Weighted costs, std::size_t size);
    void project(Atoms atoms, std::size_t size);
    void output_atom(clingo_symbol_t symbol, clingo_atom_t number);
    void output_term(clingo_symbol_t symbol, Literals condition, std::size_t size);
    void external(clingo_atom_t number, clingo_external_type_t type);
    void assume(Literals assumed, std::size_t size);
    void heuristic(clingo_atom_t number, clingo_heuristic_type_t type, int bias, unsigned priority, Literals condition,
                   std::size_t size);
    void edge(int from, int to, Literals condition, std::size_t size);
    void theory_number(clingo_id_t id, int number);
    void theory_symbol(clingo_id_t id, char const* text);
    void theory_compound(clingo_id_t id, int name, clingo_id_t const* arguments, std::size_t size);
    void theory_element(clingo_id_t id, clingo_id_t const* terms, std::size_t size, Literals condition,
                        std::size_t length);
    void theory_atom(clingo_id_t number, clingo_id_t term, clingo_id_t const* elements, std::size_t size);
    void guarded_theory_atom(clingo_id_t number, clingo_id_t term, clingo_id_t const* elements, std::size_t size,
                             clingo_id_t guard, clingo_id_t right);

    clingo_control_t* control_;
    Builder& builder_;
    core::Session const& session_;
    bool replaces_ = false;
    bool has_empty_constraint_ = false;
    bool ignores_assumptions_ = false;
    StatementCounts counts_;
    std::vector<core::Atom> ours_;  // By clingo's number.
    std::vector<bool> facts_;       // Likewise.
    core::Draft draft_;
    std::optional<core::TheoryAtoms> theory_;
    std::optional<std::vector<SymbolicAtom>> atoms_;
    std::size_t shown_atoms_ = 0;
    std::set<std::pair<core::Literal, Weight>> removed_costs_;
};

}  // namespace bvasp::python
