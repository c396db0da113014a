// The clauses of a Counter.
#include <algorithm>

#include "circuit/counter.hpp"

namespace bvasp::core {

void Counter::encode(ClauseSink& sink, Weight bound, Lit out, Direction direction) {
    sink_ = &sink;
    direction_ = direction;
    Lit const root = output(PartId{static_cast<std::uint32_t>(parts_.size() - 1)}, root_value(bound), &out);
    bool const down = direction == Direction::down;
    if (root != out) sink.add({root ^ !down, out ^ down});
    for (std::size_t at = 0; at < undefined_.size(); ++at) {  // NOLINT(modernize-loop-convert): it grows
        auto const [threshold, lit] = undefined_[at];
        if (parts_[threshold.first].kind == Part::Kind::group) {
            define_group(threshold, lit);
        } else {
            define_sum(threshold, lit);
        }
    }
    undefined_ = {};
}

// The literal for "the part's value is at least `least`". A new one is `given`, or else fresh.
Lit Counter::output(PartId part, Weight least, Lit const* given) {
    if (least <= 0) return Lit::always();
    if (least > parts_[part].most) return Lit::never();
    if (parts_[part].kind == Part::Kind::half) {
        least = 2 * least - (parts_[part].tare ? 1 : 0);
        part = parts_[part].left;
    }
    least = next_value(part, least);
    if (parts_[part].kind == Part::Kind::group) {
        auto const group = groups_[parts_[part].group];
        if (group.size() == 1 || group[group.size() - 2].weight < least) return group.back().item;
    }
    auto const [entry, is_new] = outputs_.try_emplace({part, least});
    Output& found = entry->second;
    if (is_new) found.lit = given != nullptr ? *given : sink_->fresh();
    auto const bit = static_cast<std::uint8_t>(direction_);
    if ((found.directions & bit) == 0) undefined_.emplace_back(entry->first, found.lit);
    found.directions |= bit;
    return found.lit;
}

void Counter::define_group(Threshold threshold, Lit out) {
    auto const [part, least] = threshold;
    std::vector<Lit> causes{output(part, least + 1)};
    auto const group = groups_[parts_[part].group];
    auto cause = std::ranges::lower_bound(group, least, {}, &Weighted<Lit>::weight);
    for (; cause != group.end() && cause->weight == least; ++cause) causes.push_back(cause->item);
    if (direction_ == Direction::up) {
        for (Lit const lit : causes) sink_->add({!lit, out});
    } else {
        causes.push_back(!out);
        sink_->add(causes);
    }
}

void Counter::define_sum(Threshold threshold, Lit out) {
    auto const [part, least] = threshold;
    PartId const left = parts_[part].left;
    PartId const right = parts_[part].right;
    Weight value = next_value(left, least - parts_[right].most);
    if (direction_ == Direction::down) sink_->add({!out, output(left, value)});
    while (value <= parts_[left].most) {
        // The right part must bring `rest`, and no less will do until the left one reaches `enough`.
        Weight const rest = next_value(right, least - value);
        if (direction_ == Direction::up) sink_->add({!output(left, value), !output(right, rest), out});
        if (rest == 0) return;
        Weight const enough = next_value(left, least - value_before(right, rest));
        if (direction_ == Direction::down) sink_->add({!out, output(left, enough), output(right, rest)});
        value = enough;
    }
}

}  // namespace bvasp::core
