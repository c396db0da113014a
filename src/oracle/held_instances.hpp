// For an engine without the propagator for held constraints: their instances, as far as candidates violate them.
#pragma once

#include "joins/matcher.hpp"
#include "oracle/technique.hpp"

namespace bvasp::core {

class HeldInstances final : public Technique {
public:
    explicit HeldInstances(Site const& site);

    [[nodiscard]] std::string_view name() const override { return "held constraints"; }
    [[nodiscard]] std::int64_t work() const override;
    bool refute(Interpretation const& candidate) override;

private:
    Site site_;
    std::vector<joins::Matcher> matchers_;
    std::int64_t visits_ = 0;
};

}  // namespace bvasp::core
