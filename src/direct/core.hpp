// The conflict-driven search of the direct engine, in the manner of MiniSat (Een and Sorensson, 2003).
//
// It does no preprocessing and no inprocessing, so it starts in linear time and every variable keeps its meaning.
// Each assumption takes a level, and a call keeps the levels that it has in common with the call before. A call that
// only ran out of budget goes on where it was, so a search may be cut into many short turns at no cost.
#pragma once

#include <algorithm>
#include <functional>

#include "base/budget.hpp"
#include "base/fail.hpp"
#include "base/stop.hpp"
#include "circuit/observer.hpp"
#include "direct/analysis.hpp"
#include "direct/supervisor.hpp"

namespace bvasp::core {

class Core final : public ClauseSink {
public:
    Core(Tuning const& tuning, Stop const& stop) : tuning_(tuning), stop_(stop) {}

    /// Propagators run in the order of these calls, so the cheap ones go first.
    template <class Kind, class... Arguments>
    Kind& add_propagator(Arguments&&... arguments) {
        auto const kind = static_cast<std::uint8_t>(Reason::first_propagator + propagators_.size());
        invariant(kind <= Trail::most_kinds, "a reason can name each propagator");
        propagators_.push_back(std::make_unique<Kind>(trail_, kind, std::forward<Arguments>(arguments)...));
        return static_cast<Kind&>(*propagators_.back());
    }
    /// The propagator of this kind, which is added if there is none.
    template <class Kind>
    Kind& sole_propagator() {
        for (auto const& propagator : propagators_) {
            if (auto* const known = dynamic_cast<Kind*>(propagator.get())) return *known;
        }
        return add_propagator<Kind>();
    }
    /// For open literals, at level 0. One that is listed twice is false.
    void add_at_most_one(std::vector<Lit> lits);
    /// Makes room for new variables.
    void grow();
    /// Also goes to level 0, as is needed before a propagator gets a constraint.
    void reset();
    /// Once all variables have values, this may make a new one to decide.
    void finish_with(std::function<std::optional<Lit>()> finisher) { finisher_ = std::move(finisher); }
    /// The observer must outlive all calls of solve().
    void observe(Observer& observer) { observer_ = &observer; }

    /// Verdict::unknown when the budget is spent, or on a stop. After Verdict::satisfiable, the trail is the model.
    Verdict solve(std::span<Lit const> assumptions, Budget budget);
    /// The next call goes back to its assumptions, even if it could go on where the last one ran out of budget.
    void start_afresh() { paused_ = false; }
    /// Takes a clause that another engine has learnt. It joins the learnt clauses at the next restart.
    void import(std::span<Lit const> clause, std::uint32_t glue);
    /// After Verdict::unsatisfiable: whether the refutation used this assumption.
    [[nodiscard]] bool failed(Lit assumption) const { return std::ranges::binary_search(failed_, assumption); }

    // For a caller that makes its own decisions. It starts with start_walk().
    /// Returns false if there is no model at all.
    bool start_walk();
    /// Assumes the literal at one more level. Returns false on a conflict; the caller must then backtrack, or search.
    bool push(Lit lit);
    void backtrack(std::uint32_t level, bool save_phases = false);
    /// After push() has failed: whether that was by a conflict that search_above() can analyse. Otherwise the literal
    /// was false.
    [[nodiscard]] bool in_conflict() const { return in_conflict_; }
    /// During such a conflict: true literals that cannot all hold.
    std::vector<Lit> conflicting_literals();
    /// The literals of the levels from 1 to this one that imply the given true ones, together with later decisions.
    std::vector<Lit> causes_up_to(std::uint32_t level, std::span<Lit const> lits);
    /// Searches on from the trail as it is, and treats only the first `floor` levels as assumptions. It leaves one of
    /// those only when it has refuted it: Verdict::unsatisfiable means that the levels which remain and the next one
    /// have no model together.
    Verdict search_above(std::uint32_t floor, Budget budget);
    /// Forgets the less active half of the learnt clauses. Not during a conflict.
    void reduce() { clauses_.reduce(static_cast<std::uint32_t>(tuning_.kept_glue)); }
    /// How much of the trail has stayed in place since the last call.
    std::size_t take_kept_size() { return std::exchange(kept_size_, trail_.size()); }

    // For a supervisor, which solve() consults and a walk does not.
    void supervise(Supervisor* supervisor) { supervisor_ = supervisor; }
    /// Adds a clause at any level, and stays there. Returns false if the search must go back.
    bool add_now(std::vector<Lit> clause, bool learnt);
    /// Returns false on a conflict.
    bool propagate();
    [[nodiscard]] std::size_t assumed_levels() const { return assumed_.size(); }

    [[nodiscard]] Trail const& trail() const { return trail_; }
    Trail& edit_trail() { return trail_; }
    Order& order() { return order_; }
    [[nodiscard]] std::int64_t conflicts() const { return conflicts_; }
    [[nodiscard]] Counts counts() const { return counts_; }
    /// As Engine::work().
    [[nodiscard]] std::int64_t work() const;

private:
    void receive(std::span<Lit const> clause) override;
    void store(std::span<Lit const> clause, std::uint32_t glue);
    void take_imports();
    void audit() const;
    bool propagate_supervised();
    void resolve_conflict();
    void learn_from_conflict();
    void lift_raised(std::uint32_t level);
    void book_work();
    Verdict search(std::span<Lit const> assumptions, Budget budget);
    void jump_back(std::uint32_t level);
    bool restart_or_reduce();
    bool assume_next(std::span<Lit const> assumptions);

    Tuning const& tuning_;
    Stop const& stop_;
    Trail trail_;
    ClauseStore clauses_{trail_};
    Propagators propagators_;
    Reasons reasons_{trail_, clauses_, propagators_, tuning_.audit != 0};
    Order order_{trail_, tuning_};
    Analysis analysis_{trail_, clauses_, reasons_, order_};
    Strategy strategy_{tuning_};
    Observer* observer_ = nullptr;
    Supervisor* supervisor_ = nullptr;
    std::function<std::optional<Lit>()> finisher_;

    bool contradictory_ = false;
    bool paused_ = false;        // The last call ran out of budget, and the trail is as it left it.
    bool in_conflict_ = false;   // The trail's conflict has yet to be analysed or undone.
    bool unpropagated_ = false;  // A backtrack has assigned raised literals again.
    std::vector<Lit> assumed_;   // Of the first levels.
    std::uint32_t floor_ = 0;    // During search_above().
    std::size_t kept_size_ = 0;
    /// A literal that its reason implies at a level below the current one.
    struct Raised {
        Lit lit;
        Reason reason;
        std::uint32_t level;
    };
    /// Those that stand too high on the trail, since a backjump stopped at the floor. They are assigned again after
    /// each backtrack that keeps their reasons (Gebser, Kaufmann, Neumann and Schaub, 2007).
    std::vector<Raised> raised_;
    /// What a backtrack is to assign at its end: the raised literals that it has taken off the trail, or the literal
    /// that the supervisor's last clause implies.
    std::vector<Raised> lifted_;
    Rows<Lit> imports_;
    std::vector<std::uint32_t> import_glues_;
    std::vector<Lit> failed_;
    std::vector<Lit> clause_;

    std::int64_t conflicts_ = 0;
    Counts counts_;
    std::int64_t next_reduction_ = tuning_.reduce;
    std::int64_t reductions_ = 0;
    std::int64_t recent_literals_ = 0;  // Of the clauses that were learnt since the last reduction.
    double booked_work_ = 0;
    double work_per_tick_ = 0;
};

}  // namespace bvasp::core
