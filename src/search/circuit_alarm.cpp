#include "search/circuit_alarm.hpp"

namespace bvasp::core {

void CircuitAlarm::prepare() {
    if (due()) loops_.add_circuits();
    embedded_.blaster().catch_up();
    for (Term const symbol : loops_.take_new_symbols()) {
        if (auto const lit = embedded_.blaster().existing(symbol)) embedded_.solver().mark(*lit);
    }
    embedded_.solver().limit_marked_conflicts(deadline());
}

bool CircuitAlarm::due() const {
    auto const time = deadline();
    return time && *time <= embedded_.solver().marked_conflicts();
}

std::optional<std::int64_t> CircuitAlarm::deadline() const {
    auto const worth = loops_.conflicts_worth_circuits();
    return worth ? std::optional(start_ + *worth) : std::nullopt;
}

}  // namespace bvasp::core
