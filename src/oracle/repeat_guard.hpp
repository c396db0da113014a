// Each call of a process in a scope rules out its last model. One that ignores that would keep us going for ever.
#pragma once

#include <utility>

#include "oracle/technique.hpp"

namespace bvasp::core {

class RepeatGuard final : public Technique {
public:
    explicit RepeatGuard(Site const& /*site*/) {}

    [[nodiscard]] std::string_view name() const override { return "repeats"; }
    bool refute(Interpretation const& candidate) override {
        if (std::exchange(last_, candidate) == candidate) fail_on_false_model();
        return false;
    }
    void note_new_scope() override { last_ = {}; }

private:
    Interpretation last_;
};

}  // namespace bvasp::core
