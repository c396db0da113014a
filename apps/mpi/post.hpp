// Sending and receiving without ever blocking. This is the only file that talks MPI.
// Only the thread that made the Post may use it, except for abort().
#pragma once

#include <chrono>
#include <list>
#include <memory>
#include <mutex>
#include <optional>

#include "mpi/wire.hpp"

namespace bvasp::mpi {

constexpr auto idle_pause = std::chrono::microseconds(1000);
constexpr auto heartbeat_interval = std::chrono::milliseconds(200);

class Post {
public:
    /// @throws Error if MPI does not allow threads. It has then been ended.
    Post(int& argc, char**& argv);
    Post(Post const&) = delete;
    Post& operator=(Post const&) = delete;
    ~Post();

    [[nodiscard]] std::size_t rank() const { return rank_; }
    [[nodiscard]] std::size_t ranks() const { return ranks_; }

    /// Packets to one rank arrive in order. An empty one is not sent.
    void send(std::size_t rank, std::shared_ptr<Packet const> packet);
    void send(std::size_t rank, Packet packet) { send(rank, std::make_shared<Packet const>(std::move(packet))); }
    /// How many packets their receivers have not taken yet.
    std::size_t unreceived();
    std::optional<std::pair<std::size_t, Packet>> receive();

    /// Ends MPI once everything has been received.
    void close();
    /// Ends all ranks, unless MPI has been ended. Any thread may call this.
    void abort(int code);

private:
    struct Sending;
    std::size_t rank_ = 0;
    std::size_t ranks_ = 1;
    std::list<Sending> sending_;
    std::recursive_mutex in_mpi_;  // Keeps abort() from overlapping another call.
    bool closed_ = false;
};

}  // namespace bvasp::mpi
