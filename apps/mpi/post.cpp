#include "mpi/post.hpp"

#include <limits>
#include <thread>

#include <mpi.h>

#include "base/fail.hpp"

namespace bvasp::mpi {

struct Post::Sending {
    std::shared_ptr<Packet const> packet;
    MPI_Request request;
};

Post::Post(int& argc, char**& argv) {
    int provided = 0;
    int rank = 0;
    int ranks = 0;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_SERIALIZED, &provided);
    if (provided < MPI_THREAD_SERIALIZED) {
        MPI_Finalize();
        core::fail("this MPI library does not provide MPI_THREAD_SERIALIZED, which bvasp-mpi needs for its threads");
    }
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    rank_ = static_cast<std::size_t>(rank);
    ranks_ = static_cast<std::size_t>(ranks);
}

Post::~Post() = default;

// A synchronous send completes only when it is received, which lets a sender see that it is too fast.
void Post::send(std::size_t rank, std::shared_ptr<Packet const> packet) {
    std::vector<std::int64_t> const& words = packet->words();
    if (words.empty()) return;
    if (words.size() > std::numeric_limits<int>::max()) core::fail("the program is too large for one MPI message");
    std::scoped_lock const lock(in_mpi_);
    Sending& sending = sending_.emplace_back(Sending{std::move(packet), MPI_REQUEST_NULL});
    MPI_Issend(words.data(), static_cast<int>(words.size()), MPI_INT64_T, static_cast<int>(rank), 0, MPI_COMM_WORLD,
               &sending.request);
}

std::size_t Post::unreceived() {
    std::scoped_lock const lock(in_mpi_);
    sending_.remove_if([](Sending& sending) {
        int done = 0;
        MPI_Test(&sending.request, &done, MPI_STATUS_IGNORE);
        return done != 0;
    });
    return sending_.size();
}

std::optional<std::pair<std::size_t, Packet>> Post::receive() {
    std::scoped_lock const lock(in_mpi_);
    unreceived();
    int waiting = 0;
    MPI_Status status;
    MPI_Iprobe(MPI_ANY_SOURCE, 0, MPI_COMM_WORLD, &waiting, &status);
    if (waiting == 0) return std::nullopt;
    int count = 0;
    MPI_Get_count(&status, MPI_INT64_T, &count);
    std::vector<std::int64_t> words(static_cast<std::size_t>(count));
    MPI_Recv(words.data(), count, MPI_INT64_T, status.MPI_SOURCE, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    return std::pair(static_cast<std::size_t>(status.MPI_SOURCE), Packet(std::move(words)));
}

void Post::close() {
    while (unreceived() > 0) std::this_thread::sleep_for(idle_pause);
    std::scoped_lock const lock(in_mpi_);
    closed_ = true;
    MPI_Finalize();
}

void Post::abort(int code) {
    std::scoped_lock const lock(in_mpi_);
    if (!closed_) MPI_Abort(MPI_COMM_WORLD, code);
}

}  // namespace bvasp::mpi
