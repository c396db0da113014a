// A run that is asked to stop still prints its summary. That write blocks for ever if nobody reads the pipe.
#pragma once

#include <functional>

#include "system/signals.hpp"

namespace bvasp::app {

/// Starts a thread that takes over the signals, and calls `quit` if the output is blocked two seconds after a signal,
/// or at a second signal. A time limit alone does not cut off a slow reader, such as a pager.
void end_if_output_stays_blocked(core::Signals const& signals, bool signalled, std::function<void()> quit);

}  // namespace bvasp::app
