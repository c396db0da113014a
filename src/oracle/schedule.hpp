// Which of the two engines has the thread, in counted work.
//
// The direct engine goes first, until it has worked several times as long as blasting would take. So an easy program
// never pays for that, and a huge circuit is never built. Then the two take turns, each round longer than the last,
// since CaDiCaL loses its stride at each new call. The direct engine's share grows with the part that
// sums would have in the circuit, and with the calls that it decides.
#pragma once

#include <array>

#include "base/tuning.hpp"
#include "theory/theory.hpp"

namespace bvasp::core {

class Schedule {
public:
    struct Turn {
        Engines engine;
        std::int64_t work;
    };

    /// Looks at the theory as it is now.
    Schedule(Theory const& theory, std::size_t program_literals, Tuning const& tuning);

    /// Who is next, and how much is left of its turn.
    Turn next();
    void charge(Engines engine, std::int64_t work, bool decided);
    /// Whether CaDiCaL is to get bounds on this sum too.
    [[nodiscard]] bool affords(SumId sum) const;

private:
    struct Account {
        std::int64_t left = 0;
        double work = 0;  // These two fade from round to round.
        double verdicts = 0;
    };

    [[nodiscard]] double direct_share() const;

    Theory const& theory_;
    Tuning const& tuning_;
    double plain_clauses_;
    double share_;  // The direct engine's, by the program alone.
    double round_;
    Account direct_;
    Account sat_;
};

}  // namespace bvasp::core
