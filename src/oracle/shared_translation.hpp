// The one translation that the engines of all threads read, and add to.
//
// Equal terms are one node, so a bound on the costs or the count of a core means the same to every engine, whoever has
// made it. Lemmas, loop formulas and encodings of loops are made once, and each engine takes them in at its next call.
#pragma once

#include <array>

#include "oracle/clause_pool.hpp"
#include "oracle/premises.hpp"
#include "task/task.hpp"
#include "translate/translation.hpp"

namespace bvasp::core {

class SharedTranslation {
public:
    /// What the engines of one kind have done in their calls.
    struct Effort {
        std::atomic<std::int64_t> work = 0;
        std::atomic<std::int64_t> conflicts = 0;
    };

    /// The settings must outlive it.
    SharedTranslation(Context context, Settings const& settings);

    [[nodiscard]] Context context() const { return context_; }
    [[nodiscard]] Problem const& problem() const { return context_.problem; }
    [[nodiscard]] Tuning const& tuning() const { return settings_.tuning; }
    Translation& translation() { return translation_; }
    Theory& theory() { return translation_.theory(); }
    Completion& completion() { return translation_.completion(); }
    Premises& premises() { return premises_; }
    ClausePool& pool() { return pool_; }
    [[nodiscard]] Term holds(Literal literal) const { return translation_.holds(literal); }
    /// The term that a literal of a Cube stands for.
    Term term_of(Task const& task, Literal name);
    /// The terms of all conditions of the open scope's task. They last until the next scope.
    std::span<Term const> condition_terms(Task const& task);
    /// Keeps the answer set, and those that the task does not tell from it, out of the scope. `passing` are further
    /// true terms that tell it apart.
    void exclude(Task const& task, Interpretation const& model, std::span<Term const> passing = {});

    // Call these while no engine runs.
    [[nodiscard]] bool is_behind() const;
    /// Takes in what the problem has gained.
    void take_step();
    /// Also takes a step. The task's bound on the costs is left to CostLevels.
    void open_scope(Task const& task);
    /// Whether the clauses of old scopes outweigh the program and what has been learnt, so that a new one is better.
    [[nodiscard]] bool is_cluttered() const;

    [[nodiscard]] std::uint64_t step() const { return step_; }
    /// That of the task which opened it, or 0.
    [[nodiscard]] std::uint64_t scope() const { return scope_; }
    Effort& effort(Engines engine) { return efforts_.at(engine == Engines::direct ? 0 : 1); }
    [[nodiscard]] std::int64_t work() const { return efforts_[0].work + efforts_[1].work; }
    [[nodiscard]] std::int64_t work_in_scope() const { return work() - work_before_scope_; }

private:
    Context context_;
    Settings const& settings_;
    Translation translation_;
    Premises premises_{context_, translation_.completion()};
    ClausePool pool_{settings_.tuning.pool_literals};
    // In this step: rules, integers, advice and hints.
    std::tuple<Extent, IntegerExtent, std::size_t, std::size_t> problem_size_;
    std::uint64_t step_ = 0;
    std::uint64_t scope_ = 0;
    std::vector<Term> condition_terms_;
    std::array<Effort, 2> efforts_;
    std::int64_t work_before_scope_ = 0;
};

}  // namespace bvasp::core
