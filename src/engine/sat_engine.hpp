// The theory, blasted into CaDiCaL.
#pragma once

#include "engine/listeners.hpp"
#include "sat/sat_solver.hpp"

namespace bvasp::core {

class SatEngine final : public Engine {
public:
    SatEngine(Theory const& theory, Tuning const& tuning, Stop const& stop);

    Verdict solve(std::span<Term const> assumptions, Budget budget) override;
    [[nodiscard]] bool value(Node symbol) const override;
    [[nodiscard]] std::int64_t work() const override { return solver_.work(); }

    [[nodiscard]] bool failed(Term assumption) const override;
    [[nodiscard]] std::int64_t conflicts() const override { return solver_.conflicts(); }
    [[nodiscard]] std::int64_t work_per_conflict() const override { return solver_.work_per_conflict(); }
    [[nodiscard]] Size size() const override { return {solver_.variables(), solver_.clauses()}; }

    void declare(Term term) override { blaster_.implying(term); }
    [[nodiscard]] bool refuted(Term term) const override;

    void prefer(std::span<Term const> terms) override;
    void stay_near_model() override { solver_.stay_near_model(); }

    void require_any(std::span<Term const> clause) override;
    void listen(Listener& listener) override { listeners_.add(listener); }
    void import(std::span<Term const> clause, std::uint32_t glue) override;

private:
    Tuning const& tuning_;
    SatSolver solver_;
    Blaster blaster_;
    Listeners listeners_{blaster_};
    std::int64_t imports_ = 0;
    std::vector<Lit> lits_;
    std::vector<Lit> preferred_;
};

}  // namespace bvasp::core
