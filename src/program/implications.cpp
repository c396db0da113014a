#include "program/implications.hpp"

#include <limits>

namespace bvasp::core {
namespace {

constexpr std::int64_t steps_per_start = 4000;
constexpr int grouping_depth = 3;
constexpr int lonely_literals_before_giving_up = 16;
constexpr auto ungrouped = std::numeric_limits<std::uint32_t>::max();

}  // namespace

bool is_at_most_one(Rule const& rule) {
    return rule.is_constraint() && rule.weighted && !rule.body.empty() &&
           2 * std::ranges::min(rule.weights) >= rule.lower;
}

void Implications::extend() {
    RuleSet const& rules = structure_.rules();
    Extent const since = std::exchange(extent_, rules.extent());
    effort_left_ += effort_per_literal_ * static_cast<std::int64_t>(extent_.literals - since.literals);
    visits_.resize(2 * rules.atom_count());
    places_.resize(visits_.size());
    implied_.append(visits_.size(), [&](auto put) {
        auto const imply = [&](Literal from, Literal to) {
            put(from, to);
            put(!to, !from);
        };
        for (RuleId const id : rules.ids(since)) {
            Rule const rule = rules[id];
            if (rule.weighted) continue;
            if (rule.is_constraint() && rule.body.size() == 2) imply(rule.body[0], !rule.body[1]);
            if (!rule.is_definite()) continue;
            if (rule.body.size() == 1) imply(rule.body[0], Literal(rule.head[0]));
            if (structure_.definition(rule.head[0]).size() > 1) continue;
            for (Literal const literal : rule.body) imply(Literal(rule.head[0]), literal);
        }
    });
    at_most_one_.append(visits_.size(), [&](auto put) {
        for (RuleId const id : rules.ids(since)) {
            if (!is_at_most_one(rules[id])) continue;
            for (Literal const literal : rules[id].body) put(literal, id);
        }
    });
}

std::span<Literal const> Implications::follow(Literal start, int depth) {
    visits_[start] = ++visit_;
    found_.assign(1, start);
    std::int64_t const allowance = std::min(steps_per_start, effort_left_);
    std::int64_t steps = 0;
    auto const reach = [&](std::span<Literal const> literals, Literal except, bool negate) {
        for (std::size_t i = 0; i < literals.size() && steps < allowance; ++i, ++steps) {
            Literal const next = literals[i] ^ negate;
            if (literals[i] == except || reached(next)) continue;
            visits_[next] = visit_;
            found_.push_back(next);
        }
    };
    for (std::size_t at = 0; depth > 0; --depth) {
        for (std::size_t const end = found_.size(); at < end && steps < allowance; ++at) {
            Literal const from = found_[at];
            for (RuleId const id : at_most_one_[from]) reach(structure_.rules()[id].body, from, true);
            reach(implied_[from], from, false);
        }
    }
    effort_left_ -= steps;
    return std::span(found_).subspan(1);
}

bool Implications::in_one_at_most_one(std::span<Literal const> literals) const {
    return std::ranges::any_of(at_most_one_[literals[0]], [&](RuleId id) {
        return std::ranges::all_of(
            literals, [&](Literal literal) { return std::ranges::binary_search(at_most_one_[literal], id); });
    });
}

// The other open literals of the at-most-one constraint that has this literal and the most of them.
std::vector<std::uint32_t> Implications::largest_at_most_one(Literal literal, std::span<std::uint32_t const> groups) {
    std::vector<std::uint32_t> largest;
    std::vector<std::uint32_t> members;
    for (RuleId const id : at_most_one_[literal]) {
        auto const body = structure_.rules()[id].body;
        if (effort_left_ < std::ssize(body)) break;
        effort_left_ -= std::ssize(body);
        members.clear();
        for (Literal const other : body) {
            std::uint32_t const place = places_[other];
            if (other != literal && place != 0 && groups[place - 1] == ungrouped) members.push_back(place - 1);
        }
        if (members.size() > largest.size()) largest.swap(members);
    }
    return largest;
}

// Greedy cliques: a group takes the nearest literal that all of its members exclude. In a matrix with at most one in
// each row and in each column, it runs the longer way.
std::vector<std::uint32_t> Implications::exclusive_groups(std::span<Literal const> literals) {
    std::vector<std::uint32_t> groups(literals.size(), ungrouped);
    for (std::uint32_t i = 0; i < literals.size(); ++i) places_[literals[i]] = i + 1;
    std::vector<std::uint32_t> candidates;
    int patience = lonely_literals_before_giving_up;
    for (std::uint32_t first = 0; first < literals.size(); ++first) {
        if (groups[first] != ungrouped) continue;
        groups[first] = first;
        if (patience <= 0) continue;
        if (at_most_one_[literals[first]].size() > 1) candidates = largest_at_most_one(literals[first], groups);
        for (Literal const consequence : follow(literals[first], grouping_depth)) {
            std::uint32_t const place = places_[!consequence];
            if (place != 0 && groups[place - 1] == ungrouped) candidates.push_back(place - 1);
        }
        patience = candidates.empty() ? patience - 1 : lonely_literals_before_giving_up;
        while (!candidates.empty()) {
            std::uint32_t const member = candidates.front();
            groups[member] = first;
            if (candidates.size() > 1) follow(literals[member], grouping_depth);
            std::erase_if(candidates,
                          [&](std::uint32_t other) { return other == member || !reached(!literals[other]); });
        }
    }
    for (Literal const literal : literals) places_[literal] = 0;
    return groups;
}

}  // namespace bvasp::core
