// One translation, which answers: is there an answer set under these assumptions?
//
// The direct engine and CaDiCaL read the same theory, and take turns within a call and from call to call. Each starts
// only when it is first needed. A back end takes the place of both.
#pragma once

#include "oracle/colouring_trial.hpp"
#include "oracle/lane.hpp"
#include "oracle/representatives.hpp"
#include "oracle/schedule.hpp"
#include "oracle/scope.hpp"
#include "oracle/unfounded.hpp"

namespace bvasp::core {

class DirectEngine;

class Oracle {
public:
    /// That a sum stays below a limit.
    struct Ceiling {
        Sum sum;
        Weight limit;
    };
    /// Whether a call keeps to the representatives of symmetric answer sets. That helps to refute, but may hide the
    /// answer sets that are easy to find.
    enum class Symmetry : std::uint8_t { ignored, broken, broken_in_turns };
    struct Call {
        Budget budget{};
        std::optional<Ceiling> ceiling{};
        Engines engine = Engines::automatic;  // It counts only if the settings leave the choice.
        bool faithful = false;                // The answer set must be the one that heuristics and sampling lead to.
        Symmetry symmetry = Symmetry::ignored;
        bool colours = false;  // A colouring may be sought between the turns. That pays for a first answer set only.
    };

    Oracle(Context context, Settings settings);

    [[nodiscard]] Problem const& problem() const { return context_.problem; }
    [[nodiscard]] Stop const& stop() const { return context_.stop; }
    [[nodiscard]] Settings const& settings() const { return settings_; }
    [[nodiscard]] Tuning const& tuning() const { return settings_.tuning; }
    Theory& theory() { return translation_.theory(); }
    Completion& completion() { return translation_.completion(); }
    [[nodiscard]] Term holds(Literal literal) const { return translation_.holds(literal); }

    /// Whether it keeps to budgets and gives cores, so that many small calls pay.
    [[nodiscard]] bool is_incremental() const { return !settings_.backend; }
    /// As Engine::work(), for all engines, with the tests of candidates.
    [[nodiscard]] std::int64_t work() const { return work_; }
    [[nodiscard]] std::int64_t work_in_scope() const { return work_ - work_before_scope_; }
    /// For what a caller does beside solve().
    void add_work(std::int64_t work) { work_ += work; }
    /// Of the engine that ran last, or is to run first.
    [[nodiscard]] Engine::Size size() const { return last_->engine().size(); }

    /// Takes in what the problem has gained. Opening a scope does that too.
    void take_step();
    [[nodiscard]] bool is_behind() const;
    /// Whether the clauses of old scopes outweigh the program and what has been learnt, so that a new oracle is better.
    [[nodiscard]] bool is_cluttered() const;
    /// Ends the last scope and opens one in which the assumptions hold. A final scope is never ended.
    void open_scope(std::span<Literal const> assumptions, bool final);
    Scope& scope() { return scope_; }
    /// A call that uses them does not see the clauses that the user has added, so give them up once there are any.
    Representatives& representatives() { return representatives_; }
    /// Puts the clauses that the user has added into the scope, as solve() does. Returns whether there were new ones.
    bool take_added_clauses();

    /// Verdict::unknown when the budget is spent, or on a stop. It never throws Interrupted: a stop may only be the end
    /// of one task, and the caller must finish its step, since the next task builds on it.
    Verdict solve(std::span<Term const> assumptions, Call const& call);
    Verdict solve(std::span<Term const> assumptions = {}) { return solve(assumptions, Call{}); }
    /// The answer set that solve() found last.
    [[nodiscard]] Interpretation const& model() const { return last_->refiner().model(); }
    /// After Verdict::unsatisfiable: whether the refutation may have used the assumption.
    [[nodiscard]] bool failed(Term assumption) const { return last_->engine().failed(assumption); }

    /// Decisions follow these terms, and otherwise the model, until the next call or the end of the scope.
    void prefer(std::span<Term const> terms, Interpretation const* model = nullptr);
    /// As in Engine, for each engine.
    void freeze(Term term);
    void listen(Listener& listener);
    void import(std::span<Term const> clause);

    /// For a caller that makes its own decisions. It is there whatever the settings say, but not beside a back end.
    DirectEngine& direct_engine();
    /// As Core::search_above() in that engine. A model is only a candidate.
    Verdict search_above(std::uint32_t floor, Budget budget);
    /// All that the engine has done, for such a caller too, with the tests of its candidates.
    std::int64_t direct_work() { return lane(Engines::direct).refiner().work(); }
    /// Whether that engine found model(), so that its trail holds it.
    [[nodiscard]] bool model_is_on_trail() const { return direct_ && last_ == &*direct_; }
    /// Takes that engine back to level 0, if it has started.
    void rest();
    /// For a model of that engine: adds formulas that exclude it, and returns true, unless it is an answer set.
    bool refute(Interpretation const& candidate) { return lane(Engines::direct).refiner().refute(candidate); }

private:
    Lane& lane(Engines engine);
    template <class Visit>
    void for_each_lane(Visit visit);
    Verdict solve_in_turns(std::span<Term const> assumptions, Call const& call);
    Verdict solve_faithfully(std::span<Term const> assumptions, Call const& call);
    Verdict take_turn(Engines engine, std::span<Term const> assumptions, Call const& call, Budget budget);
    bool try_colouring(std::span<Term const> assumptions);
    void look_for_symmetries(Engines engine);

    Context context_;
    Settings settings_;
    Translation translation_;
    Scope scope_{translation_.theory()};
    UnfoundedSets unfounded_{translation_.completion(), context_.stop};
    Representatives representatives_;
    ColouringTrial colouring_;
    bool breaks_next_ = false;  // In the direct engine's next turn, for Symmetry::broken_in_turns.
    std::uint64_t scopes_ = 0;
    std::optional<Schedule> schedule_;
    std::optional<Lane> direct_;
    std::optional<Lane> sat_;
    Lane* last_ = nullptr;
    std::int64_t work_ = 0;
    std::int64_t work_before_scope_ = 0;
    std::uint64_t step_ = 0;
    std::tuple<Extent, std::size_t, std::size_t> problem_size_;  // In that step: rules, advice and hints.
    std::size_t added_clauses_ = 0;
    std::vector<Listener*> listeners_;
    std::vector<Term> preferred_;
    std::uint64_t preferences_ = 0;  // Counts the calls of prefer().
    std::vector<Term> assumed_;
};

}  // namespace bvasp::core
