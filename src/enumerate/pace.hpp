// How long an enumeration stays with each of its ways to the next answer set. Descent lists those.
//
// No way is best for all programs. Each answer set earns the search in a branch about as much work as a restart has
// lately needed to find one, so neither costs much more than the other would have. Blocking clauses slow every later
// step down, so restarts get rarer as they pile up.
//
// Walking past dead ends without learning is several times cheaper than analysing them, and on a program such as
// the queens' nothing is lost by it. Elsewhere it repeats one failure for ever. So both ways are tried in epochs, and
// the one with less work for an answer set gets most of the time.
#pragma once

#include "oracle/oracle.hpp"

namespace bvasp::core {

class Pace {
public:
    /// For a direct engine with so many clauses.
    Pace(Oracle& oracle, std::uint64_t clauses);

    void note_answer_set() {
        dead_ends_ = 0;
        ++answer_sets_;
    }
    /// Whether the walk learns from every dead end at present. It starts so unless the first answer set was easy.
    [[nodiscard]] bool learns() const { return learns_; }
    /// Whether the walk may flip a step at this dead end, and learn nothing from it.
    bool tolerates_dead_end();
    /// Whether to forget learnt clauses now. While answer sets come quickly, most of those only slow propagation down.
    bool take_reduction() { return std::exchange(reduction_due_, false); }
    /// The work that a search in the current branch may take. The walk restarts unless that is positive.
    std::int64_t credit_for_search();
    void note_blocking(std::size_t literals) { blocked_literals_ += static_cast<std::int64_t>(literals); }
    /// A restart has led to an answer set, with so much work.
    void note_restart(std::int64_t work);
    /// With random decisions, users want answer sets that are far apart. So the first ones each get a restart.
    [[nodiscard]] bool wants_sample() const { return samples_ && blocked_literals_ < tuning_.sample_literals; }

private:
    /// A point in the enumeration, or the difference of two.
    struct Tally {
        std::int64_t work = 0;
        std::int64_t answer_sets = 0;
    };

    [[nodiscard]] Tally now() { return {oracle_.work(), answer_sets_}; }
    void begin_epoch(Tally now);

    Oracle& oracle_;
    Tuning const& tuning_;
    bool samples_;
    std::int64_t answer_sets_ = 0;
    std::int64_t dead_ends_ = 0;  // Since the last answer set.

    std::int64_t reduction_work_;  // The least between two reductions.
    Tally reduced_;
    bool reduction_due_ = false;

    std::int64_t restart_work_;  // A fading mean.
    std::int64_t blocked_literals_ = 0;
    std::int64_t credit_ = 0;
    Tally credited_;  // When the credit was last brought up to date.

    bool learns_;
    bool on_trial_ = false;
    Tally epoch_start_;
    std::int64_t epoch_work_;
    std::int64_t trial_work_;
    std::int64_t lead_;  // The next epoch that is no trial is so many times as long as a trial.
    Tally favourite_;    // The last epoch that was no trial.
};

}  // namespace bvasp::core
