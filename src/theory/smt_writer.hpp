// Writing a theory for SMT solvers.
#pragma once

#include "base/printer.hpp"
#include "theory/theory.hpp"

namespace bvasp::core {

/// The SMT-LIB 2 output keeps to what z3, cvc5 and boolector all accept: declare-fun, plain names, binary bvadd,
/// and no empty conjunction. Atom text never appears in it.
class SmtWriter {
public:
    enum class Dialect { bit_vector, bit_vector_smt1, difference, linear };

    /// The theory must be of Style::named, which keeps its terms shallow.
    SmtWriter(Theory const& theory, Dialect dialect, Printer& out) : theory_(theory), dialect_(dialect), out_(out) {}

    void begin(bool produce_models);
    /// Writes the declarations and assertions that the theory has gained.
    void catch_up();
    void assert_term(Term term);
    void check_sat();
    /// Asks for the values of all atom symbols, and of integers that are no bit vectors. Returns false, and asks
    /// nothing, if there are none.
    bool get_atom_values();
    void end();

private:
    [[nodiscard]] bool smt1() const { return dialect_ == Dialect::bit_vector_smt1; }
    [[nodiscard]] bool integers() const { return dialect_ >= Dialect::difference; }
    [[nodiscard]] std::uint32_t width(SumId sum) const;

    void open_assertion() { out_ << (smt1() ? ":assumption " : "(assert "); }
    void close_assertion() { out_ << (smt1() ? "\n" : ")\n"); }
    void open_number_declaration() { out_ << (smt1() ? ":extrafuns ((" : "(declare-fun "); }
    void close_number_declaration(std::uint32_t width);
    void declare_symbol(Node node);
    void define_sum(SumId sum);

    void print(Term term);
    void print_symbol(Node node);
    void print_constant(Weight value, std::uint32_t width);
    void print_rank(Rank rank, std::uint32_t width);
    void print_comparison(Node node);
    void print_partial_sum(SumId sum, std::size_t count);
    void print_sum_step(SumId sum, std::size_t count, Weight weight);
    void print_below(SumBound bound);
    void declare_integer(IntegerId id);
    void assert_linear(IntegerSystem<Term>::Constraint const& constraint);
    void print_in_integers(IntegerSystem<Term>::Constraint const& constraint);
    void print_in_bit_vectors(IntegerSystem<Term>::Constraint const& constraint);

    Theory const& theory_;
    Dialect dialect_;
    Printer& out_;
    std::size_t nodes_ = 1;
    std::size_t ranks_ = 1;
    std::size_t variables_ = 1;
    std::size_t constraints_ = 0;
    std::size_t definitions_ = 0;
    std::size_t clauses_ = 0;
    Table<SumId, bool> defined_sums_;
};

}  // namespace bvasp::core
