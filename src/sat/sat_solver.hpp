// The adapter for CaDiCaL. What differs between its versions is in cadical_versions.hpp.
#pragma once

#include <memory>
#include <optional>

#include "base/budget.hpp"
#include "base/stop.hpp"
#include "base/tuning.hpp"
#include "circuit/observer.hpp"

namespace CaDiCaL {
class Solver;
}

namespace bvasp::core {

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
    /// Whether inprocessing has removed the variable. The first call after each solve() takes linear time.
    bool is_eliminated(Lit lit);

    /// Decisions on the variable choose this literal, until forget_preference().
    void prefer(Lit lit);
    void forget_preference(Lit lit);
    /// After Verdict::satisfiable: the decisions of the next call follow this model, where no preference says
    /// otherwise.
    void stay_near_model() { variables_of_model_ = variables(); }

    /// The observer must outlive all calls of solve().
    void observe(Observer& observer);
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
    Valuation<Var> eliminated_;  // Empty until is_eliminated() has asked.
    bool assumed_false_ = false;
    std::optional<std::uint32_t> variables_of_model_;
    std::int64_t work_ = 0;
};

}  // namespace bvasp::core
