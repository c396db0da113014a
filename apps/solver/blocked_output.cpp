#include "solver/blocked_output.hpp"

#include <system_error>
#include <thread>

#include "common/command_line.hpp"
#include "system/standard_streams.hpp"

namespace bvasp::app {
namespace {

constexpr std::chrono::milliseconds time_between_looks(50);
constexpr int looks_before_giving_up = 40;

void wait_for_blocked_output(core::Signals const& signals, bool signalled) {
    while (!signalled) signalled = signals.wait(time_between_looks);
    for (int looks = 1;; ++looks) {
        bool const is_overdue = signals.wait(time_between_looks) || looks >= looks_before_giving_up;
        if (is_overdue && (core::is_blocked(stdout) || core::is_blocked(stderr))) return;
    }
}

}  // namespace

void end_if_output_stays_blocked(core::Signals const& signals, bool signalled, std::function<void()> quit) try {
    std::thread([&signals, signalled, quit = std::move(quit)] {
        wait_for_blocked_output(signals, signalled);
        if (!core::is_blocked(stderr))
            complain("bvasp", "Info", "INTERRUPTED; nobody reads the output, so it is cut short");
        quit();
    }).detach();
} catch (std::system_error const&) {  // NOLINT(bugprone-empty-catch): with no thread to spare, the run can still end in
                                      // order
}

}  // namespace bvasp::app
