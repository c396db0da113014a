#include "direct/analysis.hpp"

#include <algorithm>

#include "base/work.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t short_reason = 8;  // A variable is bumped again for each such reason that has it.

}  // namespace

void Analysis::clear_marks() {
    trail_.ticks += work::ticks_per_mark * std::ssize(marked_);
    for (Lit const lit : marked_) marks_[lit.id()] = Mark::none;
    marked_.clear();
}

// Returns how many of the literals are new and of the current level. The other new ones join the clause.
std::size_t Analysis::take(std::span<Lit const> lits) {
    std::size_t current = 0;
    for (Lit const lit : lits) {
        if (trail_.level(lit) == 0) continue;
        bool const is_new = marks_[lit.id()] == Mark::none;
        if (is_new || lits.size() <= short_reason) order_.bump(lit);
        if (!is_new) continue;
        set(lit, Mark::seen);
        if (trail_.level(lit) == trail_.level()) {
            ++current;
        } else {
            learnt_.push_back(lit);
        }
    }
    return current;
}

std::span<Lit const> Analysis::learn(std::span<Lit const> conflict) {
    marks_.resize(trail_.variables());
    learnt_.assign(1, Lit());
    std::size_t open = take(conflict);
    Reason last;
    for (std::size_t place = trail_.size(); open > 0;) {
        Lit const lit = trail_[--place];
        if (marks_[lit.id()] == Mark::none) continue;
        learnt_[0] = !lit;
        if (--open == 0) break;
        Reason const reason = trail_.reason(lit);
        if (reason.kind == Reason::clause) clauses_.bump(reason.data);
        if (std::exchange(last, reason) != reason) open += take(reasons_.rest(lit, reason));
    }
    minimize();
    clear_marks();
    auto const level = [&](Lit lit) { return trail_.level(lit); };
    if (learnt_.size() > 2)
        std::iter_swap(learnt_.begin() + 1, std::ranges::max_element(std::span(learnt_).subspan(1), {}, level));
    return learnt_;
}

void Analysis::stamp_levels() {
    level_stamps_.resize(std::max<std::size_t>(level_stamps_.size(), trail_.level() + 1));
    ++stamp_;
    for (Lit const lit : learnt_) level_stamps_[trail_.level(lit)] = stamp_;
}

std::uint32_t Analysis::glue(std::uint32_t floor) {
    ++stamp_;
    std::uint32_t levels = 0;
    for (Lit const lit : learnt_) {
        if (trail_.level(lit) > floor && std::exchange(level_stamps_[trail_.level(lit)], stamp_) != stamp_) ++levels;
    }
    return std::max(levels, 1U);
}

void Analysis::minimize() {
    stamp_levels();
    learnt_.erase(std::remove_if(learnt_.begin() + 1, learnt_.end(), [&](Lit lit) { return is_redundant(lit); }),
                  learnt_.end());
}

// Puts a false literal on the stack, with its reason above it. Returns false if the reason shows that it is needed.
bool Analysis::enter(Lit lit) {
    stack_.push_back({lit, true});
    Reason const reason = trail_.reason(lit);
    if (reason.kind == Reason::decision) return false;
    for (Lit const other : reasons_.rest(!lit, reason)) {
        Mark const mark = marks_[other.id()];
        if (mark == Mark::seen || mark == Mark::redundant || trail_.level(other) == 0) continue;
        if (mark == Mark::needed || level_stamps_[trail_.level(other)] != stamp_) return false;
        stack_.push_back({other, false});
    }
    return true;
}

// A depth-first search for a way from the literal to a decision that avoids the clause.
bool Analysis::is_redundant(Lit lit) {
    stack_.clear();
    bool redundant = enter(lit);
    while (redundant && stack_.size() > 1) {
        auto const [next, entered] = stack_.back();
        stack_.pop_back();
        if (entered) {
            set(next, Mark::redundant);
        } else if (marks_[next.id()] == Mark::none) {
            redundant = enter(next);
        }
    }
    for (Step const step : std::span(stack_).subspan(1)) {
        if (step.entered) set(step.lit, Mark::needed);
    }
    return redundant;
}

std::vector<Lit> Analysis::causes(std::span<Lit const> lits, std::uint32_t floor) {
    std::vector<Lit> found;
    marks_.resize(trail_.variables());
    for (Lit const lit : lits) {
        if (trail_.level(lit) > 0) set(lit, Mark::seen);
    }
    Reason last;
    for (std::size_t at = 0; at < marked_.size(); ++at) {  // NOLINT(modernize-loop-convert): it grows
        Lit const next = marked_[at];
        Reason const reason = trail_.reason(next);
        bool const is_cause = reason.kind == Reason::decision || trail_.level(next) <= floor;
        if (is_cause) found.push_back(next);
        if (is_cause || std::exchange(last, reason) == reason) continue;
        for (Lit const other : reasons_.rest(next, reason)) {
            if (trail_.level(other) > 0) set(!other, Mark::seen);
        }
    }
    clear_marks();
    return found;
}

}  // namespace bvasp::core
