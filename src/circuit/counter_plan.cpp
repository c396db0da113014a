// The tree of a Counter: its parts, the values they can take, and the size it would have.
#include <algorithm>
#include <bit>
#include <numeric>
#include <optional>

#include "circuit/counter.hpp"

namespace bvasp::core {
namespace {

constexpr Weight most_listed_values = 1 << 12;
constexpr Weight most_value_pairs = 1 << 16;

// The positive sums of a left and a right value up to the cap, in order. Nothing if they are too many to list.
std::optional<std::vector<Weight>> list_sums(std::span<Weight const> lefts, std::span<Weight const> rights,
                                             Weight cap) {
    std::vector<Weight> sums;
    std::vector<Weight> shifted;
    std::vector<Weight> merged;
    for (Weight const a : lefts) {
        shifted.clear();
        for (Weight const b : rights) {
            if (a + b > 0 && a + b <= cap) shifted.push_back(a + b);
        }
        merged.clear();
        std::ranges::set_union(sums, shifted, std::back_inserter(merged));
        sums.swap(merged);
        if (std::ssize(sums) > most_listed_values) return std::nullopt;
    }
    return sums;
}

}  // namespace

Counter::Counter(Shape shape, Groups const& groups, Weight bound) : shape_(shape), planned_bound_(bound) {
    if (shape == Shape::watchdog) {
        plan_watchdog(groups);
        return;
    }
    std::vector<std::size_t> order(groups.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t group) { return groups[group].back().weight; });
    std::vector<PartId> leaves;
    leaves.reserve(order.size());
    for (std::size_t const group : order) leaves.push_back(add_group(groups[group]));
    if (shape == Shape::totalizer) {
        add_tree(std::move(leaves));
        return;
    }
    PartId rest = leaves[0];
    for (PartId const leaf : std::span(leaves).subspan(1)) rest = add_sum(leaf, rest);
}

// A tare is added to both sides so that the bound becomes a multiple of the top digit's unit. Then the lower digits
// matter only through their carries.
void Counter::plan_watchdog(Groups const& groups) {
    auto const clipped = [&](Weight weight) { return static_cast<std::uint64_t>(std::min(weight, planned_bound_)); };
    std::uint64_t heaviest = 0;
    for (std::size_t i = 0; i < groups.size(); ++i) heaviest = std::max(heaviest, clipped(groups[i].back().weight));
    std::uint64_t const unit = std::bit_floor(heaviest);
    std::uint64_t const tare = (unit - clipped(planned_bound_) % unit) % unit;
    top_unit_ = static_cast<Weight>(unit);

    std::optional<PartId> carry;
    std::vector<Weighted<Lit>> bits;
    for (std::uint64_t digit = 1; digit <= unit; digit *= 2) {
        std::vector<PartId> leaves;
        for (std::size_t i = 0; i < groups.size(); ++i) {
            bits.clear();
            for (auto const [lit, weight] : groups[i]) {
                if ((clipped(weight) & digit) != 0) bits.push_back({lit, 1});
            }
            if (!bits.empty()) leaves.push_back(add_group(bits));
        }
        if (leaves.empty()) leaves.push_back(add_group({}));
        PartId total = add_tree(std::move(leaves));
        if (carry) total = add_sum(total, *carry);
        if (digit < unit) carry = add_half(total, (tare & digit) != 0);
    }
}

Counter::PartId Counter::add_group(std::span<Weighted<Lit> const> group) {
    std::vector<Weight> weights;
    for (auto const [lit, weight] : group) {
        if (weights.empty() || weights.back() != weight) weights.push_back(weight);
    }
    Weight const most = weights.empty() ? 0 : weights.back();
    groups_.push_back(group);
    values_.push_back(weights);
    return parts_.append(
        {Part::Kind::group, false, {}, {}, static_cast<std::uint32_t>(groups_.size() - 1), most, most});
}

Counter::PartId Counter::add_sum(PartId left, PartId right) {
    Weight const most = parts_[left].most + parts_[right].most;
    Weight const cap = std::min(most, planned_bound_);
    Weight left_count = count_values(left, 1, cap);
    Weight right_count = count_values(right, 1, cap);
    if (left_count > right_count) {  // Clauses are found by walking the left part's values.
        std::swap(left, right);
        std::swap(left_count, right_count);
    }
    std::optional<std::vector<Weight>> listed;
    if (shape_ != Shape::watchdog && 4 * right_count < cap && right_count <= most_listed_values &&
        left_count * right_count <= most_value_pairs)
        listed = list_sums(values_up_to(left, cap), values_up_to(right, cap), cap);
    values_.push_back(listed ? std::span<Weight const>(*listed) : std::span<Weight const>());
    return parts_.append({Part::Kind::sum, false, left, right, 0, most, listed ? cap : 0});
}

