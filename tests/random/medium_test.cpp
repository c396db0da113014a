// Programs of 30 to 300 atoms, which reach the translation's size thresholds at their default values. They are too
// large for brute force, so clasp and our own strategies check each other.
#include <algorithm>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/draw.hpp"
#include "support/tools.hpp"

namespace bvasp::test {
namespace {

// Few atoms are guessed, which keeps the search small. The rest follow through large definitions, sums and loops.
class CaseBuilder {
public:
    CaseBuilder(Dice& dice, Case& program) : dice_(dice), program_(program), guessed_(dice.between(5, 9)) {
        program.atoms = dice.between(30, 280);
        for (int atom = 1; atom <= guessed_; ++atom) program.rules.push_back({{atom}, {}, true});
        for (int atom = guessed_ + 1; atom <= program.atoms; ++atom) {
            program.rules.push_back(
                {{atom}, {{dice.literal(guessed_), 1}, {dice.literal(guessed_), 1}, {dice.literal(atom - 1), 1}}});
        }
        plain_ = program.atoms;
    }

    void add_block() {
        switch (dice_.between(0, 6)) {
            case 0: return add_loops();
            case 1: return add_sum(dice_.one_of({1, 9, 200, 1'000'000}));
            case 2: return add_wide_definition();
            case 3: return add_at_most_one();
            case 4: return add_disjunction();
            case 5: return add_costs();
            default: program_.rules.push_back({{}, {{derived(), 1}, {dice_.literal(program_.atoms), 1}}});
        }
    }

private:
    int derived() { return dice_.between(guessed_ + 1, plain_); }

    void add_loops() {
        int const first = derived();
        int const last = std::min(plain_, first + dice_.between(3, 80));
        for (int arcs = (last - first) * dice_.between(1, 9); arcs > 0; --arcs) {
            program_.rules.push_back(
                {{dice_.between(first, last)}, {{dice_.between(first, last), 1}, {dice_.literal(guessed_), 1}}});
            if (dice_.chance(50)) program_.rules.back().body.push_back({dice_.between(first, last), 1});
        }
    }

    // The body gets an atom of its own, which clasp needs in order to be right.
    void add_sum(int heaviest) {
        CaseRule rule;
        Weight total = 0;
        for (int size = dice_.between(6, 90); size > 0; --size) {
            total +=
                rule.body
                    .emplace_back(WeightedLiteral{derived() * dice_.one_of({1, 1, 1, -1}), dice_.between(1, heaviest)})
                    .weight;
        }
        bool const constraint = dice_.chance(40);
        rule.bound = total * dice_.between(constraint ? 40 : 20, constraint ? 60 : 50) / 100 + 1;
        if (!constraint) rule.head = {++program_.atoms};
        program_.rules.push_back(rule);
        if (!constraint) program_.rules.push_back({{derived()}, {{program_.atoms, 1}}});
    }

    void add_wide_definition() {
        int const head = derived();
        int const cause = dice_.literal(guessed_);
        for (int count = 20; count > 0; --count)
            program_.rules.push_back({{head}, {{derived(), 1}, {dice_.literal(guessed_), 1}}});
        program_.rules.push_back({{head}, {{cause, 1}}});
        if (dice_.chance(60)) program_.rules.push_back({{}, {{head, 1}, {-cause, 1}}});
    }

    void add_at_most_one() {
        CaseRule choice{{}, {{derived(), 1}}, true};
        CaseRule limit{{}, {}, false, 2};
        CaseRule sum{{}, {}, false, dice_.between(20, 60)};
        for (int size = dice_.between(3, 9); size > 0; --size) {
            choice.head.push_back(++program_.atoms);
            limit.body.push_back({program_.atoms, 1});
            sum.body.insert(sum.body.end(), {{program_.atoms, dice_.between(1, 30)}, {derived(), dice_.between(1, 9)}});
        }
        program_.rules.insert(program_.rules.end(), {choice, limit, sum});
    }

    void add_disjunction() {
        CaseRule rule{{}, {{derived(), 1}}};
        for (int size = dice_.between(2, 11); size > 0; --size) rule.head.push_back(++program_.atoms);
        program_.rules.push_back(rule);
        program_.rules.push_back({{rule.head[0]}, {{dice_.literal(guessed_), 1}}});
    }

    void add_costs() {
        int const priority = dice_.between(0, 1);
        int const heaviest = dice_.one_of({1, 10, 10'000});
        for (int size = dice_.between(5, 60); size > 0; --size) {
            program_.costs.push_back(
                {priority, {dice_.literal(program_.atoms), dice_.between(-heaviest / 2, heaviest)}});
        }
    }

    Dice& dice_;
    Case& program_;
    int guessed_;
    int plain_ = 0;
};

TEST(Random, MediumProgramsAgreeWithClaspUnderEveryStrategy) {
    check_property(40, [] {
        Dice dice = draw_dice();
        Case program;
        CaseBuilder builder(dice, program);
        for (int blocks = *rc::gen::resize(100, rc::gen::inRange(1, 9)); blocks > 0; --blocks) builder.add_block();
        for (int atom = 1; atom <= program.atoms; ++atom)
            program.outputs.push_back({"p" + std::to_string(atom), {atom}});
        RC_LOG() << program.aspif();

        bool const costs = !program.costs.empty();
        Listing const expected = clasp_listing(program.aspif(), costs);
        for (Engines const engines : {Engines::automatic, Engines::direct, Engines::sat}) {
            Loops const loops = dice.one_of({Loops::automatic, Loops::rank, Loops::eliminate, Loops::lazy});
            SolverOptions const options{.simplify = dice.chance(80),
                                        .loops = engines == Engines::sat ? loops : Loops::automatic,
                                        .threads = dice.one_of({1U, 1U, 2U}),
                                        .tuning = "audit=1,opening=0,blasting_delay=0,thread_delay=0,shortest_turn=5",
                                        .engines = engines};
            RC_LOG() << describe(options);
            RC_ASSERT(our_listing(program.program(), options, costs) == expected);
        }
    });
}

}  // namespace
}  // namespace bvasp::test
