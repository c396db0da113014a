#include "enumerate/propagator.hpp"

#include <algorithm>

namespace bvasp::core {

void Propagator::grow() {
    std::size_t const lits = 2 * (std::size_t{variables()} + 1);
    true_.resize(lits);
    implied_.resize(lits);
    watches_.resize(lits);
}

void Propagator::receive(std::span<Lit const> clause) {
    grow();
    open_.clear();
    for (Lit const lit : clause) {
        if (is_true(lit)) return;
        if (is_open(lit)) open_.push_back(lit);
    }
    std::sort(open_.begin(), open_.end());
    open_.erase(std::unique(open_.begin(), open_.end()), open_.end());
    if (open_.size() <= 1) {
        if (!open_.empty()) assign(open_[0]);
        contradictory_ = contradictory_ || open_.empty() || !propagate(trail_.size() - 1);
    } else if (open_.size() == 2) {
        implied_[!open_[0]].push_back(open_[1]);
        implied_[!open_[1]].push_back(open_[0]);
    } else {
        auto const start = static_cast<std::uint32_t>(literals_.size());
        watches_[open_[0]].push_back({open_[1], start});
        watches_[open_[1]].push_back({open_[0], start});
        literals_.insert(literals_.end(), open_.begin(), open_.end());
        literals_.push_back(Lit::never());
    }
}

bool Propagator::push(Lit lit) {
    marks_.push_back(trail_.size());
    if (contradictory_ || !is_open(lit)) return !contradictory_ && is_true(lit);
    assign(lit);
    return propagate(marks_.back());
}

void Propagator::pop_to(std::size_t depth) {
    if (depth >= marks_.size()) return;
    for (std::size_t at = marks_[depth]; at < trail_.size(); ++at) true_[trail_[at]] = 0;
    trail_.resize(marks_[depth]);
    marks_.resize(depth);
}

bool Propagator::propagate(std::size_t from) {
    for (std::size_t binary = from; from < trail_.size(); ++from) {
        for (; binary < trail_.size(); ++binary) {
            for (Lit const next : implied_[trail_[binary]]) {
                if (is_true(!next)) return false;
                if (!is_true(next)) assign(next);
            }
        }
        if (!visit_watches(!trail_[from])) return false;
    }
    return true;
}

bool Propagator::visit_watches(Lit falsified) {
    std::vector<Watch>& watches = watches_[falsified];
    for (std::size_t at = 0; at < watches.size();) {
        Watch& watch = watches[at++];
        if (is_true(watch.blocker)) continue;
        Lit* const clause = literals_.data() + watch.clause;
        if (clause[0] == falsified) std::swap(clause[0], clause[1]);
        watch.blocker = clause[0];
        if (is_true(clause[0])) continue;
        Lit* other = clause + 2;
        while (*other != Lit::never() && is_true(!*other)) ++other;
        if (*other != Lit::never()) {
            std::swap(clause[1], *other);
            watches_[clause[1]].push_back(watch);
            watches[--at] = watches.back();
            watches.pop_back();
        } else if (is_true(!clause[0])) {
            return false;
        } else {
            assign(clause[0]);
        }
    }
    return true;
}

}  // namespace bvasp::core
