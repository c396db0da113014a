// Giving a translation the lemmas about its program, each kind when the search has lasted long enough.
#pragma once

#include "oracle/technique.hpp"

namespace bvasp::core {

class LateLemmas final : public Technique {
public:
    struct Batch {
        std::string_view name;
        std::shared_ptr<Lemmas const> lemmas;
        std::int64_t delay;
    };

    LateLemmas(Site const& site, Batch batch) : site_(site), batch_(std::move(batch)) {}

    [[nodiscard]] std::string_view name() const override { return batch_.name; }
    [[nodiscard]] bool interrupts() const override { return batch_.lemmas && site_.engine.conflicts() >= batch_.delay; }
    void prepare() override;

private:
    Site site_;
    Batch batch_;
};

/// Runs the analyses, unless a proof is wanted. Adds those that have no delay, and returns the others.
std::vector<LateLemmas::Batch> add_early_lemmas(Context context, Translation& translation);

}  // namespace bvasp::core
