#include "oracle/schedule.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace bvasp::core {
namespace {

constexpr double clauses_blasted_per_unit = 60;
constexpr double clauses_per_addend_of_a_small_circuit = 6;

// Roughly what the blaster makes of it: a unary counter while that is small, and never more than adders.
double clauses_for(Theory const& theory, SumId sum, Weight bound) {
    constexpr double clauses_per_bit = 40;
    double bits = 0;
    for (Addend const& addend : theory.addends(sum)) bits += std::popcount(static_cast<std::uint64_t>(addend.weight));
    auto const span = static_cast<double>(std::min(bound, theory.largest_value(sum) - bound + 1));
    return bits * std::min(span + 1, clauses_per_bit);
}

}  // namespace

Schedule::Schedule(Theory const& theory, std::size_t program_literals, Tuning const& tuning)
    : theory_(theory), tuning_(tuning), plain_clauses_(static_cast<double>(program_literals + 1)) {
    double circuits = 0;
    double large_circuits = 0;
    std::vector<bool> seen(theory.sum_count());
    for (Node const node : IdRange<Node>(1, theory.node_count())) {
        if (theory.kind(node) != Theory::Kind::at_least || seen[index(theory.bound(node).sum)]) continue;
        auto const [sum, bound] = theory.bound(node);
        seen[index(sum)] = true;
        double const clauses = clauses_for(theory, sum, bound);
        circuits += clauses;
        large_circuits +=
            clauses > clauses_per_addend_of_a_small_circuit * static_cast<double>(theory.addends(sum).size()) ? clauses
                                                                                                              : 0;
    }
    double const heaviness = large_circuits / (large_circuits + 4 * plain_clauses_);
    share_ =
        std::lerp(static_cast<double>(tuning.direct_share), static_cast<double>(tuning.sums_share), heaviness) / 100;
    double const blasting = (plain_clauses_ + circuits) / clauses_blasted_per_unit;
    round_ = 1 + static_cast<double>(tuning.opening) + static_cast<double>(tuning.blasting_delay) * blasting;
    direct_.left = std::llround(round_);
}

// Where there are many calls, an engine that decides more of them with the same work gets more time.
double Schedule::direct_share() const {
    constexpr double least_share = 0.1;
    constexpr double verdicts_by_chance = 30;
    double const share = std::clamp(share_, least_share, 1 - least_share);
    auto const rate = [&](Account const& own) { return own.verdicts / (own.work + 1) + verdicts_by_chance / round_; };
    if (sat_.work == 0) return share;
    double const odds = share / (1 - share) * rate(direct_) / rate(sat_);
    return std::clamp(odds / (1 + odds), least_share, 1 - least_share);
}

Schedule::Turn Schedule::next() {
    while (direct_.left <= 0 && sat_.left <= 0) {
        round_ *= 2;
        double const share = direct_share();
        direct_ = {direct_.left + std::llround(share * round_), direct_.work / 2, direct_.verdicts / 2};
        sat_ = {sat_.left + std::llround((1 - share) * round_), sat_.work / 2, sat_.verdicts / 2};
    }
    return sat_.left > 0 ? Turn{Engines::sat, sat_.left} : Turn{Engines::direct, direct_.left};
}

void Schedule::charge(Engines engine, std::int64_t work, bool decided) {
    Account& account = engine == Engines::sat ? sat_ : direct_;
    account.left -= work;
    account.work += static_cast<double>(work);
    account.verdicts += decided ? 1 : 0;
}

bool Schedule::affords(SumId sum) const {
    return clauses_for(theory_, sum, theory_.largest_value(sum) / 2) <=
           static_cast<double>(tuning_.ceiling_clauses) + plain_clauses_;
}

}  // namespace bvasp::core
