// Bit-blasting: from a theory to clauses.
//
// A node gets a variable only when something reads it, and is defined only in the directions in which it is read
// (Plaisted and Greenbaum, 1986). So a gate's variable need not have the gate's value: only the symbols of a model
// count, and other terms must be evaluated from them. But giving every variable the value of its node satisfies
// all clauses, so whatever follows from the clauses holds of the terms.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <unordered_map>

#include "base/stop.hpp"
#include "circuit/sum_circuit.hpp"
#include "sat/integer_encoding.hpp"
#include "theory/theory.hpp"

namespace bvasp::core {

/// Takes bounds on sums as they are, in place of circuits.
class BoundSink {
public:
    BoundSink() = default;
    BoundSink(BoundSink const&) = delete;
    BoundSink& operator=(BoundSink const&) = delete;
    virtual ~BoundSink() = default;

    /// One direction of "out if and only if the weights of the true inputs reach the bound".
    virtual void add_bound(SumId sum, std::function<Groups()> const& inputs, Weight bound, Lit out,
                           Direction direction) = 0;
};

class Blaster {
public:
    /// With `bounds`, it builds no circuits, and skips the clauses that stand in for propagators. Without
    /// `integers`, it encodes those too.
    Blaster(Theory const& theory, ClauseSink& sink, Tuning const& tuning, BoundSink* bounds = nullptr,
            IntegerSink* integers = nullptr);

    /// Encodes the assertions that the theory has gained. If it is stopped, the blaster is of no further use.
    void catch_up(Stop const& stop = Stop());
    /// A literal that implies the term.
    Lit implying(Term term);
    /// Catches up, and puts such a literal for each term into `lits`.
    void implying(std::span<Term const> terms, std::vector<Lit>& lits);
    /// A literal that is equivalent to the term.
    Lit exact(Term term);
    /// As exact(), and quicker for many terms.
    void define_exactly(std::span<Term const> terms, Stop const& stop);
    /// The term's literal, if it has one already.
    [[nodiscard]] std::optional<Lit> existing(Term term) const {
        return has_lit(term.id()) ? std::optional(lit(term)) : std::nullopt;
    }
    /// The literals of the terms. Returns false if one has none yet.
    bool existing(std::span<Term const> terms, std::vector<Lit>& lits) const;
    /// A term that has this literal, or a constant if none does.
    [[nodiscard]] Term meaning(Lit lit) const {
        return index(lit.id()) < meanings_.size() ? meanings_[lit.id()] ^ lit.negated() : Term::never();
    }
    Bits const& bits(Rank rank);

private:
    static constexpr Lit no_lit = Lit::from_code(~std::uint32_t{0});

    [[nodiscard]] Lit lit(Term term) const { return lits_[term.id()] ^ term.negated(); }
    [[nodiscard]] bool has_lit(Node node) const { return index(node) < lits_.size() && lits_[node] != no_lit; }
    [[nodiscard]] bool inlined(Term operand) const;
    [[nodiscard]] bool skips(std::size_t clause) const { return bounds_ != nullptr && theory_.stands_in(clause); }
    void catch_up_on_clauses(Stop const& stop);
    void catch_up_on_integers(Stop const& stop);
    void grow();
    void assert_unit(Term term);
    void need(Term term);
    void need_operands(Term term);
    void allocate();
    void allocate(Node node);
    void define_needed(Stop const& stop);
    void define(Term term);
    void define_conjunction(Term term);
    void define_selection(Term term);
    void define_bound(Term term);
    [[nodiscard]] Groups exclusive_inputs(SumId sum) const;
    void make_circuit(SumId sum);

    Theory const& theory_;
    ClauseSink& sink_;
    Tuning const& tuning_;
    BoundSink* bounds_;
    IntegerEncoding encoding_{sink_, tuning_};
    IntegerSink& integers_;
    std::size_t variables_ = 1;
    std::size_t constraints_ = 0;
    std::size_t resources_ = 0;
    Table<Node, Lit> lits_;
    Table<Var, Term> meanings_;
    Table<Node, Term> twin_;          // A symbol and the gate that defines it share a variable.
    Table<Term, std::uint8_t> read_;  // The term's literal is, or is about to be, made to imply it.
    std::vector<Term> undefined_;
    std::size_t definitions_ = 0;
    std::size_t clauses_ = 0;
    Table<SumId, std::unique_ptr<SumCircuit>> circuits_;
    std::unordered_map<std::uint32_t, Bits> rank_bits_;
    std::vector<Lit> clause_;
};

}  // namespace bvasp::core
