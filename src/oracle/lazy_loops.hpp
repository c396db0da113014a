// Loop formulas for the unfounded sets of candidates, as in ASSAT (Lin and Zhao, 2004).
#pragma once

#include "oracle/technique.hpp"
#include "oracle/unfounded.hpp"

namespace bvasp::core {

class LazyLoops final : public Technique {
public:
    /// `loops` is null if the engine has propagators for them, which leave only head cycles to test.
    LazyLoops(Site const& site, LoopStrategy* loops)
        : site_(site), unfounded_(site.translation.completion(), site.context.stop), loops_(loops) {}

    [[nodiscard]] std::string_view name() const override { return "loops"; }
    [[nodiscard]] std::int64_t work() const override { return unfounded_.work(); }
    /// Another thread may complete the encoding of the loops during the call, too late for this engine.
    void prepare() override { tests_ = loops_ == nullptr || loops_->lazy(); }
    bool refute(Interpretation const& candidate) override;
    void note_answer_set() override {
        if (loops_ != nullptr) loops_->note_answer_set();
    }

private:
    Site site_;
    UnfoundedSets unfounded_;
    LoopStrategy* loops_;
    bool tests_ = true;
    std::int64_t rounds_ = 0;
    std::int64_t next_inversion_ = site_.tuning().rounds_to_invert;
};

}  // namespace bvasp::core
