// What the search is asked to do. All of it is in terms of program atoms, so that it means the same in every
// translation, on this machine or another.
#pragma once

#include <optional>

#include "base/integer_system.hpp"
#include "base/lists.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

struct Task {
    enum class Goal : std::uint8_t {
        find,       // Report one answer set.
        optimize,   // Report better ones, and lower bounds, until the two meet.
        enumerate,  // Report one answer set for each value of the conditions.
        brave,      // Report answer sets until every condition that can hold has held.
        cautious,   // Likewise until every one that can fail has failed.
        minimal,    // Report one answer set for each minimal set of conditions that hold.
    };
    Goal goal = Goal::find;

    // A scope is a run of tasks about the same answer sets. These members are the same throughout it.
    std::uint64_t scope = 0;
    bool final = false;  // No other scope follows.
    bool costs_matter = false;
    std::vector<Literal> assumptions;
    Costs bound;
    std::vector<Interpretation> excluded;
    /// Conjunctions that tell answer sets apart. Without them, all atoms do.
    std::optional<Rows<Literal>> conditions;

    /// If not empty, the proved optimum of the scope. Only answer sets with these costs count.
    Costs optimum;

    /// What a first answer set is to keep. These stay in their process.
    std::vector<Literal> start;
    std::vector<Weighted<IntegerId>> start_values;
};

/// A part of an enumeration. If the task has no conditions, its literals are those of the program. Otherwise they come
/// from condition_name().
struct Cube {
    std::vector<Literal> literals{};
    Rows<Literal> clauses{};  // They block what has been listed of it.
};

inline Literal condition_name(std::size_t i) { return Literal(Atom{static_cast<std::uint32_t>(i + 1)}); }
inline std::size_t condition_number(Literal name) { return index(name.id()) - 1; }

}  // namespace bvasp::core
