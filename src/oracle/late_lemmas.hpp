// Giving a translation the lemmas about its program, each kind when the search has lasted long enough.
#pragma once

#include "oracle/technique.hpp"

namespace bvasp::core {

class LateLemmas final : public Technique {
public:
    /// The analysis runs when the delay is over, unless the cache has its result.
    LateLemmas(Site const& site, LemmaSource const& source) : site_(site), source_(source) { note_step(); }

    [[nodiscard]] std::string_view name() const override { return source_.name; }
    [[nodiscard]] bool interrupts() const override { return due_ && site_.engine.conflicts() >= *due_; }
    [[nodiscard]] bool may_refute() const override { return false; }
    void prepare() override;
    /// The delay starts again, and is longer each time that an analysis has found nothing.
    void note_step() override;

private:
    Site site_;
    LemmaSource const& source_;
    std::optional<std::int64_t> due_;
    std::int64_t patience_ = 1;
};

/// For CaDiCaL, which should not be interrupted in vain: runs the analyses now, unless a proof is wanted. Adds the
/// lemmas that have no delay, and returns the other sources that have found any.
std::vector<LemmaSource const*> add_early_lemmas(Context context, Translation& translation);

}  // namespace bvasp::core
