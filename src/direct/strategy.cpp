#include "direct/strategy.hpp"

#include <algorithm>
#include <array>

namespace bvasp::core {
namespace {

constexpr std::array modes{
    Strategy::Mode{Signs::initial, false, false},
    Strategy::Mode{Signs::initial, true, true},
    Strategy::Mode{Signs::learnt, false, false},
    Strategy::Mode{Signs::inverted, true, false},
};

}  // namespace

Strategy::Mode const& Strategy::mode() const {
    return modes.at(static_cast<std::size_t>(tuning_.first_mode + modes_) % modes.size());
}

void Strategy::note_conflict(std::uint32_t glue) {
    ++conflicts_;
    recent_glue_ += (glue - recent_glue_) / static_cast<double>(tuning_.recent_conflicts);
    usual_glue_ += (glue - usual_glue_) / static_cast<double>(std::min(conflicts_, tuning_.usual_conflicts));
}

Strategy::Event Strategy::take_event() {
    std::int64_t const since = conflicts_ - last_restart_;
    if (since == 0) return Event::none;
    if (tuning_.mode_conflicts > 0 && conflicts_ >= mode_ends_) {
        last_restart_ = conflicts_;
        std::int64_t const round = 1 + ++modes_ / std::ssize(modes);
        mode_ends_ = conflicts_ + tuning_.mode_conflicts * round * round;
        return Event::new_mode;
    }
    if (mode().restarts_by_glue) {
        if (100 * since < tuning_.glue_interval * tuning_.restart ||
            100 * recent_glue_ < static_cast<double>(tuning_.glue_margin) * usual_glue_)
            return Event::none;
    } else {
        if (since < tuning_.restart * luby_value_) return Event::none;
        bool const again = (luby_count_ & -luby_count_) == luby_value_;  // Knuth's reluctant doubling.
        luby_count_ += again ? 1 : 0;
        luby_value_ = again ? 1 : 2 * luby_value_;
    }
    last_restart_ = conflicts_;
    return Event::restart;
}

}  // namespace bvasp::core
