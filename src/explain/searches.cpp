#include "explain/searches.hpp"

#include "session/access.hpp"

namespace bvasp::core {
namespace {

// So many literals take about as long as one conflict: to translate, and to check an answer set against.
constexpr std::size_t translated_for_a_conflict = 100;
constexpr std::size_t checked_for_a_conflict = 5000;

std::unique_ptr<Session> session_of(Program program, SolverOptions options) {
    return std::make_unique<Session>(Access::wrap(std::make_shared<Program>(std::move(program))), std::move(options));
}

}  // namespace

std::unique_ptr<Session> Searches::open_as_asked(Program program) { return session_of(std::move(program), options_); }

std::unique_ptr<Session> Searches::open(Program program) {
    effort_ += program.rules.literal_count() / translated_for_a_conflict;
    return session_of(std::move(program), {.threads = options_.threads,
                                           .seed = options_.seed,
                                           .tuning = options_.tuning,
                                           .supported_models = options_.supported_models});
}

Result Searches::run(Session& session, Query const& query, Verifier::Receiver const& receiver) {
    auto const set_running = [this](Session* now) {
        std::scoped_lock const lock(mutex_);
        running_ = now;
    };
    std::uint64_t const before = session.progress().conflicts;
    Result result;
    set_running(&session);
    try {
        stop_.check();
        result = session.solve(query, receiver);
    } catch (...) {
        set_running(nullptr);
        throw;
    }
    set_running(nullptr);
    stop_.check();
    effort_ +=
        1 + session.progress().conflicts - before + session.program().rules.literal_count() / checked_for_a_conflict;
    return result;
}

void Searches::cancel() {
    std::scoped_lock const lock(mutex_);
    if (running_ != nullptr) running_->cancel();
}

}  // namespace bvasp::core
