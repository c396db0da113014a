#include "system/signals.hpp"

#include <array>
#include <atomic>

#include "system/platform.hpp"

namespace bvasp::core {
namespace {

constexpr std::array stopping_signals{SIGINT, SIGTERM, SIGUSR1, SIGUSR2, SIGQUIT, SIGHUP, SIGXCPU, SIGALRM};

std::atomic<bool> signal_noted;  // NOLINT(cppcoreguidelines-avoid-non-const-global-variables): a handler has no context
static_assert(std::atomic<bool>::is_always_lock_free);

void note_signal(int /*number*/) { signal_noted = true; }

using Handler = void (*)(int);

Handler handler_of(int number) {
    struct sigaction current {};
    ::sigaction(number, nullptr, &current);
    return current.sa_handler;
}

void set_handler(int number, Handler handler) {
    struct sigaction action {};
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART;
    ::sigaction(number, &action, nullptr);
}

}  // namespace

Signals::Signals() {
    sigemptyset(&watched_);
    for (int const number : stopping_signals) {
        if (handler_of(number) == SIG_IGN) continue;
        sigaddset(&watched_, number);
        set_handler(number, note_signal);
    }
    ::pthread_sigmask(SIG_BLOCK, &watched_, nullptr);
    set_handler(SIGXFSZ, SIG_IGN);  // The write then fails, and that is reported.
}

bool Signals::wait(std::chrono::nanoseconds time) const {
    return signal_noted.exchange(false) || wait_for_signal(watched_, {0, time.count()}) || signal_noted.exchange(false);
}

void Signals::send() { ::kill(::getpid(), SIGTERM); }

void restore_signals() {
    for (int const number : stopping_signals) {
        if (handler_of(number) == note_signal) set_handler(number, SIG_DFL);
    }
    sigset_t none;
    sigemptyset(&none);
    ::pthread_sigmask(SIG_SETMASK, &none, nullptr);
}

}  // namespace bvasp::core
