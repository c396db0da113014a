// How the threads of all processes answer a task, and what they learn of each other's answers.
#pragma once

#include "task/bounds.hpp"
#include "task/clause_mail.hpp"
#include "task/task.hpp"

namespace bvasp::core {

/// Where one thread of an enumeration puts its answer sets.
class Outlet {
public:
    Outlet() = default;
    Outlet(Outlet const&) = delete;
    Outlet& operator=(Outlet const&) = delete;
    virtual ~Outlet() = default;

    /// As SharedState::report(), but the answer set may wait here.
    virtual bool report(Interpretation const& model) = 0;
    /// Before anything that may take long, and before a cube is finished.
    virtual void flush() = 0;
};

/// The subsolvers' side of a task. Any thread may call any member.
class SharedState {
public:
    SharedState() = default;
    SharedState(SharedState const&) = delete;
    SharedState& operator=(SharedState const&) = delete;
    virtual ~SharedState() = default;

    /// Returns false if a clause that the user has added since rules the answer set out.
    virtual bool report(Interpretation const& model) = 0;
    /// A quicker way than report() for a thread with many answer sets, if there is one. Those that it holds back have
    /// at most so many atoms together.
    virtual std::unique_ptr<Outlet> open_outlet(std::size_t /*most_atoms*/) { return nullptr; }
    /// The caller has shown that nothing is left to report. If nothing was, these assumptions are why.
    virtual void conclude(std::vector<Literal> const& conflict) = 0;

    virtual std::shared_ptr<Incumbent const> incumbent() = 0;
    /// The optimal costs of some levels, and then a lower bound for the next.
    virtual void raise_lower(Costs const& lower) = 0;
    virtual Costs lower() = 0;

    /// A cube to enumerate, if there is one now. Each must be followed by finish_cube().
    virtual std::optional<Cube> take_cube() = 0;
    virtual void finish_cube() = 0;
    /// Whether some thread waits for a cube.
    virtual bool cube_wanted() = 0;
    virtual void give_cube(Cube const& cube) = 0;

    ClauseMail to_other_processes;
    ClauseMail from_other_processes;
};

}  // namespace bvasp::core
