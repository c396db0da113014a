#include "mpi/mirror.hpp"

#include "base/fail.hpp"
#include "mpi/post.hpp"

namespace bvasp::mpi {
namespace {

constexpr std::size_t most_queued_words = 1U << 14U;

}  // namespace

void Mirror::begin(core::Task const& task) { optimizing_ = task.goal == core::Task::Goal::optimize; }

void Mirror::apply(Tag tag, Packet& packet) {
    std::scoped_lock const lock(mutex_);
    switch (tag) {
        case Tag::model: {
            auto const model = packet.take<core::Interpretation>();
            bounds_.improve(model, packet.take<Costs>());
            return;
        }
        case Tag::lower: bounds_.raise_lower(packet.take<Costs>()); return;
        case Tag::clauses: return from_other_processes.give(packet.take<std::vector<core::Literal>>());
        case Tag::cube: cube_ = packet.take<core::Cube>(); return;
        case Tag::cube_wanted: cube_wanted_ = true; return;
        default: core::internal_error("a message is damaged");
    }
}

Packet Mirror::take_outgoing() {
    std::scoped_lock const lock(mutex_);
    drained_.notify_all();
    if (auto const clauses = to_other_processes.take(); !clauses.empty()) outgoing_.add(Tag::clauses, clauses);
    return std::exchange(outgoing_, {});
}

// Enumeration waits here when rank 0 cannot check and print fast enough.
bool Mirror::report(core::Interpretation const& model) {
    std::unique_lock lock(mutex_);
    if (optimizing_ && !bounds_.improve(model, problem_.objective.evaluate(model))) return true;
    outgoing_.add(Tag::model, model);
    while (outgoing_.words().size() > most_queued_words && !halt_.raised()) drained_.wait_for(lock, idle_pause);
    return true;
}

// A worker that has concluded would only do so again, so it waits for the halt.
void Mirror::conclude(std::vector<core::Literal> const& conflict) {
    std::unique_lock lock(mutex_);
    outgoing_.add(Tag::conclusion, conflict);
    while (!halt_.raised()) drained_.wait_for(lock, idle_pause);
}

std::shared_ptr<core::Incumbent const> Mirror::incumbent() {
    std::scoped_lock const lock(mutex_);
    return bounds_.incumbent();
}

void Mirror::raise_lower(Costs const& lower) {
    std::scoped_lock const lock(mutex_);
    if (bounds_.raise_lower(lower)) outgoing_.add(Tag::lower, lower);
}

Costs Mirror::lower() {
    std::scoped_lock const lock(mutex_);
    return bounds_.lower();
}

std::optional<core::Cube> Mirror::take_cube() {
    std::scoped_lock const lock(mutex_);
    if (!asked_) outgoing_.add(Tag::cube_wanted);
    asked_ = !cube_;
    return std::exchange(cube_, std::nullopt);
}

void Mirror::finish_cube() {
    std::scoped_lock const lock(mutex_);
    outgoing_.add(Tag::cube_done);
}

void Mirror::give_cube(core::Cube const& cube) {
    std::scoped_lock const lock(mutex_);
    outgoing_.add(Tag::cube, cube);
    cube_wanted_ = false;
}

}  // namespace bvasp::mpi
