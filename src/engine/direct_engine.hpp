// The theory in our own conflict-driven core: gates become clauses, and sums and loops get propagators.
#pragma once

#include "direct/core.hpp"
#include "engine/listeners.hpp"
#include "engine/native_advice.hpp"
#include "engine/native_integers.hpp"
#include "engine/native_loops.hpp"
#include "engine/native_sums.hpp"
#include "engine/propagator_bridge.hpp"
#include "task/problem.hpp"
#include "translate/completion.hpp"

namespace bvasp::core {

class DirectEngine final : public Engine {
public:
    DirectEngine(Theory const& theory, Tuning const& tuning, Stop const& stop);
    /// For a program. It needs no encoding of the loops, and takes the deferred constraints at once. So its models are
    /// answer sets, except where there are head cycles.
    DirectEngine(Completion& completion, Problem const& problem, Settings const& settings, Stop const& stop);
    /// Takes in what the problem and its completion have gained.
    void take_step(Stop const& stop = Stop());

    Verdict solve(std::span<Term const> assumptions, Budget budget) override;
    [[nodiscard]] bool value(Node symbol) const override;
    [[nodiscard]] std::optional<Weight> integer_value(IntegerId id) const override { return integers_.value(id); }
    [[nodiscard]] std::int64_t work() const override { return core_.work(); }

    [[nodiscard]] bool failed(Term assumption) const override;
    [[nodiscard]] std::int64_t conflicts() const override { return core_.conflicts(); }
    [[nodiscard]] Counts counts() const override { return core_.counts(); }
    [[nodiscard]] Size size() const override { return {core_.variables(), core_.clauses()}; }

    [[nodiscard]] std::uint32_t level(Term term) const override;

    void declare(Term term) override { blaster_.implying(term); }
    void prefer(std::span<Term const> terms) override;
    void favor(std::span<Term const> terms) override;
    void invert_phases() override {
        core_.reset();
        core_.order().invert_initial_signs();
    }

    void require_any(std::span<Term const> clause) override;
    void listen(Listener& listener) override { listeners_.add(listener); }
    void import(std::span<Term const> clause, std::uint32_t glue) override;

    // For a caller that makes its own decisions in the core.
    Lit exact(Term term) { return blaster_.exact(term); }
    Lit implying(Term term) { return blaster_.implying(term); }
    [[nodiscard]] std::optional<Lit> existing(Term term) const { return blaster_.existing(term); }
    /// Takes in what the theory has gained, and returns the core.
    Core& caught_up();
    Core& core() { return core_; }
    [[nodiscard]] NativeAdvice const& advice() const { return program_->advice; }
    /// From now on, the digits of each integer have its value, so that they can be decided.
    void tie_digits();
    /// Whether propagation alone gives each free atom a value under these assumptions.
    bool leaves_no_choice(std::span<Term const> assumptions);

    /// For a problem with user propagators: they see its new atoms, and start from level 0.
    PropagatorBridge& user_propagators();
    /// After Verdict::satisfiable: the true literals of the atoms that they have added for this query.
    [[nodiscard]] std::vector<Term> passing_literals() const;

private:
    /// What only a program has.
    struct OfProgram {
        Completion& completion;
        Problem const& problem;
        Settings const& settings;
        NativeLoops loops;
        NativeAdvice advice;
        Extent extent{};
        std::size_t deferred = 0;
        Valuation<Node> is_atom{};
    };

    void set_initial_signs();

    Tuning tuning_;
    Core core_;
    NativeSums sums_;
    NativeIntegers integers_{core_, tuning_};
    Blaster blaster_;
    Listeners listeners_{blaster_};
    std::optional<OfProgram> program_;
    std::optional<PropagatorBridge> bridge_;
    std::size_t signed_variables_ = 1;
    std::vector<Lit> lits_;
    std::vector<Lit> preferred_;
};

}  // namespace bvasp::core
