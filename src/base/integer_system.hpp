// Integer variables and linear constraints on them, beside some kind of literal.
//
// Each variable also has literals for the binary digits of its value. So a valuation is part of an ordinary model, and
// costs, listing and checking need nothing new. An engine that reasons on integers never looks at the digits.
#pragma once

#include <algorithm>
#include <optional>

#include "base/ids.hpp"

namespace bvasp::core {

/// Numbered from 1.
enum class IntegerId : std::uint32_t { none };

template <class Truth>
struct IntegerSystem {
    struct Variable {
        Weight lower = 0;
        Weight upper = 0;
        std::vector<Truth> bits{};  // Of the value minus `lower`, the least significant first.
    };
    /// The condition implies that the terms add up to at least the bound. No variable occurs twice.
    struct Constraint {
        Truth condition;
        bool strict = false;  // The converse holds too.
        std::vector<Weighted<IntegerId>> terms;
        Weight bound = 0;

        [[nodiscard]] bool is_difference() const {
            return std::abs(terms[0].weight) == 1 &&
                   (terms.size() == 1 || (terms.size() == 2 && terms[0].weight == -terms[1].weight));
        }
        [[nodiscard]] Constraint converse() const {
            Constraint other{!condition, strict, terms, 1 - bound};
            for (auto& term : other.terms) term.weight = -term.weight;
            return other;
        }
    };

    Table<IntegerId, Variable> variables{Variable{}};
    std::vector<Constraint> constraints;
    IntegerId objective = IntegerId::none;  // Its value is the first level of the costs.

    [[nodiscard]] bool empty() const { return variables.size() == 1; }
    [[nodiscard]] IdRange<IntegerId> ids() const { return {1, variables.size()}; }
    [[nodiscard]] bool has_only_differences() const {
        return std::ranges::all_of(constraints, &Constraint::is_difference);
    }

    /// Marks the atoms that are binary digits of a variable.
    template <class Marks>
    void mark_digits(Marks& marks) const {
        for (Variable const& variable : variables) {
            for (Truth const bit : variable.bits) marks.set(bit.id());
        }
    }

    template <class Model>
    [[nodiscard]] Weight value(IntegerId id, Model const& model) const {
        Weight total = variables[id].lower;
        for (std::size_t i = 0; i < variables[id].bits.size(); ++i)
            total += model[variables[id].bits[i]] ? Weight{1} << i : 0;
        return total;
    }
    template <class Model>
    void set_value(IntegerId id, Weight value, Model& model) const {
        auto digits = static_cast<std::uint64_t>(value - variables[id].lower);
        for (Truth const bit : variables[id].bits) {
            if (!bit.constant()) model.set(bit.id(), (digits % 2 != 0) != bit.negated());
            digits /= 2;
        }
    }
    /// The same with other literals.
    template <class Map>
    auto mapped(Map map) const {
        IntegerSystem<decltype(map(Truth()))> other;
        other.objective = objective;
        for (IntegerId const id : ids()) {
            other.variables.push_back({variables[id].lower, variables[id].upper});
            for (Truth const bit : variables[id].bits) other.variables.back().bits.push_back(map(bit));
        }
        for (Constraint const& one : constraints)
            other.constraints.push_back({map(one.condition), one.strict, one.terms, one.bound});
        return other;
    }

    /// A constraint on binary digits alone: the positive weights of the true ones reach the bound.
    [[nodiscard]] std::pair<std::vector<Weighted<Truth>>, Weight> in_digits(Constraint const& one) const {
        std::vector<Weighted<Truth>> digits;
        Weight bound = one.bound;
        for (auto const [id, weight] : one.terms) {
            bound -= weight * variables[id].lower;
            for (std::size_t i = 0; i < variables[id].bits.size(); ++i) {
                digits.push_back({variables[id].bits[i] ^ (weight < 0), std::abs(weight) << i});
                bound += weight < 0 ? digits.back().weight : 0;
            }
        }
        return {digits, bound};
    }
    /// The clauses of its order encoding, if that is small.
    [[nodiscard]] std::optional<double> order_clauses(Constraint const& one) const {
        constexpr double largest_domain = 1024;
        constexpr double most_clauses = 10'000;
        double product = 1;
        double widest = 1;
        for (auto const term : one.terms) {
            auto const size = static_cast<double>(variables[term.item].upper - variables[term.item].lower + 1);
            product *= size;
            widest = std::max(widest, size);
        }
        return widest <= largest_domain && product / widest <= most_clauses ? std::optional(product / widest)
                                                                            : std::nullopt;
    }
    /// What the constraints are to a SAT solver, in clauses. Adders propagate so little that theirs count many times.
    [[nodiscard]] double weight_in_clauses() const {
        constexpr double per_digit = 400;
        double total = 0;
        for (Constraint const& one : constraints) {
            double digits = 0;
            for (auto const term : one.terms) digits += static_cast<double>(variables[term.item].bits.size());
            total += (one.strict ? 2 : 1) * order_clauses(one).value_or(per_digit * digits);
        }
        return total;
    }
};

}  // namespace bvasp::core
