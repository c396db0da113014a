// The integers of a theory in SMT-LIB 2.
//
// Integer N is the symbol iN. As a bit vector it is the distance from the lower bound, and has the atoms of its digits
// for bits. As an integer it is iN - z, and those atoms mean nothing.
#include <bit>

#include "theory/smt_writer.hpp"

namespace bvasp::core {

void SmtWriter::declare_integer(IntegerId id) {
    auto const& [lower, upper, bits] = theory_.integers().variables[id];
    open_number_declaration();
    out_ << 'i' << index(id);
    close_number_declaration(static_cast<std::uint32_t>(bits.size()));
    assert_linear({Term::always(), false, {{id, -1}}, -upper});
    if (integers()) return assert_linear({Term::always(), false, {{id, 1}}, lower});
    for (std::size_t i = 0; i < bits.size(); ++i) {
        out_ << "(assert (= ";
        print(bits[i]);
        out_ << " (= ((_ extract " << i << ' ' << i << ") i" << index(id) << ") (_ bv1 1))))\n";
    }
}

void SmtWriter::assert_linear(IntegerSystem<Term>::Constraint const& constraint) {
    out_ << (constraint.strict ? "(assert (= " : "(assert (=> ");
    print(constraint.condition);
    out_ << ' ';
    integers() ? print_in_integers(constraint) : print_in_bit_vectors(constraint);
    out_ << "))\n";
}

void SmtWriter::print_in_integers(IntegerSystem<Term>::Constraint const& constraint) {
    if (constraint.is_difference()) {
        std::array<std::string, 2> sides{"z", "z"};
        for (auto const [id, weight] : constraint.terms) sides.at(weight > 0 ? 0 : 1) = "i" + std::to_string(index(id));
        out_ << "(>= (- " << sides[0] << ' ' << sides[1] << ") ";
    } else {
        out_ << "(>= (+ 0";
        for (auto const [id, weight] : constraint.terms) {
            out_ << " (* ";
            print_constant(weight, 0);
            out_ << " (- i" << index(id) << " z))";
        }
        out_ << ") ";
    }
    print_constant(constraint.bound, 0);
    out_ << ')';
}

// What is negative goes to the other side, and the width holds either side's largest value, so nothing wraps.
void SmtWriter::print_in_bit_vectors(IntegerSystem<Term>::Constraint const& constraint) {
    auto const& variables = theory_.integers().variables;
    Weight bound = constraint.bound;
    std::uint64_t largest = 0;
    for (auto const [id, weight] : constraint.terms) {
        bound -= weight * variables[id].lower;
        largest += static_cast<std::uint64_t>(std::abs(weight)) * ((std::uint64_t{1} << variables[id].bits.size()) - 1);
    }
    auto const width =
        static_cast<std::uint32_t>(std::bit_width(largest + static_cast<std::uint64_t>(std::abs(bound))) + 1);
    out_ << "(bvuge";
    for (Weight const side : {1, -1}) {
        std::size_t open = 0;
        for (auto const [id, weight] : constraint.terms) {
            if (side * weight < 0) continue;
            ++open;
            out_ << (side * weight == 1 ? " (bvadd " : " (bvadd (bvmul ");
            if (side * weight != 1) print_constant(side * weight, width);
            out_ << "((_ zero_extend " << width - variables[id].bits.size() << ") i" << index(id)
                 << (side * weight == 1 ? ")" : "))");
        }
        out_ << ' ';
        print_constant(std::max<Weight>(0, -side * bound), width);
        out_ << std::string(open, ')');
    }
    out_ << ')';
}

}  // namespace bvasp::core
