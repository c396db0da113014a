// A tight program as local search sees it: free variables, and counters that add up weighted literals.
//
// Everything in the completion is a bound on such a sum. A bound that must hold is a constraint of its counter. Any
// other is a gate, whose value is an input of later counters. All bounds on the same literals share a counter, so an
// at-least-one clause and its at-most-one constraint become one exactly-one constraint, which is called a choice.
#pragma once

#include <optional>

#include "base/stop.hpp"
#include "program/program.hpp"
#include "translate/completion.hpp"

namespace bvasp::core::local {

enum class CounterId : std::uint32_t { none = ~std::uint32_t{0} };

struct Network {
    struct Input {
        Term term;
        std::int32_t weight;  // Positive.
        bool operator==(Input const&) const = default;
    };
    /// The term holds exactly if the counter's total reaches the threshold.
    struct Gate {
        CounterId counter = CounterId::none;
        std::int32_t threshold = 0;
        Term term;
    };
    /// What a node adds to a counter when it turns true.
    struct Use {
        CounterId counter;
        std::int32_t change;
    };
    struct Bounds {
        std::int32_t lower;
        std::int32_t upper;
    };
    /// The level costs the offset plus the counter's total.
    struct Cost {
        CounterId counter;
        Weight offset;
    };
    /// A literal of a cardinality constraint on free variables.
    struct Member {
        CounterId counter;
        Term term;
    };

    /// The assumptions become constraints. Nothing if a sum could pass 32 bits. Throws Interrupted on a stop.
    static std::optional<Network> of(Structure const& structure, std::span<Literal const> assumptions,
                                     Objective const& objective, Stop const& stop);

    [[nodiscard]] std::span<Input const> inputs(CounterId id) const { return rows[index(id)]; }
    [[nodiscard]] bool is_free(Node node) const { return definitions[node].counter == CounterId::none; }

    Rows<Input> rows;  // By counter.
    Table<CounterId, Bounds> bounds;
    Lists<CounterId, Gate> gates;
    Table<Node, Gate> definitions;
    Lists<Node, Use> uses;
    Lists<Node, Member> memberships;
    std::vector<Cost> costs;                     // By level.
    std::vector<std::pair<Atom, Node>> choices;  // The free atoms, whose values determine all others.
};

}  // namespace bvasp::core::local
