#include "direct/core.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#include "base/work.hpp"

namespace bvasp::core {

std::int64_t Core::work() const {
    return static_cast<std::int64_t>(booked_work_ + static_cast<double>(trail_.ticks) * work_per_tick_);
}

void Core::grow() {
    std::size_t const count = std::size_t{variables()} + 1;
    if (trail_.variables() == count) return;
    if (count > Trail::most_levels / 2) throw std::bad_alloc();
    trail_.grow(count);
    clauses_.grow(count);
    order_.grow(count);
}

void Core::reset() {
    backtrack(0, !order_.has_random_signs());
    grow();
}

void Core::receive(std::span<Lit const> clause) {
    reset();
    store(clause, 0);
}

void Core::add_at_most_one(std::vector<Lit> lits) {
    std::sort(lits.begin(), lits.end());
    for (std::size_t i = 1; i < lits.size(); ++i) {
        if (lits[i] == lits[i - 1]) add({!lits[i]});
    }
    lits.erase(std::unique(lits.begin(), lits.end()), lits.end());
    clauses_.add_at_most_one(lits);
}

// Another engine's glue says little about this search, so no imported clause is kept for ever.
void Core::import(std::span<Lit const> clause, std::uint32_t glue) {
    imports_.push_back(clause);
    import_glues_.push_back(std::max(glue, static_cast<std::uint32_t>(tuning_.kept_glue) + 1));
}

void Core::take_imports() {
    if (imports_.empty()) return;
    reset();
    for (std::size_t i = 0; i < imports_.size(); ++i) store(imports_[i], import_glues_[i]);
    next_reduction_ -= std::ssize(import_glues_) / 2;  // They slow propagation down as learnt ones do, but are shorter.
    imports_.truncate(0);
    import_glues_.clear();
}

// A glue above 0 makes it a learnt clause.
void Core::store(std::span<Lit const> clause, std::uint32_t glue) {
    assert(trail_.level() == 0);
    clause_.clear();
    for (Lit const lit : clause) {
        if (trail_.is_true(lit)) return;
        if (trail_.is_open(lit)) clause_.push_back(lit);
    }
    std::sort(clause_.begin(), clause_.end());
    clause_.erase(std::unique(clause_.begin(), clause_.end()), clause_.end());
    if (std::ranges::adjacent_find(clause_, {}, &Lit::id) != clause_.end()) return;
    if (clause_.empty()) {
        contradictory_ = true;
    } else if (clause_.size() == 1) {
        trail_.assign(clause_[0], {});
    } else {
        clauses_.add(clause_, glue);
    }
}

// The reason is read from the trail, since its clause may have moved.
void Core::lift_raised(std::uint32_t level) {
    for (; !raised_.empty() && trail_.level(raised_.back().lit) > level; raised_.pop_back()) {
        Raised const last = raised_.back();
        if (last.level <= level) lifted_.push_back({last.lit, trail_.reason(last.lit), last.level});
    }
}

void Core::backtrack(std::uint32_t level, bool save_phases) {
    if (level >= trail_.level()) return;
    paused_ = in_conflict_ = false;
    if (!raised_.empty()) lift_raised(level);
    counts_.propagations += static_cast<std::int64_t>(trail_.size() - trail_.size_at(level));
    while (trail_.level() > level) {
        if (supervisor_ != nullptr) supervisor_->leave_level();
        trail_.pop_to(supervisor_ != nullptr ? trail_.level() - 1 : level,
                      [&](Lit lit) { order_.release(lit, save_phases); });
    }
    clauses_.undo();
    for (auto const& propagator : propagators_) propagator->undo();
    if (assumed_.size() > level) assumed_.resize(level);
    kept_size_ = std::min(kept_size_, trail_.size());
    for (; !lifted_.empty(); lifted_.pop_back()) {
        trail_.assign(lifted_.back().lit, lifted_.back().reason);
        if (lifted_.back().level < level) raised_.push_back(lifted_.back());
        unpropagated_ = true;
    }
}

bool Core::propagate() {
    for (std::size_t size = ~std::size_t{0}; size != trail_.size();) {
        if (!clauses_.propagate()) return false;
        size = trail_.size();
        for (std::size_t i = 0; i < propagators_.size() && trail_.size() == size; ++i) {
            if (!propagators_[i]->propagate()) return false;
        }
        reasons_.audit_from(size);
    }
    return true;
}

bool Core::propagate_supervised() {
    for (std::size_t size = ~std::size_t{0}; size != trail_.size();) {
        if (!propagate()) return false;
        size = trail_.size();
        if (supervisor_->review()) continue;
        if (lifted_.empty()) return false;
        backtrack(lifted_.back().level, true);
        unpropagated_ = false;
        size = ~std::size_t{0};
    }
    return true;
}

bool Core::add_now(std::vector<Lit> clause, bool learnt) {
    auto const is_certain = [&](Lit lit) { return trail_.is_true(lit) && trail_.level(lit) == 0; };
    std::erase_if(clause, [&](Lit lit) { return is_certain(!lit); });
    std::sort(clause.begin(), clause.end());
    clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
    if (std::ranges::any_of(clause, is_certain) || std::ranges::adjacent_find(clause, {}, &Lit::id) != clause.end())
        return true;
    auto const falsified_at = [&](Lit lit) { return trail_.is_false(lit) ? trail_.level(lit) : Trail::most_levels; };
    Reason reason = Reason::pair(Lit::never());
    if (clause.size() < 2) {
        clause.resize(2, Lit::never());
    } else {
        std::ranges::partial_sort(clause, clause.begin() + 2, std::greater(), falsified_at);
        reason = clauses_.add(clause, learnt ? static_cast<std::uint32_t>(clause.size()) : 0);
    }
    std::uint32_t const unit_at = falsified_at(clause[1]);
    if (unit_at > trail_.level()) return true;
    if (unit_at == trail_.level() || (!trail_.is_open(clause[0]) && trail_.level(clause[0]) <= unit_at))
        return trail_.imply(clause[0], reason);
    if (trail_.is_true(clause[0]) && unit_at > 0) return true;
    lifted_.push_back({clause[0], reason, unit_at});
    return false;
}

// A learnt clause can be false at once, if its first literal negates one that the backjump has assigned again.
void Core::resolve_conflict() {
    do {
        learn_from_conflict();
    } while (in_conflict_);
}

void Core::learn_from_conflict() {
    in_conflict_ = false;
    ++conflicts_;
    auto const [lit, reason] = trail_.conflict();
    auto const rest = reasons_.rest(lit, reason);
    clause_.assign(rest.begin(), rest.end());
    clause_.push_back(lit);
    if (reason.kind == Reason::clause) clauses_.bump(reason.data);
    // A propagator may see a conflict only some levels after it arose.
    std::uint32_t level = 0;
    for (Lit const one : clause_) level = std::max(level, trail_.level(one));
    backtrack(level);
    contradictory_ = level == 0;
    if (contradictory_) return;

    auto const learnt = analysis_.learn(clause_);
    assert(std::ranges::all_of(learnt, [&](Lit one) { return trail_.is_false(one); }));
    assert(trail_.level(learnt[0]) == level);
    std::uint32_t const glue = analysis_.glue(static_cast<std::uint32_t>(assumed_.size()));
    // Under assumptions, a low glue does not make a long clause worth keeping for ever.
    bool const local = !assumed_.empty() && std::ssize(learnt) > tuning_.kept_size;
    std::uint32_t const implied_at = learnt.size() == 1 ? 0 : trail_.level(learnt[1]);
    jump_back(std::max(implied_at, std::min(floor_, level - 1)));
    auto const rank = static_cast<std::uint32_t>(glue + (local ? tuning_.kept_glue : 0));
    Reason const why = learnt.size() == 1 ? Reason::pair(Lit::never()) : clauses_.add(learnt, rank);
    in_conflict_ = !trail_.imply(learnt[0], why);
    if (!in_conflict_ && implied_at < trail_.level()) raised_.push_back({learnt[0], why, implied_at});
    recent_literals_ += std::ssize(learnt);
    for (Lit const one : learnt) order_.count_occurrence(one);
    order_.decay();
    strategy_.note_conflict(glue);
    if (observer_ != nullptr && observer_->wants(learnt.size(), std::max(glue, 1U))) observer_->learnt(learnt);
}

void Core::jump_back(std::uint32_t level) {
    backtrack(level, strategy_.mode().saves_phases || trail_.level() - level >= tuning_.save_phases);
}

void Core::audit() const {
    if (tuning_.audit == 0) return;
    trail_.audit();
    clauses_.audit();
    invariant(assumed_.size() <= trail_.level(), "each assumption has a level");
    for (Lit const lit : assumed_) invariant(trail_.is_true(lit), "the assumptions hold");
}

// Returns whether it has added imported clauses, which must be propagated before the next decision.
bool Core::restart_or_reduce() {
    Strategy::Event const event = strategy_.take_event();
    if (event != Strategy::Event::none) audit();
    if (event != Strategy::Event::none) jump_back(std::max(floor_, static_cast<std::uint32_t>(assumed_.size())));
    counts_.restarts += event != Strategy::Event::none ? 1 : 0;
    if (event == Strategy::Event::new_mode) order_.forget_saved_phases();
    if (conflicts_ >= next_reduction_ || recent_literals_ > tuning_.reduce_literals * (100 + reductions_) / 100) {
        recent_literals_ = 0;
        reduce();
        next_reduction_ = conflicts_ + 1 + tuning_.reduce + tuning_.reduce * ++reductions_ / tuning_.reduce_growth;
    }
    if (event == Strategy::Event::none || floor_ > 0 || imports_.empty()) return false;
    take_imports();
    return true;
}

// Returns false if the assumption is false.
bool Core::assume_next(std::span<Lit const> assumptions) {
    Lit const lit = assumptions[assumed_.size()];
    if (trail_.is_false(lit)) {
        failed_ = analysis_.causes(std::array{!lit}, 0);
        failed_.push_back(lit);
        std::sort(failed_.begin(), failed_.end());
        return false;
    }
    assumed_.push_back(lit);
    trail_.open_level();
    if (trail_.is_open(lit)) trail_.assign(lit, {});
    return true;
}

// In a large program, most steps miss the cache.
void Core::book_work() {
    booked_work_ += static_cast<double>(std::exchange(trail_.ticks, 0)) * work_per_tick_;
    work_per_tick_ =
        (1 + std::min(work::most_cache_penalty, static_cast<double>(clauses()) / work::clauses_beyond_the_cache)) /
        work::ticks_per_unit;
}

Verdict Core::solve(std::span<Lit const> assumptions, Budget budget) {
    grow();
    failed_.clear();
    book_work();
    // A caller that allows no decision wants to see what the assumptions imply.
    if (!paused_ || budget.decisions == 0 || !std::ranges::equal(assumed_, assumptions)) {
        backtrack(static_cast<std::uint32_t>(std::ranges::mismatch(assumed_, assumptions).in1 - assumed_.begin()),
                  !order_.has_random_signs());
        take_imports();
    }
    trail_.ticks += work::ticks_per_call + std::ssize(assumptions);
    Verdict const verdict = search(assumptions, budget);
    paused_ = verdict == Verdict::unknown;
    return verdict;
}

Verdict Core::search_above(std::uint32_t floor, Budget budget) {
    book_work();
    floor_ = floor;
    if (in_conflict_) resolve_conflict();
    Verdict const verdict = search({}, budget);
    floor_ = 0;
    return verdict;
}

Verdict Core::search(std::span<Lit const> assumptions, Budget budget) {
    Budget const start{conflicts_, 0, work()};
    bool was_in_conflict = false;
    for (std::int64_t decisions = 0; !contradictory_;) {
        if (supervisor_ != nullptr ? !propagate_supervised() : !propagate()) {
            resolve_conflict();
            was_in_conflict = true;
            continue;
        }
        if (trail_.level() < floor_) break;
        if (assumed_.size() < assumptions.size()) {
            // Many assumptions can take many conflicts before the first decision.
            if (std::exchange(was_in_conflict, false) &&
                (Budget{.work = budget.work}.is_spent_by({.work = work() - start.work}) || stop_.raised()))
                return Verdict::unknown;
            if (!assume_next(assumptions)) break;
            continue;
        }
        if (restart_or_reduce()) continue;
        std::optional<Lit> decision = order_.next(strategy_.mode().signs);
        if (!decision && finisher_) decision = finisher_();
        if (!decision) return audit(), Verdict::satisfiable;
        if (budget.is_spent_by({conflicts_ - start.conflicts, decisions++, work() - start.work}) || stop_.raised() ||
            (observer_ != nullptr && decisions % 16 == 1 && observer_->interrupts()))
            return Verdict::unknown;
        trail_.ticks += work::ticks_per_decision;
        ++counts_.decisions;
        Lit const decided = supervisor_ != nullptr ? supervisor_->overrule(*decision) : *decision;
        trail_.open_level();
        trail_.assign(decided, {});
    }
    return Verdict::unsatisfiable;
}

bool Core::start_walk() {
    reset();
    take_imports();
    paused_ = false;
    contradictory_ = contradictory_ || !propagate();
    return !contradictory_;
}

std::vector<Lit> Core::causes_up_to(std::uint32_t level, std::span<Lit const> lits) {
    std::vector<Lit> causes = analysis_.causes(lits, level);
    std::erase_if(causes, [&](Lit lit) { return trail_.level(lit) > level; });
    return causes;
}

std::vector<Lit> Core::conflicting_literals() {
    auto const [lit, reason] = trail_.conflict();
    std::vector<Lit> lits{!lit};
    for (Lit const other : reasons_.rest(lit, reason)) lits.push_back(!other);
    return lits;
}

bool Core::push(Lit lit) {
    paused_ = false;
    if (std::exchange(unpropagated_, false) && !contradictory_ && !propagate()) {
        contradictory_ = trail_.level() == 0;
        in_conflict_ = !contradictory_;
        return false;
    }
    trail_.open_level();
    if (contradictory_ || !trail_.is_open(lit)) return !contradictory_ && trail_.is_true(lit);
    trail_.assign(lit, {});
    in_conflict_ = !propagate();
    return !in_conflict_;
}

}  // namespace bvasp::core
