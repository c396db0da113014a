#include "engine/padded_sums.hpp"

#include <algorithm>

namespace bvasp::core {

std::vector<Term> PaddedSums::assume_below(Theory& theory, Sum sum, Weight limit) {
    Weight const bound = (limit - 1 - sum.offset) / sum.scale + 1;
    Padded& padded = sums_[sum.id];
    if (!padded.sum) {
        std::vector<Addend> addends(theory.addends(sum.id).begin(), theory.addends(sum.id).end());
        Weight const heaviest = std::ranges::max(addends, {}, &Addend::weight).weight;
        std::uint32_t group = addends.back().group;
        for (Weight digit = 1; 2 * digit <= std::min(heaviest, bound); digit *= 2)
            addends.push_back({padded.tare.emplace_back(theory.fresh_symbol()), ++group, digit});
        padded.sum = theory.sum(std::move(addends));
    }
    Weight const unit = Weight{1} << padded.tare.size();
    Weight const tare = (unit - bound % unit) % unit;
    std::vector<Term> assumptions{!theory.at_least(*padded.sum, bound + tare)};
    for (std::size_t digit = 0; digit < padded.tare.size(); ++digit)
        assumptions.push_back(padded.tare[digit] ^ ((tare >> digit) % 2 == 0));
    return assumptions;
}

}  // namespace bvasp::core
