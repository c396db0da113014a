// The signals that stop a run in good order. Only the commands use this, as it changes the whole process.
#pragma once

#include <chrono>
#include <csignal>

namespace bvasp::core {

/// Blocks them, so make it before any thread of ours. A signal that was ignored at the start stays ignored.
///
/// A library may have started threads before main(), as a threaded BLAS does. Those have the signals unblocked, and
/// would die of one with the whole process. So each signal also gets a handler, which leaves a note for wait().
class Signals {
public:
    Signals();

    /// Whether one arrives within that time, which must be under a second.
    [[nodiscard]] bool wait(std::chrono::nanoseconds time) const;

    /// Sends one to this process.
    static void send();

private:
    sigset_t watched_{};
};

/// Undoes the handlers, and unblocks every signal in this thread. It is safe between fork and exec.
void restore_signals();

}  // namespace bvasp::core
