#include "direct/join_propagator.hpp"

#include "base/work.hpp"

namespace bvasp::core {

JoinPropagator::JoinPropagator(Trail& trail, std::uint8_t kind, std::span<joins::PlannedJoin const> joins,
                               std::function<Lit(Literal)> const& lit_of)
    : Propagator(trail, kind) {
    std::size_t lits = 2;
    for (joins::PlannedJoin const& join : joins) {
        Constraint& own = constraints_.emplace_back(Constraint{join, joins::Matcher(join), {}});
        own.lits.resize(join.constraint().tables.size());
        for (std::uint32_t const table : join.open_tables()) {
            for (Literal const literal : join.constraint().tables[table].literals)
                lits = std::max<std::size_t>(lits, index(own.lits[table].emplace_back(lit_of(literal))) + 1);
        }
    }
    occurrences_ = {lits, [&](auto put) {
                        for (std::uint32_t number = 0; number < constraints_.size(); ++number) {
                            Constraint const& own = constraints_[number];
                            for (std::uint32_t const table : own.join.open_tables()) {
                                for (joins::Row const row : IdRange<joins::Row>(0, own.lits[table].size()))
                                    put(own.lits[table][row], Occurrence{number, {table, row}});
                            }
                        }
                    }};
}

std::span<JoinPropagator::Occurrence const> JoinPropagator::occurrences_of(Lit lit) const {
    return index(lit) < occurrences_.keys() ? occurrences_[lit] : std::span<Occurrence const>();
}

// The constant true is not on the trail, so its rows come first.
bool JoinPropagator::propagate() {
    if (!std::exchange(has_joined_facts_, true) && !join_rows_of(Lit::always())) return false;
    for (std::size_t const end = trail_.size(); read_ < end && trail_.size() == end;) {
        Lit const lit = trail_[read_++];
        if (occurrences_of(lit).empty()) continue;
        entered_.push_back({lit, read_ - 1});
        if (!join_rows_of(lit)) return false;
    }
    return true;
}

bool JoinPropagator::join_rows_of(Lit lit) {
    for (auto const [number, part] : occurrences_of(lit)) constraints_[number].matcher.enter(part);
    for (auto const [number, part] : occurrences_of(lit)) {
        Constraint& own = constraints_[number];
        auto const is_false = [&](Part target) { return trail_.is_false(own[target]); };
        auto const make_false = [&](std::span<Part const> parts, std::optional<Part> target) {
            if (!target) return trail_.imply(!lit, reason_from(own, {}));
            return is_false(*target) || trail_.imply(!own[*target], reason_from(own, parts));
        };
        for (joins::PlannedJoin::Plan const& plan : own.join.plans_from(part.table)) {
            bool const is_consistent = own.matcher.match(plan, part.row, is_false, make_false);
            trail_.ticks += work::ticks_per_row * own.matcher.take_visits();
            if (!is_consistent) return false;
        }
    }
    return true;
}

Reason JoinPropagator::reason_from(Constraint const& constraint, std::span<Part const> parts) {
    rest_.clear();
    for (Part const part : parts) rest_.push_back(!constraint[part]);
    if (reasons_.empty() || !std::ranges::equal(reasons_[reasons_.size() - 1], rest_)) {
        reasons_.push_back(rest_);
        reason_places_.push_back(trail_.size());
    }
    return reason(reasons_.size() - 1);
}

void JoinPropagator::undo() {
    read_ = std::min(read_, trail_.size());
    for (; !entered_.empty() && entered_.back().place >= read_; entered_.pop_back()) {
        auto const own = occurrences_of(entered_.back().lit);
        for (std::size_t i = own.size(); i-- > 0;) constraints_[own[i].constraint].matcher.leave(own[i].part);
    }
    while (!reason_places_.empty() && reason_places_.back() >= trail_.size()) reason_places_.pop_back();
    reasons_.truncate(reason_places_.size());
}

void JoinPropagator::explain(std::uint32_t data, std::vector<Lit>& rest) const {
    rest.insert(rest.end(), reasons_[data].begin(), reasons_[data].end());
}

bool JoinPropagator::entails(std::uint32_t /*data*/, Lit implied, std::span<Lit const> rest) const {
    bool is_violated = false;
    for (Constraint const& own : constraints_) {
        auto const holds = [&](Part part) {
            return own[part] == Lit::always() || own[part] == !implied || std::ranges::count(rest, !own[part]) > 0;
        };
        joins::Matcher(own.join).find_violations(holds, [&](std::span<Part const> /*parts*/) {
            is_violated = true;
            return false;
        });
    }
    return is_violated;
}

}  // namespace bvasp::core
