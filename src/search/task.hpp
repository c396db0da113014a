// What workers are asked to do, and how they answer. All of it is in terms of program atoms, so that it means the
// same to differently translated workers, on this machine or another.
#pragma once

#include <memory>
#include <optional>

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
};

/// The best answer set reported in the scope.
struct Incumbent {
    Interpretation model;
    Costs costs;
};

/// A part of an enumeration: the values of some conditions. Without conditions, Literal(atom) is the atom itself;
/// with them, atom N stands for condition N - 1.
using Cube = std::vector<Literal>;

/// The workers' side of a task. Any thread may call any member.
class Hub {
public:
    Hub() = default;
    Hub(Hub const&) = delete;
    Hub& operator=(Hub const&) = delete;
    virtual ~Hub() = default;

    virtual void report(Interpretation const& model) = 0;
    /// The caller has shown that nothing is left to report. If nothing was, these assumptions are why.
    virtual void conclude(std::vector<Literal> const& conflict) = 0;

    virtual std::shared_ptr<Incumbent const> incumbent() = 0;
    /// The optimal costs of some levels, and then a lower bound for the next.
    virtual void raise_lower(Costs const& lower) = 0;
    virtual Costs lower() = 0;

    /// Each clause ends with Literal::never().
    virtual void give_clauses(std::size_t worker, std::vector<Literal> clauses) = 0;
    /// What the others have given since the worker's last call.
    virtual std::vector<Literal> take_clauses(std::size_t worker) = 0;

    /// A cube to enumerate, if there is one now. Each must be followed by finish_cube().
    virtual std::optional<Cube> take_cube() = 0;
    virtual void finish_cube() = 0;
    /// Whether some worker waits for a cube.
    virtual bool cube_wanted() = 0;
    virtual void give_cube(Cube const& cube) = 0;
};

}  // namespace bvasp::core
