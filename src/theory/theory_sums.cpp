// The sums of a Theory, in a normal form so that all bounds on the same literals share one.
#include <algorithm>
#include <numeric>
#include <tuple>

#include "theory/theory.hpp"

namespace bvasp::core {
namespace {

// Numbers the groups in the order of their first terms, and puts each together.
void arrange_groups(std::vector<Addend>& addends) {
    std::uint32_t highest = 0;
    for (Addend const& addend : addends) highest = std::max(highest, addend.group);
    std::vector<std::uint32_t> numbers(highest + 1);
    std::uint32_t count = 0;
    for (Addend& addend : addends) {
        if (numbers[addend.group] == 0) numbers[addend.group] = ++count;
        addend.group = numbers[addend.group];
    }
    std::ranges::sort(addends, {}, [](Addend const& a) { return std::tuple(a.group, a.weight, a.term); });
}

bool is_weightless(Addend const& addend) { return addend.weight == 0; }

}  // namespace

Weight merge_addends(std::vector<Addend>& addends) {
    Weight certain = 0;
    for (Addend& addend : addends) {
        if (addend.weight >= 0) continue;
        certain += addend.weight;
        addend.term = !addend.term;
        addend.weight = -addend.weight;
    }
    if (!std::ranges::is_sorted(addends, {}, &Addend::term)) std::ranges::stable_sort(addends, {}, &Addend::term);
    std::size_t merged = 0;
    for (Addend addend : addends) {
        if (addend.term == Term::always()) certain += addend.weight;
        if (addend.term.constant()) continue;
        if (merged == 0 || addends[merged - 1].term.id() != addend.term.id()) {
            addends[merged++] = addend;
        } else if (Addend& last = addends[merged - 1]; last.term == addend.term) {
            last.weight += addend.weight;
        } else {
            if (addend.weight > last.weight) std::swap(addend, last);
            certain += addend.weight;
            last.weight -= addend.weight;
        }
    }
    addends.resize(merged);
    std::erase_if(addends, is_weightless);
    return certain;
}

Sum Theory::sum(std::vector<Addend> addends) {
    Sum result;
    if (style_ == Style::fused)
        result.offset = merge_addends(addends);
    else
        std::erase_if(addends, is_weightless);
    if (style_ == Style::fused && !addends.empty()) {
        arrange_groups(addends);
        result.scale = 0;
        for (Addend const& addend : addends) result.scale = std::gcd(result.scale, addend.weight);
    }

    SumShape shape{0, addends.empty() ? 0 : addends[0].weight, false};
    std::uint64_t hash = 0;
    for (std::uint32_t i = 0; i < addends.size(); ++i) {
        Addend& addend = addends[i];
        if (style_ == Style::named) addend.group = i;
        addend.weight /= result.scale;
        bool const joins = i > 0 && addends[i - 1].group == addend.group;
        shape.largest += addend.weight - (joins ? addends[i - 1].weight : 0);
        shape.lightest = std::min(shape.lightest, addend.weight);
        shape.grouped = shape.grouped || joins;
        hash = mix(mix(hash, addend.term.code()), static_cast<std::uint64_t>(addend.weight));
    }
    Lock const held = lock();
    SumId const fresh{static_cast<std::uint32_t>(sums_.size())};
    result.id =
        known_sums_.find_or_add(hash, fresh, [&](SumId id) { return std::ranges::equal(sums_[index(id)], addends); });
    if (result.id == fresh) {
        sum_shapes_.push_back(shape);
        sums_.push_back(addends);
        if (std::ranges::any_of(addends, [](Addend const& addend) { return addend.weight > 1; })) ++weighted_sums_;
    }
    return result;
}

Term Theory::at_least(IntegerId integer, Weight value) {
    if (value <= integers_.variables[integer].lower) return Term::always();
    if (value > integers_.variables[integer].upper) return Term::never();
    Lock const held = lock();
    auto const [entry, is_new] = integer_bounds_.try_emplace({integer, value});
    if (is_new) integers_.constraints.push_back({entry->second = fresh_symbol(), true, {{integer, 1}}, value});
    return entry->second;
}

Term Theory::exceeding(IntegerId integer, IntegerId other, Weight distance) {
    if (integer == other) return Term::always() ^ (distance > 0);
    Lock const held = lock();
    auto const [entry, is_new] = distances_.try_emplace({integer, other, distance});
    if (is_new)
        integers_.constraints.push_back({entry->second = fresh_symbol(), false, {{integer, 1}, {other, -1}}, distance});
    return entry->second;
}

Term Theory::at_least(Sum sum, Weight bound) {
    if (sum.integer != IntegerId::none) return at_least(sum.integer, bound - sum.offset);
    if (bound <= sum.offset) return Term::always();
    bound = (bound - sum.offset + sum.scale - 1) / sum.scale;
    SumShape const shape = sum_shapes_[index(sum.id)];
    if (bound > shape.largest) return Term::never();

    bool const one_suffices = bound <= shape.lightest;
    bool const all_needed = !shape.grouped && bound > shape.largest - shape.lightest;
    if (style_ == Style::fused && (one_suffices || all_needed)) {
        std::vector<Term> terms;
        for (Addend const& addend : addends(sum.id)) terms.push_back(addend.term);
        return one_suffices ? any(terms) : all(terms);
    }
    Lock const held = lock();
    Node const found = known_nodes_.find_or_add(
        mix(mix(2, index(sum.id)), static_cast<std::uint64_t>(bound)), next_node(), [&](Node node) {
            return kind(node) == Kind::at_least && this->bound(node).sum == sum.id && this->bound(node).bound == bound;
        });
    if (found != next_node()) return Term(found);
    bounds_.push_back({sum.id, bound});
    return append({Kind::at_least, false, 0, static_cast<std::uint32_t>(bounds_.size() - 1), 0});
}

}  // namespace bvasp::core
