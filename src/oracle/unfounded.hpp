// Finding the unfounded sets of a supported model.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "base/stop.hpp"
#include "program/derivation.hpp"
#include "translate/completion.hpp"

namespace bvasp::core {

class Minimality;

class UnfoundedSets {
public:
    UnfoundedSets(Completion const& completion, Stop const& stop);
    ~UnfoundedSets();

    /// Sorted sets, each within one component. There are none exactly if the candidate is an answer set.
    /// Throws Interrupted on a stop. `depth` is as for Minimality.
    std::vector<std::vector<Atom>> find(Interpretation const& candidate,
                                        std::function<std::uint32_t(Literal)> const& depth);
    /// The same for a candidate whose only unfounded sets lie on head cycles.
    std::vector<std::vector<Atom>> find_on_head_cycles(Interpretation const& candidate,
                                                       std::function<std::uint32_t(Literal)> const& depth);
    /// Of the tests for minimality, as Engine::work().
    [[nodiscard]] std::int64_t work() const { return work_; }

private:
    std::vector<std::vector<Atom>> split(std::vector<Atom> const& underived, Interpretation const& candidate);

    Completion const& completion_;
    Structure const& structure_;
    Stop const& stop_;
    Extent extent_;
    std::optional<Derivation> derivation_;  // For the rules up to there.
    Table<Atom, std::uint32_t> places_;     // One more than the place among the underived atoms.
    Table<Component, std::unique_ptr<Minimality>> testers_;
    std::int64_t work_ = 0;
};

}  // namespace bvasp::core
