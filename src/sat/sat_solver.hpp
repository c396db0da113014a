// The adapter for CaDiCaL. What differs between its versions is in cadical_versions.hpp.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "base/stop.hpp"
#include "base/tuning.hpp"
#include "circuit/clauses.hpp"

namespace CaDiCaL {
class Solver;
}

namespace bvasp::core {

/// When a call gives up. A negative number is no limit.
struct Budget {
    std::int64_t conflicts = -1;
    std::int64_t decisions = -1;
};

class SatSolver final : public ClauseSink {
public:
    using Options = std::vector<std::pair<std::string, int>>;

    /// If `proof` is a path, a DRAT proof in text form goes there.
    SatSolver(Options const& options, Stop const& stop, std::string const& proof = {});
    ~SatSolver() override;

    /// Verdict::unknown when the budget is spent, or on a stop. Assumptions may be constants.
    Verdict solve(std::span<Lit const> assumptions = {}, Budget budget = {});
    /// After Verdict::satisfiable, until the next clause.
    [[nodiscard]] bool value(Lit lit) const;
    /// After Verdict::unsatisfiable, until the next clause: whether the refutation used this assumption.
    [[nodiscard]] bool failed(Lit assumption) const;
    /// Whether the solver has found that the clauses imply the literal.
    [[nodiscard]] bool fixed(Lit lit) const;

    /// Decisions on the variable choose this literal, until forget_preference().
    void prefer(Lit lit);
    void forget_preference(Lit lit);
    /// After Verdict::satisfiable: the decisions of the next call follow this model, where no preference says
    /// otherwise.
    void stay_near_model() { variables_of_model_ = variables(); }
    /// Keeps the variable from being eliminated, since later clauses or assumptions will have it.
    void freeze(Lit lit);

    /// `receiver` gets each learnt clause of at most that size, from within solve().
    void on_learnt(std::size_t size, std::function<void(std::span<Lit const>)> receiver);
    /// Calls `alarm` once, from within solve(), when there have been that many conflicts in all. If it returns true,
    /// that call of solve() gives up.
    void set_alarm(std::int64_t conflicts, std::function<bool()> alarm);

    /// A conflict is marked if at least half the variables of its learnt clause are.
    void mark(Lit lit);
    /// From now on, solve() gives up when there have been that many in all.
    void limit_marked_conflicts(std::optional<std::int64_t> limit);
    /// An estimate from a sample. It grows only while there is a limit.
    [[nodiscard]] std::int64_t marked_conflicts() const;

    /// Counts conflicts there too, as they happen.
    void count_into(std::atomic<std::uint64_t>& total);
    [[nodiscard]] std::int64_t conflicts() const;
    /// A model of the time spent that is the same in every run. A unit is a conflict of a small formula.
    [[nodiscard]] std::int64_t work() const { return work_; }
    [[nodiscard]] std::int64_t work_per_conflict() const;

private:
    class Hooks;
    void declare_variables();
    void receive(std::span<Lit const> clause) override;

    std::unique_ptr<Hooks> hooks_;
    std::unique_ptr<CaDiCaL::Solver> solver_;
    bool assumed_false_ = false;
    std::optional<std::uint32_t> variables_of_model_;
    std::int64_t work_ = 0;
};

}  // namespace bvasp::core
