#include "theory/smt_writer.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

namespace bvasp::core {
namespace {

constexpr std::string_view source =
    "An answer-set program, translated by lp2bv of the bvasp project after Nguyen, Janhunen and Niemela, "
    "Translating Answer-Set Programs into Bit-Vector Logic (2011).";

}  // namespace

void SmtWriter::begin(bool produce_models) {
    if (smt1()) {
        out_ << "(benchmark lp2bv\n:source { " << source
             << " }\n:status unknown\n:category { crafted }\n:logic QF_BV\n";
        return;
    }
    // boolector warns on its standard output if anything comes before set-logic.
    if (produce_models) out_ << "(set-option :produce-models true)\n";
    bool const differences = dialect_ == Dialect::difference && theory_.integers().has_only_differences();
    out_ << "(set-logic "
         << (!integers()   ? "QF_BV"
             : differences ? "QF_IDL"
                           : "QF_LIA")
         << ")\n(set-info :smt-lib-version 2.6)\n(set-info :source |" << source
         << "|)\n(set-info :category \"crafted\")\n(set-info :status unknown)\n";
    if (integers()) out_ << "(declare-fun z () Int)\n";  // Stands for 0, as only differences can be stated.
}

void SmtWriter::catch_up() {
    IdRange<Node> const fresh(std::exchange(nodes_, theory_.node_count()), theory_.node_count());
    for (Node const node : fresh) {
        if (theory_.kind(node) == Theory::Kind::symbol) declare_symbol(node);
    }
    for (RankId const id : IdRange<RankId>(std::exchange(ranks_, theory_.rank_count()), theory_.rank_count())) {
        open_number_declaration();
        print_rank({id}, 0);
        close_number_declaration(theory_.rank_symbol(id).width);
    }
    defined_sums_.resize(theory_.sum_count());
    for (Node const node : fresh) {
        if (theory_.kind(node) == Theory::Kind::at_least) define_sum(theory_.bound(node).sum);
    }
    IntegerSystem<Term> const& system = theory_.integers();
    for (IntegerId const id :
         IdRange<IntegerId>(std::exchange(variables_, system.variables.size()), system.variables.size()))
        declare_integer(id);
    for (; constraints_ < system.constraints.size(); ++constraints_) assert_linear(system.constraints[constraints_]);
    for (; definitions_ < theory_.definitions().size(); ++definitions_) {
        open_assertion();
        out_ << (smt1() ? "(iff " : "(= ");
        print(theory_.definitions()[definitions_].first);
        out_ << ' ';
        print(theory_.definitions()[definitions_].second);
        out_ << ')';
        close_assertion();
    }
    for (; clauses_ < theory_.clauses().size(); ++clauses_) {
        auto const clause = theory_.clauses()[clauses_];
        if (clause.size() <= 1) {
            assert_term(clause.empty() ? Term::never() : clause[0]);
            continue;
        }
        open_assertion();
        out_ << "(or";
        for (Term const term : clause) {
            out_ << ' ';
            print(term);
        }
        out_ << ')';
        close_assertion();
    }
}

void SmtWriter::assert_term(Term term) {
    open_assertion();
    print(term);
    close_assertion();
}

void SmtWriter::check_sat() { out_ << (smt1() ? ":formula true\n" : "(check-sat)\n"); }

bool SmtWriter::get_atom_values() {
    bool any = false;
    for (Node const node : IdRange<Node>(1, theory_.node_count())) {
        if (theory_.kind(node) != Theory::Kind::symbol || theory_.role(node) != Role::atom) continue;
        out_ << (std::exchange(any, true) ? " " : "(get-value (");
        print_symbol(node);
    }
    if (integers() && !theory_.integers().empty()) {
        out_ << " z";
        for (IntegerId const id : theory_.integers().ids()) out_ << " i" << index(id);
    }
    if (any) out_ << "))\n";
    return any;
}

void SmtWriter::end() { out_ << (smt1() ? ")\n" : "(exit)\n"); }

void SmtWriter::declare_symbol(Node node) {
    out_ << (smt1() ? ":extrapreds ((" : "(declare-fun ");
    print_symbol(node);
    out_ << (smt1() ? "))\n" : " () Bool)\n");
}

void SmtWriter::close_number_declaration(std::uint32_t width) {
    if (integers()) {
        out_ << " () Int)\n";
    } else {
        out_ << (smt1() ? " BitVec[" : " () (_ BitVec ") << width << (smt1() ? "]))\n" : "))\n");
    }
}

std::uint32_t SmtWriter::width(SumId sum) const {
    return static_cast<std::uint32_t>(std::bit_width(static_cast<std::uint64_t>(theory_.largest_value(sum))));
}

// The paper's native translation of a weight body: each partial sum s_i is s_(i-1), plus a weight if a literal holds.
void SmtWriter::define_sum(SumId sum) {
    if (defined_sums_[sum]) return;
    defined_sums_[sum] = true;
    std::size_t count = 0;
    for (Addend const& addend : theory_.addends(sum)) {
        open_number_declaration();
        print_partial_sum(sum, ++count);
        close_number_declaration(width(sum));
        for (bool const holds : {true, false}) {
            open_assertion();
            out_ << (smt1() ? "(implies " : "(=> ");
            print(addend.term ^ !holds);
            print_sum_step(sum, count, holds ? addend.weight : 0);
            out_ << ')';
            close_assertion();
        }
    }
}

void SmtWriter::print_sum_step(SumId sum, std::size_t count, Weight weight) {
    out_ << (integers() ? " (= (- " : " (= ");
    print_partial_sum(sum, count);
    out_ << ' ';
    if (integers()) {
        print_partial_sum(sum, count - 1);
        out_ << ") " << weight;
    } else if (count == 1) {
        print_constant(weight, width(sum));
    } else if (weight == 0) {
        print_partial_sum(sum, count - 1);
    } else {
        out_ << "(bvadd ";
        print_partial_sum(sum, count - 1);
        out_ << ' ';
        print_constant(weight, width(sum));
        out_ << ')';
    }
    out_ << ')';
}

void SmtWriter::print_partial_sum(SumId sum, std::size_t count) {
    if (count == 0) {
        out_ << 'z';
    } else {
        out_ << 's' << index(sum) + 1 << '_' << count;
    }
}

void SmtWriter::print_below(SumBound bound) {
    out_ << (integers() ? "(< (- " : "(bvult ");
    print_partial_sum(bound.sum, theory_.addends(bound.sum).size());
    out_ << (integers() ? " z) " : " ");
    print_constant(bound.bound, width(bound.sum));
    out_ << ')';
}

void SmtWriter::print(Term term) {  // NOLINT(misc-no-recursion): named terms nest a few levels at most
    Node const node = term.id();
    Theory::Kind const kind = theory_.kind(node);
    if (kind == Theory::Kind::falsity) {
        out_ << (term.negated() ? "true" : "false");
        return;
    }
    // A disjunction is stored, and a bound is printed, as the negation of something.
    bool const inverted = kind == Theory::Kind::at_least || theory_.from_disjunction(node);
    if (term.negated() != inverted) out_ << "(not ";
    if (kind == Theory::Kind::symbol) {
        print_symbol(node);
    } else if (kind == Theory::Kind::at_least) {
        print_below(theory_.bound(node));
    } else if (kind == Theory::Kind::conjunction) {
        out_ << (inverted ? "(or" : "(and");
        for (Term const operand : theory_.operands(node)) {
            out_ << ' ';
            print(operand ^ inverted);
        }
        out_ << ')';
    } else {
        print_comparison(node);
    }
    if (term.negated() != inverted) out_ << ')';
}

void SmtWriter::print_symbol(Node node) {
    constexpr std::array<std::string_view, 5> prefixes{"a", "bd", "ext", "int", "t"};
    out_ << prefixes.at(static_cast<std::size_t>(theory_.role(node))) << theory_.number(node);
}

void SmtWriter::print_constant(Weight value, std::uint32_t width) {
    if (integers() && value < 0) {
        out_ << "(- " << -value << ')';
    } else if (integers()) {
        out_ << value;
    } else {
        out_ << (smt1() ? "bv" : "(_ bv") << value << (smt1() ? '[' : ' ') << width << (smt1() ? ']' : ')');
    }
}

void SmtWriter::print_rank(Rank rank, std::uint32_t width) {
    bool const adds = rank.plus_one && !integers();
    if (adds) out_ << "(bvadd ";
    if (rank.id != RankId{}) {
        out_ << 'x' << theory_.rank_symbol(rank.id).number;
    } else if (integers()) {
        out_ << 'z';
    } else {
        print_constant(0, width);
    }
    if (!adds) return;
    out_ << ' ';
    print_constant(1, width);
    out_ << ')';
}

void SmtWriter::print_comparison(Node node) {
    auto const [a, b] = theory_.compared(node);
    std::uint32_t const width = std::max(theory_.rank_symbol(a.id).width, theory_.rank_symbol(b.id).width);
    std::string_view const less = integers() ? "(< " : "(bvult ";
    out_ << (theory_.kind(node) == Theory::Kind::less ? less : "(= ") << (integers() ? "(- " : "");
    print_rank(a, width);
    out_ << ' ';
    print_rank(b, width);
    if (integers()) {
        out_ << ") ";
        print_constant((b.plus_one ? 1 : 0) - (a.plus_one ? 1 : 0), width);
    }
    out_ << ')';
}

}  // namespace bvasp::core
