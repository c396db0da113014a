// When the direct engine restarts, and how it picks signs meanwhile.
//
// No one way suits all programs, and one that is wrong can cost a factor of a thousand. So the search goes round a few
// modes, each round longer than the last. Scores and learnt clauses carry over.
#pragma once

#include <cstdint>

#include "base/tuning.hpp"

namespace bvasp::core {

/// Where a decision takes its sign from, if it has no preferred or saved one.
enum class Signs : std::uint8_t {
    initial,
    inverted,
    learnt,  // The sign that satisfies more learnt clauses.
};

class Strategy {
public:
    struct Mode {
        Signs signs;
        bool saves_phases;      // At every backjump, and not only at a long one.
        bool restarts_by_glue;  // When recent clauses are worse than usual (Audemard and Simon, 2012), not by Luby's
                                // sequence.
    };
    enum class Event : std::uint8_t { none, restart, new_mode };

    explicit Strategy(Tuning const& tuning) : tuning_(tuning) {}

    [[nodiscard]] Mode const& mode() const;
    void note_conflict(std::uint32_t glue);
    /// What is due now. It tells each event once.
    Event take_event();

private:
    Tuning const& tuning_;
    std::int64_t conflicts_ = 0;
    std::int64_t modes_ = 0;
    std::int64_t mode_ends_ = tuning_.mode_conflicts;
    std::int64_t last_restart_ = 0;
    std::int64_t luby_count_ = 1;
    std::int64_t luby_value_ = 1;
    double recent_glue_ = 0;
    double usual_glue_ = 0;
};

}  // namespace bvasp::core
