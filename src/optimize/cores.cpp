#include "optimize/cores.hpp"

#include <limits>

#include "base/fail.hpp"

namespace bvasp::core {

Cores::Cores(Oracle& oracle, LevelCost& level)
    : oracle_(oracle), lower_(level.offset()), stratum_(std::numeric_limits<Weight>::max()) {
    for (auto const [term, weight] : level.steps()) add(term, weight);
    widen_stratum();
}

Verdict Cores::solve(std::span<Term const> assumptions, Budget budget) {
    return oracle_.solve(assumptions, {.budget = budget, .symmetry = Oracle::Symmetry::broken});
}

// What it derives is known only of the representatives.
void Cores::require_any(std::vector<Term> terms) {
    terms.push_back(!oracle_.representatives().guard());
    oracle_.scope().require_any(std::move(terms));
}

void Cores::add(Term term, Weight weight, Sum count, Weight reach) {
    if (term == Term::always()) lower_ += weight;
    if (term.constant()) return;
    auto const [place, is_new] = places_.try_emplace(term, softs_.size());
    // Equal terms that come from different counts must stay apart, since each has its own successor.
    if (!is_new && softs_[place->second].reach == reach && softs_[place->second].count.id == count.id) {
        softs_[place->second].weight += weight;
        return;
    }
    if (!is_new) {
        Term const twin = oracle_.theory().fresh_symbol();
        oracle_.theory().define(twin, term);
        places_.emplace(term = twin, softs_.size());
    }
    softs_.push_back({term, weight, count, reach});
    oracle_.freeze(!term);
}

// Takes in the next lighter terms: down to half the heaviest of them. Returns false if there are none.
bool Cores::widen_stratum() {
    Weight heaviest = 0;
    for (Soft const& soft : softs_) {
        if (soft.weight < stratum_) heaviest = std::max(heaviest, soft.weight);
    }
    stratum_ = heaviest / 2 + 1;
    return heaviest > 0;
}

// A term that alone would pass the best cost is false. Answer sets that tie stay, for the levels below.
void Cores::harden(Weight upper) {
    for (Soft& soft : softs_) {
        if (soft.weight == 0 || lower_ + soft.weight <= upper) continue;
        require_any({!soft.term});
        soft.weight = 0;
    }
}

void Cores::step(SharedState& shared, Weight upper, std::int64_t work) {
    harden(upper);
    std::vector<Term> assumptions;
    for (Soft const& soft : softs_) {
        if (soft.weight >= stratum_) assumptions.push_back(!soft.term);
    }
    Verdict const verdict = solve(assumptions, {.work = work});
    if (verdict == Verdict::satisfiable) {
        shared.report(oracle_.model());
        if (pending_.empty()) {
            widen_stratum();
        } else {
            count_pending(&shared);
        }
    } else if (verdict == Verdict::unsatisfiable) {
        keep_failed(assumptions);
        shrink(assumptions, shared);
        if (!assumptions.empty()) return take(assumptions);
        invariant(oracle_.problem().added.size() > 0, "the search for cores keeps the best answer set");
        lower_ = upper + 1;
    } else {
        count_pending(&shared);
    }
}

void Cores::keep_failed(std::vector<Term>& assumptions) const {
    std::erase_if(assumptions, [&](Term assumption) { return !oracle_.failed(assumption); });
}

// Tries to do without each term, the lightest first.
void Cores::shrink(std::vector<Term>& core, SharedState& shared) {
    std::ranges::stable_sort(core, std::greater(),
                             [&](Term assumption) { return softs_[places_[!assumption]].weight; });
    std::int64_t const deadline = oracle_.work() + oracle_.tuning().shrink_work;
    std::vector<Term> needed;
    std::vector<Term> trial;
    while (!core.empty() && needed.size() + core.size() > 1 && oracle_.work() < deadline && !oracle_.stop().raised()) {
        Term const left_out = core.back();
        core.pop_back();
        trial = needed;
        trial.insert(trial.end(), core.begin(), core.end());
        Verdict const verdict = solve(trial, {oracle_.tuning().shrink_conflicts, oracle_.tuning().shrink_decisions});
        if (verdict == Verdict::unsatisfiable) {
            keep_failed(core);
            keep_failed(needed);
            continue;
        }
        if (verdict == Verdict::satisfiable) shared.report(oracle_.model());
        needed.push_back(left_out);
    }
    core.insert(core.end(), needed.begin(), needed.end());
}

void Cores::take(std::vector<Term> const& core) {
    Weight least = std::numeric_limits<Weight>::max();
    for (Term const assumption : core) least = std::min(least, softs_[places_[!assumption]].weight);
    invariant(least > 0, "each term of a core has weight left");
    lower_ += least;
    std::vector<Addend> addends;
    std::vector<Term> one_costs;
    for (Term const assumption : core) {
        Soft& soft = softs_[places_[!assumption]];
        soft.weight -= least;
        if (soft.reach != 0) pending_.push_back({{}, least, soft.count, soft.reach + 1});
        addends.push_back({soft.term, static_cast<std::uint32_t>(addends.size()), 1});
        one_costs.push_back(soft.term);
    }
    require_any(std::move(one_costs));
    if (core.size() > 1) pending_.push_back({{}, least, oracle_.theory().sum(std::move(addends)), 2});
}

// With a shared state, it first sees how many terms of each new core must be true anyway.
void Cores::count_pending(SharedState* shared) {
    for (Soft soft : std::exchange(pending_, {})) {
        bool const exhaust = shared != nullptr && soft.reach == 2;
        for (;; ++soft.reach, lower_ += soft.weight) {
            soft.term = oracle_.theory().at_least(soft.count, soft.reach);
            if (!exhaust || soft.term == Term::never()) break;
            Verdict const verdict =
                solve(std::array{!soft.term}, {oracle_.tuning().exhaust_conflicts, oracle_.tuning().exhaust_decisions});
            if (verdict == Verdict::satisfiable) shared->report(oracle_.model());
            if (verdict != Verdict::unsatisfiable) break;
            require_any({soft.term});
        }
        add(soft.term, soft.weight, soft.count, soft.reach);
    }
}

void Cores::fix() {
    count_pending(nullptr);
    harden(lower_);
}

}  // namespace bvasp::core
