// One engine on the shared translation, with its lazy techniques. It answers: is there an answer set under these
// assumptions? One thread at a time may use it.
#pragma once

#include "oracle/exchange.hpp"
#include "oracle/refiner.hpp"
#include "oracle/shared_translation.hpp"

namespace bvasp::core {

class DirectEngine;

class Oracle {
public:
    /// Breaking symmetry helps to refute, but may hide the answer sets that are easy to find.
    enum class Symmetry : std::uint8_t { ignored, broken };

    /// The settings name one engine. A back end takes the place of Engines::sat.
    Oracle(SharedTranslation& translation, Settings settings);

    [[nodiscard]] SharedTranslation& translation() const { return translation_; }
    [[nodiscard]] Problem const& problem() const { return translation_.problem(); }
    [[nodiscard]] Stop const& stop() const { return translation_.context().stop; }
    [[nodiscard]] Settings const& settings() const { return settings_; }
    [[nodiscard]] Tuning const& tuning() const { return settings_.tuning; }
    [[nodiscard]] Term holds(Literal literal) const { return translation_.holds(literal); }
    [[nodiscard]] Engine& engine() const { return refiner_->engine(); }
    /// For --stats.
    [[nodiscard]] Monitor::Timer& record() const { return timer_; }
    /// As Engine::work(), with the tests of candidates.
    [[nodiscard]] std::int64_t work() const { return refiner_->work(); }

    /// Brings the work in record() up to date.
    void book_work();
    /// Takes in the translation's step and scope, and the clauses that other engines have shared.
    void catch_up();
    /// Shares the clauses that it has held back for a larger batch.
    void publish() { exchange_.publish(); }
    /// Adds a clause that follows from the scope, and offers it to the other engines.
    void add_lemma(std::vector<Term> clause);

    /// Verdict::unknown when the budget is spent, or on a stop. It never throws Interrupted: a stop may only be the end
    /// of one task, and the caller must finish its step, since the next task builds on it.
    Verdict solve(std::span<Term const> assumptions, Budget budget = {}, Symmetry symmetry = Symmetry::ignored);
    /// The answer set that solve() found last.
    [[nodiscard]] Interpretation const& model() const { return refiner_->model(); }
    /// After Verdict::unsatisfiable: whether the refutation may have used the assumption.
    [[nodiscard]] bool failed(Term assumption) const { return engine().failed(assumption); }
    /// Likewise: those of the scope's assumptions that have no answer set together.
    [[nodiscard]] std::vector<Literal> core_among(std::vector<Literal> assumptions) const;
    /// Likewise: gives all engines the clause that some assumption of the refutation is false.
    void share_refutation();

    /// Decisions follow these terms, and otherwise the model, until the next call or the end of the scope.
    void prefer(std::span<Term const> terms, Interpretation const* model = nullptr);
    /// A caller may note here what it has preferred, to save doing so again. Each call of prefer() sets it to 0.
    std::uint64_t preference = 0;

    // For a caller that makes its own decisions in the direct engine.
    [[nodiscard]] DirectEngine& direct_engine() const;
    /// As Core::search_above(). A model is only a candidate.
    Verdict search_above(std::uint32_t floor, Budget budget);
    /// Adds formulas that exclude the candidate, and returns true, unless it is an answer set.
    bool refute(Interpretation const& candidate) { return refiner_->refute(candidate); }

private:
    template <class Search>
    Verdict with_statistics(Search search, SharedTranslation::Effort* effort);
    void declare_hints();

    SharedTranslation& translation_;
    Settings settings_;
    Monitor::Timer& timer_;
    Exchange exchange_;
    std::unique_ptr<Refiner> refiner_;
    std::vector<Term> assumed_;  // In the last call, with the scope's assumptions and the guards.
    std::uint64_t step_;
    std::uint64_t scope_ = 0;
    std::int64_t booked_work_ = 0;  // In the timer. What a caller does in the engine is booked with the next search.
};

}  // namespace bvasp::core
