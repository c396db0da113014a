// Each circuit for sums, on every input, in both directions.
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "circuit/counter.hpp"
#include "circuit/sum_circuit.hpp"
#include "direct/core.hpp"
#include "support/draw.hpp"

namespace bvasp::core {
namespace {

Groups draw_groups(test::Dice& dice, ClauseSink& sink) {
    Groups groups;
    int const heaviest = dice.one_of({1, 3, 40, 2'000'000'000});
    for (int count = dice.between(1, 6); count > 0; --count) {
        std::vector<Weighted<Lit>> group;
        for (int size = dice.one_of({1, 1, 1, 2, 3}); size > 0; --size)
            group.push_back({sink.fresh(), dice.between(1, heaviest)});
        std::ranges::sort(group, {}, &Weighted<Lit>::weight);
        groups.push_back(group);
    }
    return groups;
}

// Propagation alone must settle the outputs.
void expect_outputs(Core& circuit, Groups const& groups, std::vector<Weighted<Lit>> const& outputs) {
    std::vector<std::size_t> picks(groups.size());  // In each group, one more than the place of the true literal.
    for (std::size_t carry = 0; carry < groups.size();) {
        RC_ASSERT(circuit.start_walk());
        Weight sum = 0;
        for (std::size_t i = 0; i < groups.size(); ++i) {
            for (std::size_t j = 0; j < groups[i].size(); ++j)
                RC_ASSERT(circuit.push(groups[i][j].item ^ (picks[i] != j + 1)));
            sum += picks[i] == 0 ? 0 : groups[i][picks[i] - 1].weight;
        }
        for (auto const [out, bound] : outputs) RC_ASSERT(circuit.trail().is_true(out ^ (sum < bound)));
        for (carry = 0; carry < groups.size() && ++picks[carry] > groups[carry].size(); ++carry) picks[carry] = 0;
    }
}

TEST(Circuits, EveryShapeComputesItsBounds) {
    test::check_property(2000, [] {
        test::Dice dice = test::draw_dice();
        Tuning const tuning;
        Stop const stop;
        Core circuit(tuning, stop);
        Groups const groups = draw_groups(dice, circuit);
        Weight most = 0;
        for (std::size_t i = 0; i < groups.size(); ++i) most += groups[i].back().weight;
        std::vector<Weighted<Lit>> outputs(3);
        for (auto& output : outputs) output = {circuit.fresh(), 1 + (most - 1) * dice.between(0, 100) / 100};
        std::ranges::sort(outputs, std::greater(), &Weighted<Lit>::weight);

        Tuning only_adders;
        only_adders.counter_clauses = 0;
        SumCircuit adder(groups, only_adders);
        int const shape = dice.between(0, 3);
        std::optional<Counter> counter;
        for (auto const [out, bound] : outputs) {
            if (shape < 3 && (!counter || !counter->serves(bound)))
                counter.emplace(static_cast<Counter::Shape>(shape), groups, bound);
            for (Direction const direction : {Direction::up, Direction::down}) {
                counter ? counter->encode(circuit, bound, out, direction)
                        : adder.encode(circuit, bound, out, direction);
            }
        }
        expect_outputs(circuit, groups, outputs);
    });
}

TEST(Circuits, NoSumBlowsUp) {
    test::Dice dice(1);
    Cnf cnf;
    Groups groups;
    Weight total = 0;
    for (int i = 0; i < 2000; ++i) {
        groups.push_back(std::array{Weighted<Lit>{cnf.fresh(), dice.between(1, 2'000'000'000)}});
        total += groups[groups.size() - 1][0].weight;
    }
    Tuning const tuning;
    SumCircuit(groups, tuning).encode(cnf, total / 2, Lit::never(), Direction::up);
    EXPECT_LT(cnf.clauses(), 1'000'000U);
}

TEST(Circuits, ATotalizerIsCutAtBothEnds) {
    for (Weight const bound : {3, 998}) {
        Cnf cnf;
        Groups groups;
        for (int i = 0; i < 1000; ++i) groups.push_back(std::array{Weighted<Lit>{cnf.fresh(), 1}});
        Counter(Counter::Shape::totalizer, groups, bound).encode(cnf, bound, Lit::never(), Direction::up);
        EXPECT_LT(cnf.clauses(), 9'000U) << bound;
    }
}

}  // namespace
}  // namespace bvasp::core
