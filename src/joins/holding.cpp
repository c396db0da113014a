// NOLINTBEGIN(misc-no-recursion): expressions are small
#include "joins/holding.hpp"

#include "joins/buckets.hpp"

namespace bvasp::joins {
namespace {

using core::HeldConstraint;

/// Calls `visit(variable, value)` for each cell of the factors' relations.
template <class Visit>
void for_cells(Factors const& factors, Visit visit) {
    for (Factor const& factor : factors) {
        if (!factor.relation) continue;
        for (Row const row : factor.relation->tuples.rows()) {
            Variables rest = factor.variables;
            for (Value const value : factor.relation->tuples[row]) {
                visit(static_cast<Variable>(std::countr_zero(rest)), value);
                rest &= rest - 1;
            }
        }
    }
}

class Holder {
public:
    Holder(Factors const& factors, Evaluator const& evaluate) : evaluate_(evaluate) {
        for_cells(factors, [&](Variable variable, Value value) {
            if (!is_integer(value)) integers_ &= ~only(variable);
            if (value <= 0) positive_ &= ~only(variable);
        });
    }

    /// Returns false, and adds nothing, unless the comparison can be a test.
    bool add_test(Comparison const& comparison) {
        std::vector<std::pair<Expression const*, Expression const*>> pairs;
        if (!add_pairs(comparison.left, comparison.right, pairs)) return false;
        Order const allowed = comparison.allowed;
        HeldConstraint::Test test{{}, {}, (allowed & less) != 0, (allowed & equal) != 0, (allowed & greater) != 0};
        for (auto const& [left, right] : pairs) {
            test.left.push_back(formula_of(*left));
            test.right.push_back(formula_of(*right));
            if (allowed != equal) continue;
            solve(*left, test.right.back());
            solve(*right, test.left.back());
        }
        result_.tests.push_back(std::move(test));
        return true;
    }

    /// After all tests.
    HeldConstraint with_tables(Factors const& relations) && {
        rank_symbols(relations);
        auto const renumber = [&](HeldConstraint::Formula& formula) {
            for (auto& [operation, number] : formula)
                number = operation == core::Operation::constant ? number_of(number) : number;
        };
        for (HeldConstraint::Test& test : result_.tests) {
            std::ranges::for_each(test.left, renumber);
            std::ranges::for_each(test.right, renumber);
        }
        for (HeldConstraint::Solution& solution : result_.solutions) renumber(solution.formula);
        for (Factor const& factor : relations) {
            Relation const& relation = *factor.relation;
            auto& table = result_.tables.emplace_back(
                HeldConstraint::Table{relation.columns.size(), relation.variables, {}, relation.literals});
            for (Row const row : relation.tuples.rows()) {
                for (Value const value : relation.tuples[row]) table.cells.push_back(number_of(value));
            }
        }
        return std::move(result_);
    }

private:
    using Kind = Expression::Kind;

    [[nodiscard]] Value constant(Expression const& term) const { return evaluate_(term, Binding{}); }

    [[nodiscard]] bool is_always_integer(Expression const& term) const {
        if (term.kind == Kind::variable) return (integers_ & only(term.number)) != 0;
        if (term.kind == Kind::constant) return is_integer(constant(term));
        if (term.kind == Kind::function) return false;
        if ((term.kind == Kind::divide || term.kind == Kind::modulo) && !is_always_positive(term.operands[1]))
            return false;
        return std::ranges::all_of(term.operands, [&](Expression const& one) { return is_always_integer(one); });
    }

    [[nodiscard]] bool is_always_positive(Expression const& term) const {
        return term.kind == Kind::variable ? (positive_ & only(term.number)) != 0
                                           : term.kind == Kind::constant && constant(term) > 0;
    }

    // Functions of one name and length are compared by their arguments.
    bool add_pairs(Expression const& left, Expression const& right,
                   std::vector<std::pair<Expression const*, Expression const*>>& pairs) const {
        if (left.kind == Kind::function && evaluate_.have_one_shape(left, right)) {
            for (std::size_t i = 0; i < left.operands.size(); ++i) {
                if (!add_pairs(left.operands[i], right.operands[i], pairs)) return false;
            }
            return true;
        }
        auto const is_defined = [&](Expression const& term) {
            return term.kind == Kind::variable || term.kind == Kind::constant || is_always_integer(term);
        };
        pairs.emplace_back(&left, &right);
        return is_defined(left) && is_defined(right);
    }

