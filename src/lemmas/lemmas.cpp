#include "lemmas/lemmas.hpp"

#include <algorithm>
#include <array>

#include "lemmas/counting/counting.hpp"
#include "lemmas/states/exclusions.hpp"
#include "lemmas/supports.hpp"

namespace bvasp::core {
namespace {

using Delay = std::optional<std::int64_t>;

Delay delay_of_counting(Structure const& /*structure*/, Tuning const& tuning) {
    return tuning.counting != 0 ? Delay(0) : std::nullopt;
}

Lemmas by_counting(Structure const& /*structure*/, Tuning const& /*tuning*/, AtLeastOnes const* at_least_ones,
                   Stop const& /*stop*/) {
    return {counting_lemmas(*at_least_ones), {}};
}

Delay delay_of_supports(Structure const& /*structure*/, Tuning const& tuning) {
    return tuning.supports != 0 ? Delay(0) : std::nullopt;
}

Lemmas by_supports(Structure const& structure, Tuning const& /*tuning*/, AtLeastOnes const* at_least_ones,
                   Stop const& /*stop*/) {
    return {support_lemmas(structure.rules(), *at_least_ones), {}};
}

// They can outweigh the program, and an easy search is faster without them.
Delay delay_of_exclusions(Structure const& structure, Tuning const& tuning) {
    auto const literals = static_cast<std::int64_t>(structure.rules().literal_count());
    if (tuning.exclusions == 0) return std::nullopt;
    return std::max(tuning.exclusions - 1, literals / tuning.exclusion_literals);
}

Lemmas by_exclusions(Structure const& structure, Tuning const& tuning, AtLeastOnes const* /*at_least_ones*/,
                     Stop const& stop) {
    Exclusions found = find_exclusions(structure, tuning, stop);
    Lemmas lemmas{{}, std::move(found.groups)};
    for (Atom const atom : found.impossible) lemmas.clauses.push_back(std::array{!Literal(atom)});
    return lemmas;
}

constexpr std::array sources{
    LemmaSource{.name = "counting", .delay = delay_of_counting, .find = by_counting, .reads_at_least_ones = true},
    LemmaSource{.name = "supports", .delay = delay_of_supports, .find = by_supports, .reads_at_least_ones = true},
    LemmaSource{.name = "exclusions", .delay = delay_of_exclusions, .find = by_exclusions},
};

}  // namespace

std::span<LemmaSource const> lemma_sources() { return sources; }

std::shared_ptr<Lemmas const> LemmaCache::get(LemmaSource const& source, Structure const& structure,
                                              Tuning const& tuning, Stop const& stop) {
    std::scoped_lock const lock(mutex_);
    if (auto const known = found_.find(source.name); known != found_.end()) return known->second;
    if (source.reads_at_least_ones && !at_least_ones_) at_least_ones_.emplace(structure, tuning);
    auto lemmas = std::make_shared<Lemmas const>(
        source.find(structure, tuning, source.reads_at_least_ones ? &*at_least_ones_ : nullptr, stop));
    if (!stop.raised()) found_[source.name] = lemmas;
    auto const will_read_at_least_ones = [&](LemmaSource const& one) {
        return one.reads_at_least_ones && !found_.contains(one.name);
    };
    if (std::ranges::none_of(sources, will_read_at_least_ones)) at_least_ones_.reset();
    return lemmas;
}

void LemmaCache::clear() {
    found_.clear();
    at_least_ones_.reset();
}

}  // namespace bvasp::core
