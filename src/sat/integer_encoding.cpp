#include "sat/integer_encoding.hpp"

#include "base/division.hpp"
#include "circuit/binary.hpp"

namespace bvasp::core {

void IntegerEncoding::add_variable(System::Variable const& variable) {
    system_.variables.push_back(variable);
    orders_.emplace_back();
    imply_less(sink_, Lit::always(), variable.bits,
               constant_bits(static_cast<std::uint64_t>(variable.upper - variable.lower)), true);
}

Lit IntegerEncoding::at_least(IntegerId id, Weight value) {
    auto const& [lower, upper, bits] = system_.variables[id];
    std::vector<Lit>& order = orders_[id];
    if (order.empty()) {
        order.push_back(Lit::always());
        for (auto digits = std::uint64_t{0}; std::cmp_less_equal(digits, upper - lower); ++digits) {
            order.push_back(std::cmp_less(digits, upper - lower) ? sink_.fresh() : Lit::never());
            sink_.add({order[digits], !order.back()});
            for (std::size_t i = 0; i < bits.size(); ++i)
                sink_.add({!order[digits], order.back(), bits[i] ^ ((digits >> i) % 2 == 0)});
        }
    }
    return order[static_cast<std::size_t>(std::clamp(value, lower, upper + 1) - lower)];
}

// Either the first term gives more than this, or the others give the rest.
// NOLINTNEXTLINE(misc-no-recursion): few terms have several values
void IntegerEncoding::imply_by_order(std::span<Weighted<IntegerId> const> terms, Weight bound,
                                     std::vector<Lit>& clause) {
    auto const [id, weight] = terms[0];
    Weight const size = std::abs(weight);
    auto const reaches = [&, own = id, up = weight > 0](Weight value) {
        return up ? at_least(own, value) : !at_least(own, 1 - value);
    };
    if (terms.size() == 1) {
        clause.push_back(reaches(ceiling_divide(bound, size)));
        sink_.add(clause);
        return clause.pop_back();
    }
    for (Weight value = system_.variables[id].lower; value <= system_.variables[id].upper; ++value) {
        clause.push_back(reaches((weight > 0 ? value : -value) + 1));
        imply_by_order(terms.subspan(1), bound - weight * value, clause);
        clause.pop_back();
    }
}

void IntegerEncoding::imply(System::Constraint constraint) {
    if (constraint.condition == Lit::never()) return;
    auto const width = [&](auto term) {
        return system_.variables[term.item].upper - system_.variables[term.item].lower;
    };
    std::ranges::stable_sort(constraint.terms, {}, width);
    while (constraint.terms.size() > 1 && width(constraint.terms[0]) == 0) {
        constraint.bound -= constraint.terms[0].weight * system_.variables[constraint.terms[0].item].lower;
        constraint.terms.erase(constraint.terms.begin());
    }
    std::vector<Lit> clause{!constraint.condition};
    if (tuning_.order_encoding != 0 && system_.order_clauses(constraint))
        return imply_by_order(constraint.terms, constraint.bound, clause);
    auto const [digits, bound] = system_.in_digits(constraint);
    Groups groups;
    Weight largest = 0;
    for (auto const& digit : digits) {
        groups.push_back({&digit, 1});
        largest += digit.weight;
    }
    if (bound > largest) return sink_.add(clause);
    if (bound > 0)
        imply_less(sink_, constraint.condition, constant_bits(static_cast<std::uint64_t>(bound)), add_up(sink_, groups),
                   true);
}

void IntegerEncoding::add_constraint(System::Constraint const& constraint) {
    imply(constraint);
    if (constraint.strict) imply(constraint.converse());
}

}  // namespace bvasp::core