Counter::PartId Counter::add_half(PartId whole, bool tare) {
    values_.push_back({});
    return parts_.append({Part::Kind::half, tare, whole, {}, 0, (parts_[whole].most + (tare ? 1 : 0)) / 2, 0});
}

// Halves the list in ever smaller runs, so that neighbours meet first and the tree is balanced.
Counter::PartId Counter::add_tree(std::vector<PartId> parts) {
    while (parts.size() > 1) {
        std::size_t const remaining = std::bit_floor(parts.size() - 1);
        std::size_t const pairs = parts.size() - remaining;
        std::size_t from = 0;
        for (std::size_t to = 0; to < remaining; ++to) {
            bool const joins = (to + 1) * pairs / remaining > to * pairs / remaining;
            parts[to] = joins ? add_sum(parts[from], parts[from + 1]) : parts[from];
            from += joins ? 2 : 1;
        }
        parts.resize(remaining);
    }
    return parts[0];
}

// With 0.
std::vector<Weight> Counter::values_up_to(PartId part, Weight most) const {
    most = std::min(most, parts_[part].most);
    std::vector<Weight> found{0};
    found.insert(found.end(), values(part).begin(), std::ranges::upper_bound(values(part), most));
    for (Weight value = parts_[part].listed_up_to + 1; value <= most; ++value) found.push_back(value);
    return found;
}

// The least value of the part that is at least `least`, or something above its largest.
Weight Counter::next_value(PartId part, Weight least) const {
    if (least <= 0) return 0;
    if (least > parts_[part].listed_up_to) return least;
    auto const found = std::ranges::lower_bound(values(part), least);
    return found == values(part).end() ? parts_[part].listed_up_to + 1 : *found;
}

// The greatest value of the part below a positive one.
Weight Counter::value_before(PartId part, Weight value) const {
    if (value - 1 > parts_[part].listed_up_to) return value - 1;
    auto const found = std::ranges::lower_bound(values(part), value);
    return found == values(part).begin() ? 0 : *std::prev(found);
}

Weight Counter::count_values(PartId part, Weight least, Weight most) const {
    least = std::max<Weight>(least, 1);
    most = std::min(most, parts_[part].most);
    if (least > most) return 0;
    Weight const listed = std::ranges::upper_bound(values(part), most) - std::ranges::lower_bound(values(part), least);
    return listed + std::max<Weight>(0, most - std::max(least - 1, parts_[part].listed_up_to));
}

double Counter::estimate(Weight bound) const {
    struct Needed {
        Weight least;
        Weight most;
        double outputs;
    };
    Table<PartId, Needed> needed(parts_.size());
    needed.back() = {root_value(bound), root_value(bound), 1};
    double clauses = 0;
    for (std::size_t at = parts_.size(); at-- > 0;) {
        PartId const id{static_cast<std::uint32_t>(at)};
        Part const& part = parts_[id];
        auto const [least, most, outputs] = needed[id];
        auto const count = [&](PartId child) {
            return static_cast<double>(count_values(child, needed[child].least, needed[child].most));
        };
        if (part.kind == Part::Kind::group && groups_[part.group].size() > 1) {
            clauses += static_cast<double>(groups_[part.group].size() + values(id).size());
        } else if (part.kind == Part::Kind::half) {
            Weight const tare = part.tare ? 1 : 0;
            needed[part.left] = {2 * std::max<Weight>(least, 1) - tare, 2 * most - tare, outputs};
        } else if (part.kind == Part::Kind::sum) {
            needed[part.left] = {least - parts_[part.right].most, std::min(most, parts_[part.left].most), 0};
            needed[part.right] = {least - parts_[part.left].most, std::min(most, parts_[part.right].most), 0};
            double const each = outputs * (1 + std::max(1.0, std::min(count(part.left), count(part.right))));
            for (PartId const child : {part.left, part.right}) needed[child].outputs = std::min(count(child) + 1, each);
            clauses += each;
        }
    }
    return clauses;
}

}  // namespace bvasp::core
