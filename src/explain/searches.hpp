// The many solvers of one explanation: their options, their common stop, and the effort that they have taken.
#pragma once

#include <mutex>

#include "session/session.hpp"

namespace bvasp::core {

class Searches {
public:
    Searches(SolverOptions options, Stop const& stop) : options_(std::move(options)), stop_(stop) {}

    /// A solver as the user has asked for it.
    std::unique_ptr<Session> open_as_asked(Program program);
    /// One without a back end and without binding heuristics, which would only slow down a yes or no.
    std::unique_ptr<Session> open(Program program);
    /// Throws Interrupted once the stop is raised.
    Result run(Session& session, Query const& query, Verifier::Receiver const& receiver);
    /// Any thread calls this after it has raised the stop.
    void cancel();

    /// In conflicts, with an allowance for each translation and each query.
    [[nodiscard]] std::uint64_t effort() const { return effort_; }

private:
    SolverOptions options_;
    Stop const& stop_;
    std::mutex mutex_;
    Session* running_ = nullptr;
    std::uint64_t effort_ = 0;
};

}  // namespace bvasp::core
