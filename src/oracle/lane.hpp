// One of an oracle's engines, as the oracle sees it: with its own copy of the preferences, and its statistics.
#pragma once

#include "oracle/refiner.hpp"

namespace bvasp::core {

class Core;

/// As a listener, it keeps its shortest learnt clauses for the other lane.
class Lane final : public Listener {
public:
    Lane(std::unique_ptr<Refiner> refiner, Monitor::Timer& timer, std::int64_t longest_kept);

    [[nodiscard]] Refiner& refiner() const { return *refiner_; }
    [[nodiscard]] Engine& engine() const { return refiner_->engine(); }

    /// Takes over these preferences, unless it has them by this number already.
    void follow(std::span<Term const> preferred, std::uint64_t number);
    Verdict solve(std::span<Term const> assumptions, Budget budget);
    /// As Core::search_above(), for the core of its engine.
    Verdict search_above(Core& core, std::uint32_t floor, Budget budget);
    void hand_clauses_to(Lane& other);

    std::uint64_t step = 0;  // The last that it has taken in.

    bool wants(std::size_t size) override;
    void learnt(std::span<Term const> clause) override;

private:
    template <class Search>
    Verdict with_statistics(Search search);

    std::unique_ptr<Refiner> refiner_;
    Monitor::Timer& timer_;
    std::int64_t longest_kept_;
    std::int64_t booked_work_ = 0;  // In the timer. What a caller does in the engine is booked with the next search.
    std::uint64_t preferences_ = 0;
    Rows<Term> kept_;
};

}  // namespace bvasp::core
