// Giving a translation the lemmas about its program, each kind when the search has lasted long enough.
#pragma once

#include "oracle/technique.hpp"

namespace bvasp::core {

class LateLemmas final : public Technique {
public:
    /// The analysis runs when the delay is over, unless the cache has its result.
    LateLemmas(Site const& site, LemmaSource const& source, std::int64_t delay)
        : site_(site), source_(source), delay_(delay) {}

    [[nodiscard]] std::string_view name() const override { return source_.name; }
    [[nodiscard]] bool interrupts() const override { return !done_ && site_.engine.conflicts() >= delay_; }
    void prepare() override;

private:
    Site site_;
    LemmaSource const& source_;
    std::int64_t delay_;
    bool done_ = false;
};

/// For CaDiCaL, which should not be interrupted in vain: runs the analyses now, unless a proof is wanted. Adds the
/// lemmas that have no delay, and returns the other sources that have found any, with their delays.
std::vector<std::pair<LemmaSource const*, std::int64_t>> add_early_lemmas(Context context, Translation& translation);

}  // namespace bvasp::core
