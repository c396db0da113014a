#include "solver/grounding.hpp"

#include <cstdio>
#include <cstdlib>
#include <thread>

#include "input/grounder.hpp"
#include "solver/blocked_output.hpp"
#include "system/memory_limit.hpp"

namespace bvasp::app {

int print_ground_program(BvaspSettings const& settings, core::Signals const& signals) {
    using namespace std::chrono_literals;
    using Clock = std::chrono::steady_clock;
    core::Stop stop;
    std::jthread const watcher([&](std::stop_token const& done) {
        auto const limit = settings.time_limit == 0 ? Clock::time_point::max()
                                                    : Clock::now() + std::chrono::seconds(settings.time_limit);
        while (!signals.wait(5ms) && Clock::now() < limit) {
            if (done.stop_requested()) return;
        }
        bool const signalled = Clock::now() < limit;
        core::make_room_to_end();
        // The message below may go to the same full pipe as the program.
        end_if_output_stays_blocked(signals, signalled, [] { std::_Exit(exit_code::interrupted); });
        complain("bvasp", "Info", signalled ? "INTERRUPTED by signal!" : "TIME LIMIT reached!");
        stop.raise();
        std::this_thread::sleep_for(400ms);
        std::_Exit(exit_code::interrupted);  // Also if the main thread is held up by a full pipe.
    });

    Input input = settings.basics.input;
    input.tell = [](std::string_view text) { (void)std::fwrite(text.data(), 1, text.size(), stderr); };
    try {
        std::unique_ptr<core::Source> const output = core::only_ground(input, stop);
        std::vector<char> buffer(1U << 16U);
        while (std::size_t const count = output->read(buffer)) print({buffer.data(), count});
    } catch (core::Interrupted const&) {
        return exit_code::interrupted;
    } catch (std::bad_alloc const&) {
        complain("bvasp", "ERROR", "out of memory");
        return exit_code::memory;
    }
    return 0;
}

}  // namespace bvasp::app
