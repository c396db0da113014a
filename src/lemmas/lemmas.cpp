#include "lemmas/lemmas.hpp"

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

Lemmas by_counting(Structure const& structure, LemmaCache& cache, Stop const& /*stop*/) {
    return {counting_lemmas(cache.demands(structure)), {}};
}

Delay delay_of_supports(Structure const& /*structure*/, Tuning const& tuning) {
    return tuning.supports != 0 ? Delay(0) : std::nullopt;
}

Lemmas by_supports(Structure const& structure, LemmaCache& cache, Stop const& /*stop*/) {
    return {support_lemmas(structure.rules(), cache.demands(structure)), {}};
}

// They can outweigh the program, and an easy search is faster without them.
Delay delay_of_exclusions(Structure const& structure, Tuning const& tuning) {
    auto const literals = static_cast<std::int64_t>(structure.rules().literal_count());
    if (tuning.exclusions == 0) return std::nullopt;
    return std::max(tuning.exclusions - 1, literals / std::max<std::int64_t>(1, tuning.exclusion_literals));
}

Lemmas by_exclusions(Structure const& structure, LemmaCache& /*cache*/, Stop const& stop) {
    Exclusions found = find_exclusions(structure, stop);
    Lemmas lemmas{{}, std::move(found.groups)};
    for (Atom const atom : found.impossible) lemmas.clauses.push_back(std::array{!Literal(atom)});
    return lemmas;
}

constexpr std::array sources{
    LemmaSource{"counting", delay_of_counting, by_counting},
    LemmaSource{"supports", delay_of_supports, by_supports},
    LemmaSource{"exclusions", delay_of_exclusions, by_exclusions},
};

}  // namespace

std::span<LemmaSource const> lemma_sources() { return sources; }

std::shared_ptr<Lemmas const> LemmaCache::get(LemmaSource const& source, Structure const& structure, Stop const& stop) {
    std::scoped_lock const lock(mutex_);
    if (auto const known = found_.find(source.name); known != found_.end()) return known->second;
    auto lemmas = std::make_shared<Lemmas const>(source.find(structure, *this, stop));
    if (!stop.raised()) found_[source.name] = lemmas;
    return lemmas;
}

Demands const& LemmaCache::demands(Structure const& structure) {
    std::scoped_lock const lock(mutex_);
    return demands_ ? *demands_ : demands_.emplace(structure);
}

void LemmaCache::clear() {
    found_.clear();
    demands_.reset();
}

}  // namespace bvasp::core
