#include "optimize/cores.hpp"

#include <limits>
#include <random>

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

constexpr auto broken = Oracle::Symmetry::broken;

void keep_failed(Oracle const& oracle, std::vector<Term>& assumptions) {
    std::erase_if(assumptions, [&](Term assumption) { return !oracle.failed(assumption); });
}

}  // namespace

Cores::Cores(SharedTranslation& translation, LevelCost& level)
    : theory_(translation.theory()),
      premises_(translation.premises()),
      monitor_(translation.context().monitor),
      boost_slack_(percent(translation.tuning().boost_slack)),
      offset_(level.offset()),
      may_use_symmetry_(!premises_.has_dropped_symmetry()),
      lower_(level.offset()),
      stratum_(std::numeric_limits<Weight>::max()),
      is_bold_(translation.tuning().bold_cores != 0) {
    for (auto const [term, weight] : level.steps()) add({term, weight});
    widen_stratum();
}

bool Cores::is_stuck() {
    std::scoped_lock const lock(mutex_);
    return splitter_ != nullptr;
}

bool Cores::has_lost_symmetry() const { return premises_.has_dropped_symmetry() && !guard().constant(); }

// Returns the term that stands for it among the softs.
Term Cores::add(Soft soft) {
    if (soft.term == Term::always()) lower_ += soft.weight;
    if (soft.term.constant()) return soft.term;
    auto const [place, is_new] = places_.try_emplace(soft.term, softs_.size());
    // Equal terms that come from different counts must stay apart, since each has its own successor.
    if (!is_new && softs_[place->second].reach == soft.reach && softs_[place->second].count.id == soft.count.id) {
        softs_[place->second].weight += soft.weight;
        return soft.term;
    }
    if (!is_new) {
        Term const twin = theory_.fresh_symbol();
        theory_.define(twin, soft.term);
        places_.emplace(soft.term = twin, softs_.size());
    }
    return softs_.emplace_back(soft).term;
}

// Takes in the next lighter terms: down to half the heaviest of them.
void Cores::widen_stratum() {
    Weight heaviest = 0;
    for (Soft const& soft : softs_) {
        if (soft.weight < stratum_) heaviest = std::max(heaviest, soft.weight);
    }
    stratum_ = heaviest / 2 + 1;
    ++stage_;
}

// A term that alone would pass the best cost is false. Answer sets that tie stay, for the levels below.
void Cores::harden(Weight upper) {
    for (Soft& soft : softs_) {
        if (soft.weight == 0 || lower_ + soft.weight <= upper) continue;
        premises_.require_any({!soft.term, !guard()});
        soft.weight = 0;
    }
}

// Returns the terms that say that two terms of a new core are true.
std::vector<Term> Cores::count_pending() {
    std::vector<Term> counts;
    stage_ += pending_.empty() ? 0 : 1;
    for (Soft soft : std::exchange(pending_, {})) {
        soft.term = theory_.at_least(soft.count, soft.reach);
        if (Term const term = add(soft); soft.reach == 2 && !term.constant()) counts.push_back(term);
    }
    return counts;
}

bool Cores::step(Turn& turn, Weight upper, Report const& report) {
    Oracle& oracle = turn.oracle();
    std::unique_lock lock(mutex_);
    if (lower_ >= upper) return false;
    harden(upper);
    bool const is_bold = std::exchange(is_bold_, false);
    std::vector<Term> assumptions;
    for (Soft const& soft : softs_) {
        if (soft.weight >= (is_bold ? 1 : stratum_)) assumptions.push_back(!soft.term);
    }
    std::uint64_t const stage = stage_;
    std::shared_ptr<Splitter> const splitter = splitter_;
    lock.unlock();
    if (oracle.settings().shuffled && !assumptions.empty()) {  // A rotation keeps related terms side by side.
        std::size_t const first = std::mt19937(oracle.settings().seed)() % assumptions.size();
        std::rotate(assumptions.begin(), assumptions.begin() + static_cast<std::ptrdiff_t>(first), assumptions.end());
    }
    Verdict const verdict = turn.solve(assumptions, broken, splitter.get());
    lock.lock();
    if (verdict != Verdict::unknown) splitter_.reset();
    if (verdict == Verdict::unknown && !splitter && !splitter_) splitter_ = std::make_shared<Splitter>();
    lock.unlock();
    if (verdict == Verdict::unsatisfiable) {
        keep_failed(oracle, assumptions);
        shrink(oracle, assumptions, report);
        if (!assumptions.empty()) return take(oracle, assumptions);
        invariant(oracle.problem().added.size() > 0, "the search for cores keeps the best answer set");
        lock.lock();
        lower_ = std::max<Weight>(lower_, upper + 1);
        return false;
    }
    if (verdict == Verdict::satisfiable) report(oracle.model());
    lock.lock();
    if (stage != stage_ || is_bold) return false;
    if (verdict == Verdict::satisfiable && pending_.empty()) widen_stratum();
    std::vector<Term> const counts = count_pending();
    lock.unlock();
    exhaust(oracle, counts, report);
    return false;
}

