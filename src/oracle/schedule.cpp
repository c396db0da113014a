#include "oracle/schedule.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "engine/native_loops.hpp"

namespace bvasp::core {
namespace {

constexpr double clauses_blasted_per_unit = 60;
constexpr double clauses_per_addend_of_a_small_circuit = 6;
constexpr double clauses_per_vertex = 100;  // To forbid cycles.
constexpr double literals_descended_per_unit = 200;

// Circuits beyond this would take far more memory than the program, so they wait much longer.
constexpr double lean_clauses = 500'000;
constexpr double lean_clauses_per_literal = 2;
constexpr double price_of_excess = 20;

// Roughly what the blaster makes of it: a unary counter while that is small, and never more than adders.
double clauses_for(Theory const& theory, SumId sum, Weight bound) {
    constexpr double clauses_per_bit = 40;
    double bits = 0;
    for (Addend const& addend : theory.addends(sum)) bits += std::popcount(static_cast<std::uint64_t>(addend.weight));
    auto const span = static_cast<double>(std::min(bound, theory.largest_value(sum) - bound + 1));
    return bits * std::min(span + 1, clauses_per_bit);
}

}  // namespace

Schedule::Schedule(Problem const& problem, Completion const& completion)
    : problem_(problem), completion_(completion), theory_(completion.theory()), tuning_(completion.tuning()) {
    circuits_ = large_circuits_ = problem.integers.weight_in_clauses();
    take_step();
}

void Schedule::take_step() {
    plain_clauses_ = static_cast<double>(problem_.structure.rules().literal_count() + 1);
    sums_seen_.resize(theory_.sum_count());
    for (Node const node : IdRange<Node>(std::exchange(nodes_, theory_.node_count()), theory_.node_count())) {
        if (theory_.kind(node) != Theory::Kind::at_least) continue;
        auto const [sum, bound] = theory_.bound(node);
        auto const addends = static_cast<double>(theory_.addends(sum).size());
        bool const weighted = theory_.largest_value(sum) > std::ssize(theory_.addends(sum));
        if (sums_seen_[index(sum)] && !weighted) continue;  // Bounds on a count share their circuit.
        sums_seen_[index(sum)] = true;
        double const clauses = clauses_for(theory_, sum, bound);
        circuits_ += clauses;
        large_circuits_ += clauses > clauses_per_addend_of_a_small_circuit * addends ? clauses : 0;
    }
    Structure const& structure = problem_.structure;
    for (Component const component : structure.components(std::exchange(components_, structure.component_count()))) {
        if (!only_forbids_cycles(completion_, component)) continue;
        double const clauses = clauses_per_vertex * static_cast<double>(structure.atoms(component).size());
        circuits_ += clauses;
        large_circuits_ += clauses;
    }
    if (sat_.work > 0) return;
    double const excess = std::max(0.0, circuits_ - lean_clauses - lean_clauses_per_literal * plain_clauses_);
    double const blasting = (plain_clauses_ + circuits_ + price_of_excess * excess) / clauses_blasted_per_unit;
    round_ = 1 + static_cast<double>(tuning_.opening) + static_cast<double>(tuning_.blasting_delay) * blasting;
    direct_.left += std::llround(round_ - opening_);
    opening_ = round_;
}

void Schedule::note_new_scope() {
    grace_ = grace_ ? tuning_.easy_query + std::llround(plain_clauses_ / literals_descended_per_unit) : 0;
    if (tuning_.easy_query == 0) grace_ = 0;
}

// Where there are many calls, an engine that decides more of them with the same work gets more time. So does the
// direct engine where circuits make CaDiCaL's conflicts far dearer than its own.
double Schedule::direct_share() const {
    constexpr double least_share = 0.1;
    constexpr double verdicts_by_chance = 30;
    constexpr double early_openings = 4;
    constexpr double usual_lead = 6;
    double const youth = std::min(1.0, early_openings * opening_ / round_);
    double const plain =
        std::lerp(static_cast<double>(tuning_.late_share), static_cast<double>(tuning_.direct_share), youth);
    double const heaviness = large_circuits_ / (large_circuits_ + 4 * plain_clauses_);
    double percent = std::lerp(plain, static_cast<double>(tuning_.sums_share), heaviness);
    if (problem_.guided) percent = std::max(percent, static_cast<double>(tuning_.guided_share));
    double const share = std::clamp(percent / 100, least_share, 1 - least_share);
    auto const rate = [&](Account const& own) { return own.verdicts / (own.work + 1) + verdicts_by_chance / round_; };
    if (sat_.work == 0) return share;
    double const lead = (direct_.conflicts + 1) / (direct_.work + 1) * (sat_.work + 1) / (sat_.conflicts + 1);
    double const boost = 1 + heaviness * std::max(0.0, lead - usual_lead) / 2;
    double const odds = boost * share / (1 - share) * rate(direct_) / rate(sat_);
    return std::clamp(odds / (1 + odds), least_share, 1 - least_share);
}

Schedule::Turn Schedule::next() {
    if (grace_ > 0) return {Engines::direct, *grace_};
    while (direct_.left <= 0 && sat_.left <= 0) {
        round_ *= 2;
        double const share = direct_share();
        direct_.begin_round(share * round_);
        sat_.begin_round((1 - share) * round_);
    }
    return sat_.left > 0 ? Turn{Engines::sat, sat_.left} : Turn{Engines::direct, direct_.left};
}

void Schedule::charge(Engines engine, std::int64_t work, std::int64_t conflicts, bool decided) {
    if (grace_ > 0) {
        *grace_ -= work;
        return;
    }
    Account& account = engine == Engines::sat ? sat_ : direct_;
    account.left -= work;
    account.work += static_cast<double>(work);
    account.conflicts += static_cast<double>(conflicts);
    account.verdicts += decided ? 1 : 0;
}

bool Schedule::affords(SumId sum) const {
    return clauses_for(theory_, sum, theory_.largest_value(sum) / 2) <=
           static_cast<double>(tuning_.ceiling_clauses) + plain_clauses_;
}

}  // namespace bvasp::core
