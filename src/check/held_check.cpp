// Nested loops over the true rows. Those of each table are sorted by the variables that are known when its turn comes,
// so a binary search finds the ones that agree.
#include "check/held_check.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <limits>

namespace bvasp::core {
namespace {

class ViolationSearch {
public:
    ViolationSearch(HeldConstraint const& constraint, Interpretation const& model, Stop const& stop)
        : constraint_(constraint), stop_(stop) {
        for (HeldConstraint::Table const& table : constraint.tables) {
            Loop& loop = loops_.emplace_back(Loop{&table});
            for (std::uint32_t row = 0; row < table.literals.size(); ++row) {
                if (model[table.literals[row]]) loop.rows.push_back(row);
            }
        }
        Variables bound = 0;
        for (auto next = loops_.begin(); next != loops_.end(); ++next) {
            std::iter_swap(next, std::ranges::min_element(next, loops_.end(), {},
                                                          [&](Loop const& one) { return breadth(one, bound); }));
            prepare(*next, bound, next == loops_.begin());
            bound |= next->table->variables;
        }
    }

    bool finds_one(std::size_t depth = 0) {  // NOLINT(misc-no-recursion): once for each table
        if (depth == loops_.size()) return true;
        Loop& loop = loops_[depth];
        if (depth == 1) stop_.check();
        for (Known& known : loop.known) known.value = evaluate(known.formula);
        auto const order_of = [&](std::uint32_t row) {
            for (Known const& known : loop.known) {
                if (auto const order = (*loop.table)[row][known.column] <=> known.value; std::is_neq(order))
                    return order;
            }
            return std::strong_ordering::equal;
        };
        auto row =
            std::ranges::partition_point(loop.rows, [&](std::uint32_t one) { return std::is_lt(order_of(one)); });
        for (; row != loop.rows.end() && std::is_eq(order_of(*row)); ++row) {
            for (std::size_t column = 0; column < loop.variables.size(); ++column)
                values_.at(loop.variables[column]) = (*loop.table)[*row][column];
            auto const is_passed = [this](HeldConstraint::Test const* test) { return passes(*test); };
            if (std::ranges::all_of(loop.tests, is_passed) && finds_one(depth + 1)) return true;
        }
        return false;
    }

private:
    using Value = HeldConstraint::Value;
    using Variables = HeldConstraint::Variables;
    /// A column whose value the outer loops give.
    struct Known {
        std::size_t column;
        HeldConstraint::Formula formula;
        Value value = 0;
    };
    struct Loop {
        HeldConstraint::Table const* table;
        std::vector<std::uint32_t> rows{};
        std::vector<std::uint32_t> variables{};
        std::vector<Known> known{};
        std::vector<HeldConstraint::Test const*> tests{};
    };

    // It reads only the tests, and not the constraint's solutions, so that a fault in those shows.
    [[nodiscard]] std::optional<HeldConstraint::Formula> formula_for(std::uint32_t variable, Variables bound) const {
        if ((bound >> variable & 1U) != 0) return {{{Operation::variable, variable}}};
        for (HeldConstraint::Test const& test : constraint_.tests) {
            if (test.allows_less || test.allows_greater) continue;
            for (std::size_t i = 0; i < test.left.size(); ++i) {
                for (auto const& [one, other] :
                     {std::pair(&test.left[i], &test.right[i]), std::pair(&test.right[i], &test.left[i])}) {
                    if (one->size() == 1 && variables_in(*one) == Variables{1} << variable &&
                        (variables_in(*other) & ~bound) == 0)
                        return *other;
                }
            }
        }
        return std::nullopt;
    }

    // A guess at the rows that agree with the outer loops: each known column takes an equal root of their number.
    [[nodiscard]] double breadth(Loop const& loop, Variables bound) const {
        double unknown = 0;
        for (Variables rest = loop.table->variables; rest != 0; rest &= rest - 1)
            unknown += formula_for(static_cast<std::uint32_t>(std::countr_zero(rest)), bound) ? 0 : 1;
        double const width = std::max(1.0, static_cast<double>(loop.table->width));
        return loop.rows.empty() ? 0 : std::pow(static_cast<double>(loop.rows.size()), unknown / width);
    }

    void prepare(Loop& loop, Variables bound, bool is_first) const {
        for (Variables rest = loop.table->variables; rest != 0; rest &= rest - 1) {
            auto const variable = static_cast<std::uint32_t>(std::countr_zero(rest));
            if (auto formula = formula_for(variable, bound))
                loop.known.push_back({loop.variables.size(), std::move(*formula)});
            loop.variables.push_back(variable);
        }
        std::ranges::sort(loop.rows, [&](std::uint32_t a, std::uint32_t b) {
            for (Known const& known : loop.known) {
                Value const own = (*loop.table)[a][known.column];
                if (Value const other = (*loop.table)[b][known.column]; own != other) return own < other;
            }
            return false;
        });
        for (HeldConstraint::Test const& test : constraint_.tests) {
            Variables const missing = variables_in(test) & ~bound;
            if ((missing != 0 || is_first) && (missing & ~loop.table->variables) == 0) loop.tests.push_back(&test);
        }
    }

    bool passes(HeldConstraint::Test const& test) {
        for (std::size_t i = 0; i < test.left.size(); ++i) {
            Value const left = evaluate(test.left[i]);
            Value const right = evaluate(test.right[i]);
            if (left < right) return test.allows_less;
            if (left > right) return test.allows_greater;
        }
        return test.allows_equal;
    }

    static Value exact_result(Operation operation, Value a, Value b) {
        switch (operation) {
            case Operation::negate: return -b;
            case Operation::complement: return -b - 1;
            case Operation::absolute: return b < 0 ? -b : b;
            case Operation::add: return a + b;
            case Operation::subtract: return a - b;
            case Operation::multiply: return a * b;
            case Operation::divide: return a / b;
            case Operation::modulo: return a - a / b * b;
            case Operation::bit_and: return a & b;
            case Operation::bit_or: return a | b;
            default: return a ^ b;
        }
    }

    Value evaluate(HeldConstraint::Formula const& formula) {
        auto const pop = [this] {
            Value const top = stack_.back();
            stack_.pop_back();
            return top;
        };
        for (auto const [operation, number] : formula) {
            if (operation == Operation::constant) {
                stack_.push_back(number);
            } else if (operation == Operation::variable) {
                stack_.push_back(values_.at(static_cast<std::size_t>(number)));
            } else {
                Value const last = pop();
                Value const first = operation >= Operation::add ? pop() : 0;
                stack_.push_back(static_cast<std::int32_t>(exact_result(operation, first, last)));
            }
        }
        return pop();
    }

    HeldConstraint const& constraint_;
    Stop const& stop_;
    std::vector<Loop> loops_;
    std::array<Value, std::numeric_limits<Variables>::digits> values_{};
    std::vector<Value> stack_;
};

}  // namespace

bool is_violated(HeldConstraint const& constraint, Interpretation const& model, Stop const& stop) {
    return ViolationSearch(constraint, model, stop).finds_one();
}

}  // namespace bvasp::core
