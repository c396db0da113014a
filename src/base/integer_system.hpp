// Integer variables, and linear constraints and resources on them, beside some kind of literal.
//
// Each variable also has literals for the binary digits of its value. So a valuation is part of an ordinary model, and
// costs, listing and checking need nothing new. The direct engine reads the digits only to list valuations.
#pragma once

#include <algorithm>
#include <limits>
#include <map>
#include <optional>
#include <span>

#include "base/ids.hpp"

namespace bvasp::core {

/// Numbered from 1.
enum class IntegerId : std::uint32_t { none };

/// The priority of an integer objective that names none.
constexpr int top_priority = std::numeric_limits<int>::max();

/// How far a system had grown at some time.
struct IntegerExtent {
    std::size_t variables = 1;
    std::size_t constraints = 0;
    std::size_t resources = 0;
    bool operator==(IntegerExtent const&) const = default;
};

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
        bool stands_in = false;  // It only encodes a resource, so an engine that propagates those skips it.

        [[nodiscard]] bool is_difference() const {
            return std::abs(terms[0].weight) == 1 &&
                   (terms.size() == 1 || (terms.size() == 2 && terms[0].weight == -terms[1].weight));
        }
        [[nodiscard]] Constraint converse() const {
            Constraint other{!condition, strict, terms, 1 - bound, stands_in};
            for (auto& term : other.terms) term.weight = -term.weight;
            return other;
        }
    };

    /// If it is present, it runs from the variable plus the offset. Its length and its use are positive.
    struct Task {
        Truth present;
        IntegerId start = IntegerId::none;
        Weight offset = 0;
        Weight length = 0;
        Weight use = 0;
    };
    /// At no time do the running tasks use more than the capacity. None does so alone.
    struct Resource {
        std::vector<Task> tasks;
        Weight capacity = 0;
        bool is_implied = false;  // By the constraints, so it needs no encoding.
    };

    Table<IntegerId, Variable> variables{Variable{}};
    std::vector<Constraint> constraints;
    std::vector<Resource> resources;
    std::map<int, IntegerId> costs;    // By priority: the variable whose value is the cost of that level.
    std::vector<IntegerId> maximized;  // The variables that have a negative weight in some objective.

    [[nodiscard]] bool empty() const { return variables.size() == 1; }
    [[nodiscard]] IntegerExtent extent() const { return {variables.size(), constraints.size(), resources.size()}; }
    [[nodiscard]] IdRange<IntegerId> ids(IntegerExtent since = {}) const { return {since.variables, variables.size()}; }
    /// IntegerId::none if that level has no integers.
    [[nodiscard]] IntegerId cost(int priority) const {
        auto const known = costs.find(priority);
        return known != costs.end() ? known->second : IntegerId::none;
    }
    /// Resources count, since their encoding has only differences.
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
    /// Appends what the source has gained, with other literals.
    template <class Source, class Map>
    void take_from(Source const& source, IntegerExtent since, Map map) {
        for (IntegerId const id : source.ids(since)) {
            variables.push_back({source.variables[id].lower, source.variables[id].upper});
            for (auto const bit : source.variables[id].bits) variables.back().bits.push_back(map(bit));
        }
        for (auto const& one : std::span(source.constraints).subspan(since.constraints))
            constraints.push_back({map(one.condition), one.strict, one.terms, one.bound});
        for (auto const& one : std::span(source.resources).subspan(since.resources)) {
            resources.push_back({{}, one.capacity, one.is_implied});
            for (auto const& task : one.tasks)
                resources.back().tasks.push_back({map(task.present), task.start, task.offset, task.length, task.use});
        }
        costs = source.costs;
        maximized.insert(maximized.end(), source.maximized.begin() + std::ssize(maximized), source.maximized.end());
    }
    /// The same with other literals.
    template <class Map>
    auto mapped(Map map) const {
        IntegerSystem<decltype(map(Truth()))> other;
        other.take_from(*this, {}, map);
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
    [[nodiscard]] double weight_in_clauses(IntegerExtent since = {}) const {
        constexpr double per_digit = 400;
        constexpr double per_pair_of_tasks = 10'000;
        double total = 0;
        for (Resource const& one : std::span(resources).subspan(since.resources))
            total += one.is_implied ? 0 : per_pair_of_tasks * static_cast<double>(one.tasks.size() * one.tasks.size());
        for (Constraint const& one : std::span(constraints).subspan(since.constraints)) {
            double digits = 0;
            for (auto const term : one.terms) digits += static_cast<double>(variables[term.item].bits.size());
            total += (one.strict ? 2 : 1) * order_clauses(one).value_or(per_digit * digits);
        }
        return total;
    }
};

}  // namespace bvasp::core
