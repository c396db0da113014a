// Random programs and options. RapidCheck draws a list of seeds, and each seed becomes one statement, so it shrinks
// a failing program statement by statement.
#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>

#include "support/case.hpp"

namespace bvasp::test {

class Dice {
public:
    explicit Dice(std::uint64_t seed) : state_(seed) {}

    /// Both ends are included.
    int between(int least, int most);
    bool chance(int percent) { return between(1, 100) <= percent; }
    template <class Value>
    Value one_of(std::initializer_list<Value> values) {
        return values.begin()[between(0, static_cast<int>(values.size()) - 1)];
    }
    int literal(int atoms, int percent_negative = 35) {
        return between(1, atoms) * (chance(percent_negative) ? -1 : 1);
    }

private:
    std::uint64_t state_;
};

struct Features {
    bool disjunctions = true;
    bool costs = true;
    bool directives = true;  // Externals, assumptions, edges, projection and conditional outputs.
    bool huge_weights = true;
    int most_atoms = 9;
};

/// Call these inside a property.
Dice draw_dice();
Case draw_case(Features features);

/// Options of the embedded solver, with thresholds so low that small programs take every path.
SolverOptions draw_options(Dice& dice);
Query draw_query(Dice& dice, Case const& program);
std::string describe(SolverOptions const& options);
std::string describe(Query const& query);

/// In how many cases a technique has taken part. A test of a technique that seldom does would prove little.
class Participation {
public:
    void count(bool took_part) {
        ++cases_;
        with_it_ += took_part ? 1 : 0;
    }
    [[nodiscard]] int percent() const { return 100 * with_it_ / std::max(1, cases_); }

private:
    int cases_ = 0;
    int with_it_ = 0;
};

/// Runs the property that many times, times the environment's BVASP_TEST_SCALE, from its BVASP_TEST_SEED or 1.
void check_property(int cases, std::function<void()> const& property);

}  // namespace bvasp::test
