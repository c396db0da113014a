// A program as a theory: the completion, and an encoding of the loops. Solving and export both start here.
#pragma once

#include <map>

#include "translate/integers.hpp"
#include "translate/loop_strategy.hpp"

namespace bvasp::core {

class Translation {
public:
    struct Options {
        Theory::Style style = Theory::Style::named;
        Loops loops = Loops::rank;
        Strong strong{};
    };

    /// Adds the completion. In Style::fused, that leaves out the constraints in completion().deferred().
    Translation(Structure const& structure, Tuning const& tuning, Options options)
        : options_(options),
          theory_(options.style),
          completion_(structure, theory_, tuning,
                      {options.style == Theory::Style::fused,
                       options.loops == Loops::automatic || options.loops == Loops::eliminate}) {}

    Theory& theory() { return theory_; }
    Completion& completion() { return completion_; }
    [[nodiscard]] Term holds(Literal literal) const { return completion_.holds(literal); }

    /// Adds what the strategy states in advance, unless an earlier call has.
    LoopStrategy& encode_loops() {
        Theory::Lock const lock = theory_.lock();
        if (!loops_) loops_.emplace(completion_, options_.loops, options_.strong);
        loops_->extend();
        return *loops_;
    }

    /// Encodes the resources that no earlier call has.
    void encode_resources() {
        Theory::Lock const lock = theory_.lock();
        core::encode_resources(theory_, std::exchange(resources_, theory_.integers().resources.size()));
    }

    /// For an addition that several engines may ask for: how many atoms there were when it was last made. The caller
    /// holds the theory's lock until it has made the addition.
    std::size_t claim(std::string const& addition) {
        return std::exchange(claimed_[addition], completion_.structure().rules().atom_count());
    }

    /// How many instances of held constraints the theory has.
    std::atomic<std::int64_t> held_instances = 0;

private:
    Options options_;
    Theory theory_;
    Completion completion_;
    std::size_t resources_ = 0;
    std::optional<LoopStrategy> loops_;
    std::map<std::string, std::size_t> claimed_;
};

}  // namespace bvasp::core
