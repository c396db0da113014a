// Loop formulas for the unfounded sets of candidates, as in ASSAT (Lin and Zhao, 2004).
#pragma once

#include "oracle/technique.hpp"
#include "oracle/unfounded.hpp"

namespace bvasp::core {

class LazyLoops final : public Technique {
public:
    LazyLoops(Site const& site, LoopStrategy& loops) : site_(site), loops_(loops) {}

    [[nodiscard]] std::string_view name() const override { return "loops"; }
    bool refute(Candidate& candidate) override;
    void note_answer_set() override { loops_.note_answer_set(); }

private:
    Site site_;
    LoopStrategy& loops_;
    std::optional<UnfoundedSets> unfounded_;
};

}  // namespace bvasp::core
