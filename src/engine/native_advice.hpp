// From heuristics to the direct engine's order of decisions.
//
// Atoms that have become one variable keep their heuristics apart: each but the first gets an equivalent variable.
#pragma once

#include "direct/core.hpp"
#include "direct/guide.hpp"
#include "sat/blaster.hpp"
#include "task/advice.hpp"
#include "translate/completion.hpp"

namespace bvasp::core {

class NativeAdvice {
public:
    /// An atom with advice, and the literal of the core that carries it.
    struct Subject {
        Literal target;
        Lit lit;
    };

    NativeAdvice(Completion& completion, Blaster& blaster, Core& core)
        : completion_(completion), blaster_(blaster), core_(core) {}

    /// Takes what the list has gained.
    void catch_up(std::span<Advice const> advice);
    [[nodiscard]] std::vector<Subject> const& subjects() const { return subjects_; }
    [[nodiscard]] bool has_open_levels() const { return guide_ != nullptr && guide_->has_open_levels(); }

private:
    Lit carrier(Advice const& advice);

    Completion& completion_;
    Blaster& blaster_;
    Core& core_;
    Guide* guide_ = nullptr;
    std::size_t taken_ = 0;
    std::vector<Subject> subjects_;
    absl::flat_hash_map<std::uint64_t, Lit> carriers_;
    Valuation<Var> carries_;
};

}  // namespace bvasp::core
