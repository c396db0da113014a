#include "mpi/follower.hpp"

#include <cstdlib>
#include <thread>

#include "mpi/mirror.hpp"
#include "portfolio/worker_pool.hpp"

namespace bvasp::mpi {
namespace {

constexpr std::size_t most_unreceived = 4;

class Follower {
public:
    Follower(Post& post, core::Signals const& signals) : post_(post), signals_(signals) {}

    // The records before a task, in its packet, bring the mirror up to date.
    [[noreturn]] void run() {
        for (;;) {
            if (!next_record()) {
                std::this_thread::sleep_for(idle_pause);
                continue;
            }
            Tag const tag = inbox_.take<Tag>();
            if (tag == Tag::exit) {
                post_.close();
                std::_Exit(0);
            }
            try {
                dispatch(tag);
            } catch (std::exception const& error) {
                Packet packet;
                packet.add(Tag::fault, std::string(error.what()));
                post_.send(0, std::move(packet));
                for (;; std::this_thread::sleep_for(idle_pause)) post_.receive();  // Rank 0 now ends all ranks.
            }
        }
    }

private:
    bool next_record() {
        if (!inbox_.exhausted()) return true;
        auto message = post_.receive();
        if (message) inbox_ = std::move(message->second);
        return message.has_value();
    }

    void dispatch(Tag tag) {
        if (tag == Tag::problem) return take_problem();
        if (!mirror_) mirror_.emplace(*problem_, halt_);
        if (tag != Tag::task) return mirror_->apply(tag, inbox_);
        auto const task = inbox_.take<core::Task>();
        mirror_->begin(task);
        halt_.lower();
        pool_->run(task, *mirror_, [this] { talk(); });
        mirror_.reset();
        Packet packet;
        packet.add(Tag::stopped);
        post_.send(0, std::move(packet));
    }

    void take_problem() {
        pool_.reset();
        rules_ = inbox_.take<core::RuleSet>();
        problem_.emplace(rules_, false);
        for (auto& constraint : inbox_.take<std::vector<core::HeldConstraint>>())
            problem_->held.emplace_back(std::move(constraint));
        problem_->objective = inbox_.take<core::Objective>();
        problem_->hints = inbox_.take<std::vector<core::Literal>>();
        problem_->advice = inbox_.take<std::vector<core::Advice>>();
        problem_->guided = inbox_.take<bool>();
        problem_->integers = inbox_.take<Integers>();
        problem_->values_count = inbox_.take<bool>();
        problem_->mark_digits();
        auto const options = inbox_.take<SolverOptions>();
        pool_.emplace(*problem_, options, inbox_.take<core::Purpose>(), core::Place{post_.rank(), post_.ranks()}, halt_,
                      monitor_);
    }

    // Runs beside the workers, until rank 0 says halt or a worker fails.
    void talk() {
        auto next_heartbeat = std::chrono::steady_clock::now();
        while (!halt_.raised()) {
            while (next_record()) {
                Tag const tag = inbox_.take<Tag>();
                if (tag == Tag::halt) return halt_.raise();
                mirror_->apply(tag, inbox_);
            }
            Packet packet = post_.unreceived() < most_unreceived ? mirror_->take_outgoing() : Packet();
            if (std::chrono::steady_clock::now() >= next_heartbeat) {
                packet.add(Tag::heartbeat, monitor_.conflicts.exchange(0), monitor_.rounds.exchange(0));
                next_heartbeat = std::chrono::steady_clock::now() + heartbeat_interval;
            }
            if (signals_.wait(idle_pause)) packet.add(Tag::signal);
            post_.send(0, std::move(packet));
        }
    }

    Post& post_;
    core::Signals const& signals_;
    Packet inbox_;
    core::Stop halt_;
    core::Monitor monitor_;
    core::RuleSet rules_;
    std::optional<core::Problem> problem_;
    std::optional<core::WorkerPool> pool_;
    std::optional<Mirror> mirror_;
};

}  // namespace

void follow(Post& post, core::Signals const& signals) { Follower(post, signals).run(); }

}  // namespace bvasp::mpi
