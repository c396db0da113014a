// The adapter for CaDiCaL. It keeps to the API of version 1.5.3, which 2.x still has.
#pragma once

#include <functional>
#include <memory>

#include "base/stop.hpp"
#include "base/tuning.hpp"
#include "circuit/clauses.hpp"

namespace CaDiCaL {
class Solver;
}

namespace bvasp::core {

class SatSolver final : public ClauseSink {
public:
    static constexpr std::int64_t unlimited = -1;
    using Options = std::vector<std::pair<std::string, int>>;

    /// If `proof` is a path, a DRAT proof in text form goes there.
    SatSolver(Options const& options, Stop const& stop, std::string const& proof = {});
    ~SatSolver() override;

    /// Verdict::unknown after that many conflicts, or on a stop. Assumptions may be constants.
    Verdict solve(std::span<Lit const> assumptions = {}, std::int64_t conflicts = unlimited);
    /// After Verdict::satisfiable, until the next clause.
    [[nodiscard]] bool value(Lit lit) const;
    /// After Verdict::unsatisfiable, until the next clause: whether the refutation used this assumption.
    [[nodiscard]] bool failed(Lit assumption) const;
    /// Whether the solver has found that the clauses imply the literal.
    [[nodiscard]] bool fixed(Lit lit) const;

    /// Decisions on the variable choose this literal, until forget_preference().
    void prefer(Lit lit);
    void forget_preference(Lit lit);
    /// Keeps the variable from being eliminated, since later clauses or assumptions will have it.
    void freeze(Lit lit);

    /// `receiver` gets each learnt clause of at most that size, from within solve().
    void on_learnt(std::size_t size, std::function<void(std::span<Lit const>)> receiver);
    /// Counts conflicts there too, as they happen.
    void count_into(std::atomic<std::uint64_t>& total);
    [[nodiscard]] std::int64_t conflicts() const;
    /// A measure of effort that is the same in every run.
    [[nodiscard]] std::int64_t work() const;

private:
    class Hooks;
    void receive(std::span<Lit const> clause) override;

    std::unique_ptr<Hooks> hooks_;
    std::unique_ptr<CaDiCaL::Solver> solver_;
    bool assumed_false_ = false;
    std::int64_t call_work_ = 0;
};

}  // namespace bvasp::core
