#include "mpi/coordinator.hpp"

#include <thread>

#include "base/fail.hpp"
#include "common/command_line.hpp"
#include "system/signals.hpp"

namespace bvasp::mpi {
namespace {

constexpr auto silence_of_a_lost_rank = std::chrono::seconds(60);
// A rank cannot answer while it receives and reads a program. This rate is far below that of any network or reader,
// and only keeps the wait for a rank that died meanwhile from being endless.
constexpr std::size_t least_words_loaded_per_second = 1000;

}  // namespace

void Coordinator::send_to_all(Packet packet) {
    auto const shared = std::make_shared<Packet const>(std::move(packet));
    for (std::size_t rank = 1; rank < ranks(); ++rank) post_.send(rank, shared);
}

void Coordinator::prepare(core::Problem const& problem, SolverOptions const& options, core::Purpose purpose) {
    Packet packet;
    packet.add(Tag::problem, problem.structure.rules(), problem.held, problem.objective, problem.hints, problem.advice,
               problem.guided, problem.integers, problem.values_count, options, purpose);
    time_to_load_ = std::chrono::seconds(packet.words().size() * (ranks() - 1) / least_words_loaded_per_second);
    send_to_all(std::move(packet));
}

// It returns only when every rank has reported back, so no verdict is given with a rank missing.
void Coordinator::serve(core::Task const& task, core::SharedState& shared, core::Stop const& halt,
                        core::Monitor& monitor) {
    in_task_ = true;
    std::vector<Peer> peers(ranks());
    clauses_for_ = std::vector<core::ClauseMail>(ranks());
    auto const first_answer_due = Clock::now() + std::exchange(time_to_load_, {}) + silence_of_a_lost_rank;
    for (std::size_t rank = 1; rank < ranks(); ++rank) {
        peers[rank].lost_at = first_answer_due;
        update(peers[rank], shared);
        peers[rank].outgoing.add(Tag::task, task);
    }
    bool halted = false;
    for (std::size_t running = ranks() - 1; running > 0;) {
        bool const halting = !halted && halt.raised();
        running = 0;
        for (std::size_t rank = 1; rank < ranks(); ++rank) {
            Peer& peer = peers[rank];
            if (halting) peer.outgoing.add(Tag::halt);
            Packet outgoing = std::exchange(peer.outgoing, {});
            if (!halted) post_.send(rank, std::move(outgoing));
            if (!halted && !halting) update(peer, shared);
            if (!peer.stopped) ++running;
        }
        halted = halted || halting;
        pass_clauses_on(0, shared.to_other_processes.take(), shared);
        std::size_t received = 0;
        for (; received < ranks(); ++received) {
            auto message = post_.receive();
            if (!message) break;
            hear(message->first, peers[message->first], message->second, shared, monitor);
        }
        if (received > 0) continue;
        // Only now, since a rank whose messages wait unread, as behind blocked output, has not been silent.
        for (std::size_t rank = 1; rank < ranks(); ++rank) {
            if (!peers[rank].stopped && Clock::now() > peers[rank].lost_at)
                core::fail("rank {} is lost: it has stopped answering", rank);
        }
        std::this_thread::sleep_for(idle_pause);
    }
    in_task_ = false;
}

// Only a rank that speaks gets clauses, so that none pile up on the way to one that is still loading.
void Coordinator::hear(std::size_t rank, Peer& peer, Packet& packet, core::SharedState& shared,
                       core::Monitor& monitor) {
    while (!packet.exhausted()) handle(rank, peer, packet, shared, monitor);
    peer.lost_at = Clock::now() + silence_of_a_lost_rank;
    if (auto const clauses = clauses_for_[rank].take(); !clauses.empty()) peer.outgoing.add(Tag::clauses, clauses);
}

void Coordinator::handle(std::size_t rank, Peer& peer, Packet& packet, core::SharedState& shared,
                         core::Monitor& monitor) {
    switch (packet.take<Tag>()) {
        case Tag::model: return void(shared.report(packet.take<core::Interpretation>()));
        case Tag::lower: return shared.raise_lower(packet.take<Costs>());
        case Tag::conclusion: return shared.conclude(packet.take<std::vector<core::Literal>>());
        case Tag::cube_done: return shared.finish_cube();
        case Tag::cube: peer.asked_for_cube = false; return shared.give_cube(packet.take<core::Cube>());
        case Tag::clauses: return pass_clauses_on(rank, packet.take<std::vector<core::Literal>>(), shared);
        case Tag::cube_wanted: peer.idle = true; return;
        case Tag::stopped: peer.stopped = true; return;
        case Tag::heartbeat:
            monitor.count_conflicts(packet.take<std::uint64_t>());
            monitor.rounds += packet.take<std::uint64_t>();
            return;
        case Tag::signal: core::Signals::send(); return;
        case Tag::fault: core::fail("rank {}: {}", rank, packet.take<std::string>());
        default: core::internal_error("a message is damaged");
    }
}

void Coordinator::pass_clauses_on(std::size_t source, std::span<core::Literal const> clauses,
                                  core::SharedState& shared) {
    for (std::size_t rank = 0; rank < ranks() && !clauses.empty(); ++rank) {
        if (rank != source) (rank == 0 ? shared.from_other_processes : clauses_for_[rank]).give(clauses);
    }
}

// The best answer set goes before the bounds, which workers read in its light.
void Coordinator::update(Peer& peer, core::SharedState& shared) {
    Costs lower = shared.lower();
    if (auto const best = shared.incumbent(); best != peer.incumbent) {
        peer.outgoing.add(Tag::model, best->model, best->costs);
        peer.incumbent = best;
    }
    if (lower != peer.lower) peer.outgoing.add(Tag::lower, peer.lower = std::move(lower));
    if (auto const cube = peer.idle ? shared.take_cube() : std::nullopt) {
        peer.outgoing.add(Tag::cube, *cube);
        peer.idle = false;
    }
    if (!peer.asked_for_cube && shared.cube_wanted()) {
        peer.outgoing.add(Tag::cube_wanted);
        peer.asked_for_cube = true;
    }
}

void Coordinator::dismiss(int exit_code) {
    if (std::this_thread::get_id() != main_thread_ || in_task_ || exit_code == app::exit_code::memory)
        return post_.abort(exit_code);
    Packet packet;
    packet.add(Tag::exit);
    send_to_all(std::move(packet));
    post_.close();
}

}  // namespace bvasp::mpi