// Tries to do without each term, the lightest first. While cores turn out minimal, it does so ever more rarely.
void Cores::shrink(Oracle& oracle, std::vector<Term>& core, Report const& report) {
    std::unique_lock lock(mutex_);
    auto const weight = [&](Term assumption) { return softs_[places_[!assumption]].weight; };
    std::ranges::stable_sort(core, std::greater(), weight);
    if (core.empty() || weight(core.back()) == 0) return;  // It will be dropped anyway.
    if (--cores_to_spare_ >= 0) return;
    lock.unlock();
    Tuning const& tuning = oracle.tuning();
    std::size_t const size = core.size();
    std::int64_t const deadline = oracle.work() + tuning.shrink_work;
    std::vector<Term> needed;
    std::vector<Term> trial;
    while (!core.empty() && needed.size() + core.size() > 1 && oracle.work() < deadline && !oracle.stop().raised()) {
        Term const left_out = core.back();
        core.pop_back();
        trial = needed;
        trial.insert(trial.end(), core.begin(), core.end());
        Verdict const verdict =
            oracle.solve(trial, {tuning.shrink_conflicts, tuning.shrink_decisions, deadline - oracle.work()}, broken);
        if (verdict == Verdict::unsatisfiable) {
            keep_failed(oracle, core);
            keep_failed(oracle, needed);
            continue;
        }
        if (verdict == Verdict::satisfiable) report(oracle.model());
        needed.push_back(left_out);
    }
    core.insert(core.end(), needed.begin(), needed.end());
    lock.lock();
    vain_shrinks_ = core.size() < size ? 0 : vain_shrinks_ + 1;
    cores_to_spare_ = vain_shrinks_ * tuning.shrink_pause;
}

// Returns false if a term of the core has no weight left.
bool Cores::take(Oracle& oracle, std::span<Term const> core) {
    std::vector<Term> one_costs{!guard()};
    for (Term const assumption : core) one_costs.push_back(!assumption);
    oracle.add_lemma(std::move(one_costs));
    std::scoped_lock const lock(mutex_);
    Weight least = std::numeric_limits<Weight>::max();
    for (Term const assumption : core) least = std::min(least, softs_[places_[!assumption]].weight);
    if (least == 0) return false;
    lower_ += least;
    std::vector<Addend> addends;
    for (Term const assumption : core) {
        Soft& soft = softs_[places_[!assumption]];
        soft.weight -= least;
        if (soft.reach != 0) pending_.push_back({{}, least, soft.count, soft.reach + 1});
        addends.push_back({soft.term, static_cast<std::uint32_t>(addends.size()), 1});
    }
    if (core.size() > 1) pending_.push_back({{}, least, theory_.sum(std::move(addends)), 2});
    return true;
}

// Sees how many terms of each new core must be true anyway. Each step of that is a core of one term.
void Cores::exhaust(Oracle& oracle, std::span<Term const> counts, Report const& report) {
    Budget budget{oracle.tuning().exhaust_conflicts, oracle.tuning().exhaust_decisions};
    std::int64_t const deadline = oracle.work() + oracle.tuning().exhaust_work;
    for (Term count : counts) {
        while (!count.constant() && oracle.work() < deadline && !oracle.stop().raised()) {
            budget.work = deadline - oracle.work();
            Verdict const verdict = oracle.solve(std::array{!count}, budget, broken);
            if (verdict == Verdict::satisfiable) report(oracle.model());
            if (verdict != Verdict::unsatisfiable) break;
            oracle.add_lemma({count, !guard()});
            std::scoped_lock const lock(mutex_);
            Soft next = softs_[places_[count]];
            if (next.weight == 0) break;
            lower_ += std::exchange(softs_[places_[count]].weight, 0);
            next.term = theory_.at_least(next.count, ++next.reach);
            count = add(next);
            ++stage_;
        }
    }
}

// A soft term of a count stands for the higher counts too. They are taken in rounds, the lowest first, until they pass
// the slack or the sum is as long as the list of softs.
Sum Cores::remaining_costs(Weight slack) {
    std::vector<Soft> open = softs_;
    open.insert(open.end(), pending_.begin(), pending_.end());
    std::size_t const enough = open.size();
    std::erase_if(open, [](Soft const& soft) { return soft.weight == 0; });
    std::vector<Addend> addends;
    for (Weight round = 1; !open.empty() && addends.size() < enough; ++round) {
        for (Soft& soft : open) {
            if (soft.reach != 0) soft.term = theory_.at_least(soft.count, soft.reach++);
            addends.push_back({soft.term, static_cast<std::uint32_t>(addends.size()), soft.weight});
        }
        std::erase_if(open, [&](Soft const& soft) {
            return soft.reach == 0 || soft.term == Term::never() || round * soft.weight >= slack;
        });
    }
    return theory_.sum(std::move(addends));
}

// The earlier bounds stay, so that what was learnt under them still counts.
void Cores::append_bounds(Weight upper, std::vector<Term>& bounds) {
    std::scoped_lock const lock(mutex_);
    Weight const slack = upper - lower_;
    Weight const last_slack = upper - (snapshots_.empty() ? offset_ : snapshots_.back().lower);
    if (splitter_ && 0 < slack && slack < last_slack &&
        static_cast<double>(slack) <= boost_slack_ * static_cast<double>(last_slack)) {
        snapshots_.push_back({lower_, remaining_costs(slack)});
        monitor_.note("bounds from cores", snapshots_.size());
    }
    for (Snapshot const& one : snapshots_) bounds.push_back(!theory_.at_least(one.sum, upper - one.lower));
}

bool Cores::fix(Weight optimum) {
    std::scoped_lock const lock(mutex_);
    if (lower_ != optimum) return false;
    count_pending();
    harden(optimum);
    return true;
}

}  // namespace bvasp::core
