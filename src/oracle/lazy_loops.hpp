// Loop formulas for the unfounded sets of candidates, as in ASSAT (Lin and Zhao, 2004).
#pragma once

#include "oracle/technique.hpp"
#include "oracle/unfounded.hpp"

namespace bvasp::core {

class LazyLoops final : public Technique {
public:
    /// `loops` is null if the engine has propagators for them, which leave only head cycles to test. Both engines share
    /// `unfounded`, and so what its tests have learnt.
    LazyLoops(Site const& site, UnfoundedSets& unfounded, LoopStrategy* loops)
        : site_(site), unfounded_(unfounded), loops_(loops) {}

    [[nodiscard]] std::string_view name() const override { return "loops"; }
    [[nodiscard]] std::int64_t work() const override { return work_; }
    bool refute(Candidate& candidate) override;
    void note_answer_set() override {
        if (loops_ != nullptr) loops_->note_answer_set();
    }

private:
    Site site_;
    UnfoundedSets& unfounded_;
    LoopStrategy* loops_;
    std::int64_t work_ = 0;
    std::int64_t rounds_ = 0;
    std::int64_t next_inversion_ = site_.tuning().rounds_to_invert;
};

}  // namespace bvasp::core
