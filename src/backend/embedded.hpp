// The embedded solver: the theory, blasted into CaDiCaL.
#pragma once

#include "backend/backend.hpp"
#include "sat/blaster.hpp"
#include "sat/sat_solver.hpp"

namespace bvasp::core {

class Embedded final : public Backend {
public:
    Embedded(Theory const& theory, Tuning const& tuning, Stop const& stop)
        : solver_(tuning.sat, stop), blaster_(theory, solver_, tuning) {
        blaster_.catch_up(stop);
    }

    Verdict solve(std::span<Term const> assumptions, Budget budget) override {
        blaster_.catch_up();
        assumed_.clear();
        for (Term const term : assumptions) assumed_.push_back(blaster_.implying(term));
        return solver_.solve(assumed_, budget);
    }
    [[nodiscard]] bool value(Node symbol) const override {
        return solver_.value(blaster_.existing(Term(symbol)).value_or(Lit::never()));
    }
    [[nodiscard]] bool failed(Term assumption) const override {
        return solver_.failed(blaster_.existing(assumption).value_or(Lit::always()));
    }

    SatSolver& solver() { return solver_; }
    Blaster& blaster() { return blaster_; }

private:
    SatSolver solver_;
    Blaster blaster_;
    std::vector<Lit> assumed_;
};

}  // namespace bvasp::core
