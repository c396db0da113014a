// The theory in our own conflict-driven core: gates become clauses, and sums and loops get propagators.
#pragma once

#include "direct/core.hpp"
#include "engine/listeners.hpp"
#include "engine/native_sums.hpp"
#include "translate/completion.hpp"

namespace bvasp::core {

class DirectEngine final : public Engine {
public:
    DirectEngine(Theory const& theory, Tuning const& tuning, Stop const& stop);
    /// For a program. It needs no encoding of the loops, and takes the deferred constraints at once. So its models are
    /// answer sets, except where there are head cycles.
    DirectEngine(Completion& completion, std::uint32_t seed, Stop const& stop);

    Verdict solve(std::span<Term const> assumptions, Budget budget) override;
    [[nodiscard]] bool value(Node symbol) const override;
    [[nodiscard]] std::int64_t work() const override { return core_.work(); }

    [[nodiscard]] bool failed(Term assumption) const override;
    [[nodiscard]] std::int64_t conflicts() const override { return core_.conflicts(); }
    [[nodiscard]] std::int64_t propagations() const override { return core_.propagations(); }
    [[nodiscard]] Size size() const override { return {core_.variables(), core_.clauses()}; }

    void declare(Term term) override { blaster_.implying(term); }
    void prefer(std::span<Term const> terms) override;
    void invert_phases() override {
        core_.reset();
        core_.order().invert_initial_signs();
    }
    /// Decisions make these terms true before anything else, the first ones first, until the next call.
    void lead(std::span<Term const> terms);

    void listen(Listener& listener) override { listeners_.add(listener); }
    void import(std::span<Term const> clause) override;

    // For a caller that makes its own decisions in the core.
    Lit exact(Term term) { return blaster_.exact(term); }
    /// Takes in what the theory has gained, and returns the core.
    Core& caught_up();

private:
    Tuning tuning_;
    Core core_;
    NativeSums sums_;
    Blaster blaster_;
    Listeners listeners_{blaster_};
    std::vector<Lit> lits_;
    std::vector<Lit> preferred_;
};

}  // namespace bvasp::core
