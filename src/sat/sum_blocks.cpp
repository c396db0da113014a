#include "sat/sum_blocks.hpp"

#include <algorithm>
#include <map>

namespace bvasp::core {
namespace {

struct Occurrences {
    Weighted<Term> first{};
    bool one_weight = true;
    std::vector<Signed<SumId>> sums;  // Negated where the term is the negation of the first.
};

// Sums with groups, and plain counts, have better circuits.
bool is_plain_weighted(std::span<Addend const> addends) {
    return std::ranges::adjacent_find(addends, {}, &Addend::group) == addends.end() &&
           std::ranges::any_of(addends, [](Addend const& addend) { return addend.weight > 1; });
}

}  // namespace

SumBlocks::SumBlocks(Theory const& theory, std::size_t least) : considered_(theory.sum_count()) {
    if (least == 0 || theory.style() == Theory::Style::named || theory.weighted_sum_count() < least) return;
    Table<Node, std::uint32_t> places(theory.node_count());
    std::vector<Occurrences> nodes(1);
    for (SumId const sum : IdRange<SumId>(0, theory.sum_count())) {
        considered_[sum] = theory.addends(sum).size() >= least && is_plain_weighted(theory.addends(sum));
        if (!considered_[sum]) continue;
        for (Addend const& addend : theory.addends(sum)) {
            std::uint32_t& place = places[addend.term.id()];
            if (place == 0) {
                place = static_cast<std::uint32_t>(nodes.size());
                nodes.emplace_back().first = {addend.term, addend.weight};
            }
            Occurrences& node = nodes[place];
            node.one_weight = node.one_weight && node.first.weight == addend.weight;
            node.sums.emplace_back(sum, addend.term != node.first.item);
        }
    }
    std::map<std::vector<Signed<SumId>>, std::vector<Weighted<Term>>> alike;
    for (Occurrences& node : nodes) {
        if (node.one_weight && node.sums.size() >= least) alike[std::move(node.sums)].push_back(node.first);
    }
    for (auto& [sums, block] : alike) {
        if (block.size() < least) continue;
        for (auto const addend : block)
            members_[addend.item.id()] = {static_cast<std::uint32_t>(blocks_.size()), addend.item};
        blocks_.push_back(std::move(block));
    }
}

SumBlocks::Member const* SumBlocks::find(SumId sum, Addend const& addend) const {
    if (members_.empty() || index(sum) >= considered_.size() || !considered_[sum]) return nullptr;
    auto const found = members_.find(addend.term.id());
    return found == members_.end() ? nullptr : &found->second;
}

}  // namespace bvasp::core
