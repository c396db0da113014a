#include "schedule/engine_shares.hpp"

#include <bit>
#include <cmath>

#include "base/work.hpp"
#include "engine/native_loops.hpp"

namespace bvasp::core {
namespace {

// What the blaster makes of a theory, roughly.
constexpr double clauses_per_bit_of_an_adder = 40;
constexpr double clauses_per_addend_of_a_small_circuit = 6;
constexpr double clauses_per_vertex = 100;  // To forbid cycles.

// A unary counter while that is small, and never more than adders.
double clauses_for(Theory const& theory, SumId sum, Weight bound) {
    double bits = 0;
    for (Addend const& addend : theory.addends(sum)) bits += std::popcount(static_cast<std::uint64_t>(addend.weight));
    auto const span = static_cast<double>(std::min(bound, theory.largest_value(sum) - bound + 1));
    return bits * std::min(span + 1, clauses_per_bit_of_an_adder);
}

double work_per_conflict(SharedTranslation::Effort const& effort) {
    return static_cast<double>(effort.work + 1) / static_cast<double>(effort.conflicts + 1);
}

}  // namespace

EngineShares::EngineShares(SharedTranslation& translation, Engines allowed)
    : translation_(translation), allowed_(allowed) {
    estimate_circuits();
}

void EngineShares::estimate_circuits() {
    Theory const& theory = translation_.theory();
    Structure const& structure = translation_.problem().structure;
    plain_clauses_ = static_cast<double>(translation_.problem().literals() + 1);
    sums_seen_.resize(theory.sum_count());
    for (Node const node : IdRange<Node>(std::exchange(nodes_, theory.node_count()), theory.node_count())) {
        if (theory.kind(node) != Theory::Kind::at_least) continue;
        auto const [sum, bound] = theory.bound(node);
        auto const addends = static_cast<double>(theory.addends(sum).size());
        bool const weighted = theory.largest_value(sum) > std::ssize(theory.addends(sum));
        if (sums_seen_[index(sum)] && !weighted) continue;  // Bounds on a count share their circuit.
        sums_seen_[index(sum)] = true;
        double const clauses = clauses_for(theory, sum, bound);
        circuit_clauses_ += clauses;
        large_circuit_clauses_ += clauses > clauses_per_addend_of_a_small_circuit * addends ? clauses : 0;
    }
    for (Component const component : structure.components(std::exchange(components_, structure.component_count()))) {
        if (!only_forbids_cycles(translation_.completion(), component)) continue;
        double const clauses = clauses_per_vertex * static_cast<double>(structure.atoms(component).size());
        circuit_clauses_ += clauses;
        large_circuit_clauses_ += clauses;
    }
    Tuning const& tuning = translation_.tuning();
    IntegerSystem<Literal> const& integers = translation_.problem().integers;
    double const for_integers = integers.weight_in_clauses(std::exchange(integers_, integers.extent()));
    for (double* const total : {&circuit_clauses_, &large_circuit_clauses_, &integer_clauses_}) *total += for_integers;
    if (allowed_ == Engines::automatic && integer_clauses_ > static_cast<double>(tuning.integer_clauses))
        allowed_ = Engines::direct;
    double const excess =
        std::max(0.0, circuit_clauses_ - static_cast<double>(tuning.lean_clauses) - 2 * plain_clauses_);
    double const clauses = plain_clauses_ + circuit_clauses_ + static_cast<double>(tuning.price_of_excess) * excess;
    opening_ = 1 + static_cast<double>(tuning.opening) +
               static_cast<double>(tuning.blasting_delay) * clauses / work::clauses_blasted_per_unit;
}

void EngineShares::begin_query() {
    if (auto const last_start = std::exchange(query_start_, translation_.work())) {
        std::int64_t const literals = translation_.problem().literals();
        if (static_cast<double>(literals + 1) != plain_clauses_ ||
            integers_ != translation_.problem().integers.extent())
            estimate_circuits();
        excused_ += std::min(excusable_, *query_start_ - *last_start);
        std::int64_t const easy = translation_.tuning().easy_query;
        excusable_ = easy > 0 ? easy + translation_.problem().work_of_a_descent() : 0;
    }
}

double EngineShares::direct_share(Tuning const& tuning) const {
    auto const work = static_cast<double>(translation_.work() - excused_ - excusable_);
    bool const has_blasted = translation_.effort(Engines::sat).work > 0;
    if (!has_blasted && work < opening_) return 1;
    if (translation_.translation().held_instances > tuning.join_instances) return 1;
    double const youth = std::min(1.0, static_cast<double>(tuning.youth) * opening_ / std::max(work, 1.0));
    double const plain = std::lerp(percent(tuning.late_share), percent(tuning.direct_share), youth);
    double const heaviness =
        large_circuit_clauses_ / (large_circuit_clauses_ + static_cast<double>(tuning.plain_weight) * plain_clauses_);
    double share = std::lerp(plain, percent(tuning.sums_share), heaviness);
    if (translation_.problem().guided) share = std::max(share, percent(tuning.guided_share));
    if (!translation_.problem().held.empty()) share = std::max(share, percent(tuning.join_share));
    double const lead =
        work_per_conflict(translation_.effort(Engines::sat)) / work_per_conflict(translation_.effort(Engines::direct));
    double const boosted = share * (1 + heaviness * std::max(0.0, lead - static_cast<double>(tuning.usual_lead)) *
                                            percent(tuning.lead_weight));
    return std::clamp(boosted / (boosted + 1 - share), percent(tuning.least_share), 1 - percent(tuning.least_share));
}

double EngineShares::share(Engines engine, Tuning const& tuning) const {
    if (allowed_ != Engines::automatic) return engine == allowed_ ? 1 : 0;
    return engine == Engines::direct ? direct_share(tuning) : 1 - direct_share(tuning);
}

bool EngineShares::affords(Sum sum) const {
    if (sum.integer != IntegerId::none) return true;
    Theory const& theory = translation_.theory();
    return clauses_for(theory, sum.id, theory.largest_value(sum.id) / 2) <=
           static_cast<double>(translation_.tuning().ceiling_clauses) + plain_clauses_;
}

}  // namespace bvasp::core
