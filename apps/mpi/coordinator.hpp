// Rank 0's view of the other ranks. It holds the master state, and calls it on their behalf.
#pragma once

#include <thread>

#include "mpi/post.hpp"
#include "portfolio/remotes.hpp"

namespace bvasp::mpi {

class Coordinator final : public core::Remotes {
public:
    explicit Coordinator(Post& post) : post_(post) {}

    [[nodiscard]] std::size_t ranks() const override { return post_.ranks(); }
    void prepare(core::Problem const& problem, SolverOptions const& options, core::Purpose purpose) override;
    void serve(core::Task const& task, core::SharedState& shared, core::Stop const& halt,
               core::Monitor& monitor) override;
    /// Ends the other ranks, by force if a task was broken off, if memory has run out, or if the main thread is
    /// being abandoned: any thread may call this.
    void dismiss(int exit_code);

private:
    using Clock = std::chrono::steady_clock;
    struct Peer {
        Packet outgoing;
        std::shared_ptr<core::Incumbent const> incumbent;
        Costs lower;
        Clock::time_point lost_at;  // Unless it is heard from before.
        bool idle = false;
        bool asked_for_cube = false;
        bool stopped = false;
    };

    void send_to_all(Packet packet);
    void pass_clauses_on(std::size_t source, std::span<core::Literal const> clauses, core::SharedState& shared);
    void hear(std::size_t rank, Peer& peer, Packet& packet, core::SharedState& shared, core::Monitor& monitor);
    void handle(std::size_t rank, Peer& peer, Packet& packet, core::SharedState& shared, core::Monitor& monitor);
    static void update(Peer& peer, core::SharedState& shared);

    Post& post_;
    std::thread::id main_thread_ = std::this_thread::get_id();
    std::chrono::seconds time_to_load_{};        // What the ranks may take for a program that they have just been sent.
    std::vector<core::ClauseMail> clauses_for_;  // By rank.
    bool in_task_ = false;
};

}  // namespace bvasp::mpi
