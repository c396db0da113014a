// Which of the two engines has the thread, in counted work.
//
// The direct engine goes first, until it has worked several times as long as blasting would take. So an easy program
// never pays for that, and a huge circuit is never built. Then the two take turns, each round longer than the last,
// since CaDiCaL loses its stride at each new call. The direct engine's share grows with the part that
// sums would have in the circuit, and with the calls that it decides.
#pragma once

#include <cmath>

#include "task/problem.hpp"
#include "translate/completion.hpp"

namespace bvasp::core {

class Schedule {
public:
    struct Turn {
        Engines engine;
        std::int64_t work;
    };

    Schedule(Problem const& problem, Completion const& completion);
    /// Looks at what the theory has gained.
    void take_step();
    /// Many easy queries add up to no hard one, so each starts with the direct engine, at no charge.
    void note_new_scope();

    /// Who is next, and how much is left of its turn.
    Turn next();
    void charge(Engines engine, std::int64_t work, std::int64_t conflicts, bool decided);
    /// Whether CaDiCaL is to get bounds on this sum too.
    [[nodiscard]] bool affords(SumId sum) const;

private:
    struct Account {
        std::int64_t left = 0;
        double work = 0;  // These fade from round to round.
        double verdicts = 0;
        double conflicts = 0;

        void begin_round(double share) { *this = {left + std::llround(share), work / 2, verdicts / 2, conflicts / 2}; }
    };

    [[nodiscard]] double direct_share() const;

    Problem const& problem_;
    Completion const& completion_;
    Theory const& theory_;
    Tuning const& tuning_;
    std::size_t nodes_ = 1;  // That it has seen.
    std::size_t components_ = 0;
    std::vector<bool> sums_seen_;
    double plain_clauses_ = 0;
    double circuits_ = 0;  // In clauses too,
    double large_circuits_ = 0;
    double opening_ = 0;  // and what all that would cost.
    double round_ = 0;
    std::optional<std::int64_t> grace_;  // From the first scope on.
    Account direct_;
    Account sat_;
};

}  // namespace bvasp::core
