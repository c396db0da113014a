// The signals that stop a run in good order.
#pragma once

#include <chrono>
#include <csignal>

namespace bvasp::app {

/// Blocks them, so make it before any thread. A signal that was ignored at the start stays ignored.
class Signals {
public:
    Signals() {
        sigemptyset(&watched_);
        for (int const number : {SIGINT, SIGTERM, SIGUSR1, SIGUSR2, SIGQUIT, SIGHUP, SIGXCPU, SIGALRM}) {
            struct sigaction current {};
            if (::sigaction(number, nullptr, &current) == 0 && current.sa_handler != SIG_IGN)
                sigaddset(&watched_, number);
        }
        ::pthread_sigmask(SIG_BLOCK, &watched_, nullptr);
        (void)std::signal(SIGXFSZ, SIG_IGN);  // The write then fails, and that is reported.
    }

    /// Whether one arrives within that time, which must be under a second.
    [[nodiscard]] bool wait(std::chrono::nanoseconds time) const {
        timespec const timeout{0, time.count()};
        return ::sigtimedwait(&watched_, nullptr, &timeout) > 0;
    }

private:
    sigset_t watched_{};
};

}  // namespace bvasp::app
