// One translation in an engine, which answers: is there an answer set under these assumptions?
#pragma once

#include "oracle/refiner.hpp"
#include "oracle/scope.hpp"

namespace bvasp::core {

class Oracle {
public:
    /// That a sum stays below a limit.
    struct Ceiling {
        Sum sum;
        Weight limit;
    };

    Oracle(Context context, Settings settings);

    [[nodiscard]] Problem const& problem() const { return context_.problem; }
    [[nodiscard]] Stop const& stop() const { return context_.stop; }
    [[nodiscard]] Settings const& settings() const { return settings_; }
    [[nodiscard]] Tuning const& tuning() const { return settings_.tuning; }
    Theory& theory() { return translation_.theory(); }
    Completion& completion() { return translation_.completion(); }
    [[nodiscard]] Term holds(Literal literal) const { return translation_.holds(literal); }
    [[nodiscard]] Engine& engine() const { return refiner_->engine(); }
    [[nodiscard]] std::int64_t work() const { return refiner_->work(); }
    [[nodiscard]] std::int64_t conflicts_in(std::int64_t work) const { return refiner_->conflicts_in(work); }

    /// Ends the last scope and opens one in which the assumptions hold. A final scope is never ended.
    void open_scope(std::span<Literal const> assumptions, bool final);
    Scope& scope() { return scope_; }

    /// Verdict::unknown when the budget is spent, or on a stop. It never throws Interrupted: a stop may only be the end
    /// of one task, and the caller must finish its step, since the next task builds on it.
    Verdict solve(std::span<Term const> assumptions = {}, Budget budget = {}, std::optional<Ceiling> ceiling = {});
    /// The answer set that solve() found last.
    [[nodiscard]] Interpretation const& model() const { return refiner_->model(); }
    /// After Verdict::unsatisfiable: whether the refutation may have used the assumption.
    [[nodiscard]] bool failed(Term assumption) const { return engine().failed(assumption); }

    /// For a model of the completion: adds formulas that exclude it, and returns true, unless it is an answer set.
    bool refute(Interpretation const& candidate) { return refiner_->refute({candidate, false}); }

    /// Decisions follow these terms, and otherwise the model, until the next call or the end of the scope.
    void prefer(std::span<Term const> terms, Interpretation const* model = nullptr);

private:
    Context context_;
    Settings settings_;
    Translation translation_;
    Scope scope_{translation_.theory()};
    std::unique_ptr<Refiner> refiner_;
    std::vector<Term> terms_;
};

}  // namespace bvasp::core
