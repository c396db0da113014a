#include "count/circuit.hpp"

#include <algorithm>

namespace bvasp::count {
namespace {

std::optional<std::size_t> place_of(Weight weight, Counts const& counts) {
    auto const found = std::ranges::lower_bound(counts, weight, {}, &Counts::value_type::first);
    if (found == counts.end() || found->first != weight) return std::nullopt;
    return static_cast<std::size_t>(found - counts.begin());
}

Number count_at(Weight weight, Counts const& counts) {
    auto const place = place_of(weight, counts);
    return place ? counts[*place].second : Number(0);
}

// Takes the count off the ticket, unless the ticket is among that many.
bool wins(Number& ticket, Number const& count) {
    if (ticket < count) return true;
    ticket -= count;
    return false;
}

}  // namespace

Number draw_below(Number const& end, std::mt19937_64& random) {
    constexpr unsigned word = 64;
    auto const bits = static_cast<unsigned>(msb(end)) + 1;
    for (;;) {
        Number drawn = random() >> (word - 1 - (bits - 1) % word);
        for (unsigned words = (bits - 1) / word; words > 0; --words) drawn = drawn << word | random();
        if (drawn < end) return drawn;
    }
}

std::optional<Weight> Circuit::clipped(Weight weight) const {
    if (!range_.most) return std::min(weight, range_.least);
    return weight <= *range_.most ? std::optional(weight) : std::nullopt;
}

std::size_t Circuit::bytes_of(Counts const& counts) {
    constexpr std::size_t of_two_allocations = 80;
    std::size_t const limbs = counts.back().second.backend().size();
    return of_two_allocations + counts.capacity() * (sizeof(Counts::value_type) + (limbs > 2 ? 16 * limbs : 0));
}

Circuit::Set Circuit::add(Step::Kind kind, std::uint32_t one, std::uint32_t other, Counts counts) {
    if (counts.empty()) return {};
    Set set{std::make_shared<Counts const>(std::move(counts)), static_cast<std::uint32_t>(steps_.size())};
    if (!keeps_steps_) return set;
    steps_.push_back({kind, one, other, set.counts});
    bytes_ += 2 * sizeof(Step) + bytes_of(*set.counts);
    return set;
}

Circuit::Set Circuit::cube(std::span<core::Literal const> literals, Weight weight) {
    auto const own = clipped(weight);
    if (!own) return {};
    if (keeps_steps_) {
        cubes_.push_back(literals);
        bytes_ += 2 * (literals.size_bytes() + sizeof(std::size_t));
    }
    return add(Step::Kind::cube, static_cast<std::uint32_t>(cubes_.size() - 1), 0, {{*own, 1}});
}

Circuit::Set Circuit::either(Set const& one, Set const& other) {
    if (one.empty() || other.empty()) return one.empty() ? other : one;
    Counts sum;
    sum.reserve(std::max(one.counts->size(), other.counts->size()));
    auto next = other.counts->begin();
    for (auto const& entry : *one.counts) {
        while (next != other.counts->end() && next->first < entry.first) sum.push_back(*next++);
        sum.push_back(entry);
        if (next != other.counts->end() && next->first == entry.first) sum.back().second += next++->second;
    }
    sum.insert(sum.end(), next, other.counts->end());
    operations_ += std::ssize(sum);
    return add(Step::Kind::either, one.node, other.node, std::move(sum));
}

Circuit::Set Circuit::both(Set const& one, Set const& other) {
    if (one.empty() || other.empty()) return {};
    by_weight_.resize(static_cast<std::size_t>(range_.most.value_or(range_.least)) + 1);
    std::vector<Weight> reached;
    for (auto const& [weight, count] : *one.counts) {
        for (auto const& [other_weight, other_count] : *other.counts) {
            auto const total = clipped(weight + other_weight);
            if (!total) break;
            Number& sum = by_weight_[static_cast<std::size_t>(*total)];
            if (sum.is_zero()) reached.push_back(*total);
            sum += other_count == 1 ? count : count * other_count;
            ++operations_;
        }
    }
    std::ranges::sort(reached);
    Counts product;
    product.reserve(reached.size());
    for (Weight const total : reached)
        product.emplace_back(total, std::exchange(by_weight_[static_cast<std::size_t>(total)], 0));
    return add(Step::Kind::both, one.node, other.node, std::move(product));
}

Number Circuit::size(Set const& set) const {
    Number total = 0;
    if (set.empty()) return total;
    for (auto const& [weight, count] : *set.counts) {
        if (weight >= range_.least) total += count;
    }
    return total;
}

// `factors` says for each weight of the step how many whole answer sets a member with that weight is part of.
void Circuit::pass_down(Step const& step, std::vector<Number> const& factors, std::uint32_t to,
                        std::vector<Number>& own) const {
    static Counts const neutral{{0, 1}};
    Counts const& counts = *steps_[to].counts;
    Counts const& partner =
        step.kind == Step::Kind::either ? neutral : *steps_[to == step.one ? step.other : step.one].counts;
    own.resize(counts.size());
    for (std::size_t i = 0; i < counts.size(); ++i) {
        for (auto const& [weight, count] : partner) {
            auto const total = clipped(counts[i].first + weight);
            if (!total) break;
            own[i] += factors[place_of(*total, *step.counts).value()] * count;
        }
    }
}

core::Table<core::Atom, Number> Circuit::shares(Set const& set, std::size_t atoms) const {
    core::Table<core::Atom, Number> found(atoms);
    if (set.empty()) return found;
    std::vector<std::vector<Number>> factors(set.node + 1);
    for (auto const& [weight, count] : *set.counts) factors[set.node].emplace_back(weight >= range_.least ? 1 : 0);
    for (std::uint32_t node = set.node + 1; node-- > 0;) {
        std::vector<Number> const own = std::move(factors[node]);
        Step const& step = steps_[node];
        if (own.empty()) continue;
        if (step.kind != Step::Kind::cube) {
            for (std::uint32_t const part : {step.one, step.other}) pass_down(step, own, part, factors[part]);
            continue;
        }
        for (core::Literal const literal : cubes_[step.one]) {
            if (!literal.negated()) found[literal.id()] += own[0];
        }
    }
    return found;
}

std::vector<core::Literal> Circuit::draw(Set const& set, std::mt19937_64& random) const {
    std::vector<std::pair<std::uint32_t, Weight>> open;  // Steps, each with the weight that its member must have.
    Number ticket = draw_below(size(set), random);
    for (auto const& [weight, count] : *set.counts) {
        if (open.empty() && weight >= range_.least && wins(ticket, count)) open.emplace_back(set.node, weight);
    }
    auto const split = [&](Step const& step, Weight wanted) {
        Counts const& others = *steps_[step.other].counts;
        for (auto const& [weight, count] : *steps_[step.one].counts) {
            auto other = std::ranges::lower_bound(others, wanted - weight, {}, &Counts::value_type::first);
            for (; other != others.end() && clipped(weight + other->first) == wanted; ++other) {
                if (!wins(ticket, count * other->second)) continue;
                open.insert(open.end(), {{step.one, weight}, {step.other, other->first}});
                return;
            }
        }
    };
    std::vector<core::Literal> literals;
    while (!open.empty()) {
        Step const& step = steps_[open.back().first];
        Weight const wanted = open.back().second;
        open.pop_back();
        if (step.kind == Step::Kind::cube) {
            literals.insert(literals.end(), cubes_[step.one].begin(), cubes_[step.one].end());
            continue;
        }
        ticket = draw_below(count_at(wanted, *step.counts), random);
        if (step.kind == Step::Kind::both) {
            split(step, wanted);
        } else {
            open.emplace_back(wins(ticket, count_at(wanted, *steps_[step.one].counts)) ? step.one : step.other, wanted);
        }
    }
    return literals;
}

}  // namespace bvasp::count
