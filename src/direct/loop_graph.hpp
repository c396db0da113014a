// The atoms on loops and their rules, in the literals of the direct engine.
#pragma once

#include <algorithm>

#include "circuit/clauses.hpp"

namespace bvasp::core {

struct LoopGraph {
    enum class Head : std::uint32_t {};
    enum class SupportId : std::uint32_t {};
    static constexpr Head no_head{~std::uint32_t{0}};

    /// A literal of a body. For a premise, it comes with its atom.
    struct Part {
        Lit lit;
        Head premise;
    };
    /// A rule with one head atom. The parts of a normal rule are only its premises, and a weight rule has all.
    struct Support {
        Head head;
        Lit body;  // False if the rule cannot derive the head; for a normal rule, so whenever a premise is.
        std::uint32_t first_part;
        std::uint32_t weighted;  // One more than its row in `weights`, or 0 for a normal rule.
    };

    Table<Head, Lit> heads;
    Table<SupportId, Support> supports;  // Those of one head stand together.
    std::vector<Part> all_parts;
    Rows<Weight> weights;  // The bound, and then a weight for each part.

    [[nodiscard]] std::span<Part const> parts(SupportId id) const {
        std::size_t const end =
            index(id) + 1 < supports.size() ? supports[SupportId{index(id) + 1}].first_part : all_parts.size();
        return {all_parts.data() + supports[id].first_part, all_parts.data() + end};
    }
    /// Whether the parts that `count` make the body hold, given that it is not false.
    template <class Counts>
    [[nodiscard]] bool reaches(SupportId id, Counts counts) const {
        auto const own = parts(id);
        if (supports[id].weighted == 0) return std::ranges::all_of(own, counts);
        auto const row = weights[supports[id].weighted - 1];
        Weight missing = row[0];
        for (std::size_t i = 0; i < own.size() && missing > 0; ++i) missing -= counts(own[i]) ? row[i + 1] : 0;
        return missing <= 0;
    }
};

}  // namespace bvasp::core
