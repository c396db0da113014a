// The shared state of a rank other than 0. It answers workers from a copy of rank 0's, and queues what they say.
#pragma once

#include <atomic>
#include <condition_variable>

#include "mpi/wire.hpp"

namespace bvasp::mpi {

class Mirror final : public core::SharedState {
public:
    Mirror(core::Problem const& problem, core::Stop const& halt) : problem_(problem), halt_(halt) {}

    // For the thread that talks to rank 0.
    void begin(core::Task const& task);
    void apply(Tag tag, Packet& packet);
    Packet take_outgoing();

    bool report(core::Interpretation const& model) override;
    void conclude(std::vector<core::Literal> const& conflict) override;
    std::shared_ptr<core::Incumbent const> incumbent() override;
    void raise_lower(Costs const& lower) override;
    Costs lower() override;
    std::optional<core::Cube> take_cube() override;
    void finish_cube() override;
    bool cube_wanted() override { return cube_wanted_.load(std::memory_order_relaxed); }
    void give_cube(core::Cube const& cube) override;

private:
    core::Problem const& problem_;
    core::Stop const& halt_;
    std::mutex mutex_;
    std::condition_variable drained_;
    Packet outgoing_;
    bool optimizing_ = false;
    core::Bounds bounds_;
    std::optional<core::Cube> cube_;
    bool asked_ = false;
    std::atomic<bool> cube_wanted_ = false;
};

}  // namespace bvasp::mpi