    void append(Expression const& term, HeldConstraint::Formula& formula) const {
        for (Expression const& operand : term.operands) append(operand, formula);
        formula.push_back({term.kind, term.kind == Kind::constant ? constant(term) : Value{term.number}});
    }

    [[nodiscard]] HeldConstraint::Formula formula_of(Expression const& term) const {
        HeldConstraint::Formula formula;
        append(term, formula);
        return formula;
    }

    // Solves `term = value` for each variable that lies only under sums and differences. Those can be undone even if
    // they wrap around.
    void solve(Expression const& term, HeldConstraint::Formula const& value) {
        if (term.kind == Kind::variable && (variables_in(value) & only(term.number)) == 0)
            result_.solutions.push_back({term.number, value});
        if (term.kind != Kind::add && term.kind != Kind::subtract) return;
        auto const combined = [](HeldConstraint::Formula a, HeldConstraint::Formula const& b, Kind operation) {
            a.insert(a.end(), b.begin(), b.end());
            a.push_back({operation});
            return a;
        };
        HeldConstraint::Formula const first = formula_of(term.operands[0]);
        bool const adds = term.kind == Kind::add;
        solve(term.operands[0], combined(value, formula_of(term.operands[1]), adds ? Kind::subtract : Kind::add));
        solve(term.operands[1], combined(adds ? value : first, adds ? first : value, Kind::subtract));
    }

    // Only the symbols that some test orders are sorted, since the grounder alone knows the order of some others.
    void rank_symbols(Factors const& relations) {
        Variables ordered = 0;
        for (HeldConstraint::Test const& test : result_.tests) {
            if (test.allows_less == test.allows_greater) continue;
            ordered |= variables_in(test);
            for (auto const* const side : {&test.left, &test.right}) {
                for (HeldConstraint::Formula const& formula : *side) {
                    if (!is_integer(formula[0].number)) ranks_[formula[0].number];
                }
            }
        }
        for_cells(relations, [&](Variable variable, Value value) {
            if ((ordered & only(variable)) != 0 && !is_integer(value)) ranks_[value];
        });
        std::vector<Value> symbols;
        symbols.reserve(ranks_.size());
        for (auto const& [symbol, rank] : ranks_) symbols.push_back(symbol);
        std::ranges::sort(symbols, [&](Value a, Value b) { return evaluate_.compare(a, b) < 0; });
        Value next = first_symbol;
        for (Value const symbol : symbols) ranks_[symbol] = evaluate_.compare(symbol, 0) < 0 ? -first_symbol : next++;
    }

    [[nodiscard]] Value number_of(Value value) const {
        if (is_integer(value)) return value;
        auto const rank = ranks_.find(value);
        return rank != ranks_.end() ? rank->second : value + first_symbol;
    }

    Evaluator const& evaluate_;
    Variables integers_ = ~Variables{0};  // The variables that have only such values, in each of their relations.
    Variables positive_ = ~Variables{0};
    absl::flat_hash_map<Value, Value> ranks_;
    HeldConstraint result_;
};

}  // namespace

std::optional<HeldConstraint> hold_back(Factors const& factors, double most_rows, Workbench const& bench) {
    Holder holder(factors, bench.evaluate);
    Factors relations;
    for (Factor const& factor : factors) {
        if (factor.relation) relations.push_back(factor);
        if (factor.relation || (factor.comparison != nullptr && holder.add_test(*factor.comparison))) continue;
        Factors own = domains_of(factors, factor.variables);
        own.push_back(factor);
        if (Join(own, bench.evaluate, bench.stop).estimate().results > most_rows) return std::nullopt;
        relations.push_back(factor_of(project(own, factor.variables, bench)));
    }
    return std::move(holder).with_tables(relations);
}

}  // namespace bvasp::joins
// NOLINTEND(misc-no-recursion)
