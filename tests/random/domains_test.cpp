// Programs that give each of some variables a value: the lemmas about their relations, and the colouring inside them.
#include <algorithm>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "api/access.hpp"
#include "lemmas/colouring/colouring_search.hpp"
#include "lemmas/colouring/palette.hpp"
#include "lemmas/supports.hpp"
#include "program/program.hpp"
#include "support/draw.hpp"
#include "support/tools.hpp"

namespace bvasp::test {
namespace {

using Colouring = core::ColouringSearch::Outcome;

struct Domains {
    Case program{0};
    std::vector<std::vector<int>> atoms;  // By variable and value. A value that the variable lacks has 0.

    void add_variable(std::vector<bool> const& values, bool at_least_one, bool at_most_one) {
        CaseRule none;
        CaseRule two{{}, {}, false, 2};
        atoms.emplace_back();
        for (bool const possible : values) {
            int const atom = atoms.back().emplace_back(possible ? ++program.atoms : 0);
            if (!possible) continue;
            program.rules.push_back({{atom}, {}, true});
            program.outputs.push_back({std::to_string(atom), {atom}});
            none.body.push_back({-atom, 1});
            two.body.push_back({atom, 1});
        }
        if (at_least_one) program.rules.push_back(none);
        if (at_most_one) program.rules.push_back(two);
    }
    [[nodiscard]] int atom(int variable, int value) const {
        return atoms.at(static_cast<std::size_t>(variable)).at(static_cast<std::size_t>(value));
    }
    void forbid(std::initializer_list<int> literals) {
        if (std::ranges::count(literals, 0) > 0) return;
        program.rules.emplace_back();
        for (int const literal : literals) program.rules.back().body.push_back({literal, 1});
    }
};

// The third variable is the sum of the others, said in one of three ways, and with a few rules left out or added.
Domains draw_sum(Dice& dice) {
    Domains drawn;
    int const size = dice.between(5, 6);
    for (int variable = 0; variable < 3; ++variable)
        drawn.add_variable(std::vector(static_cast<std::size_t>(size), true), dice.chance(90), dice.chance(85));
    int const way = dice.between(0, 2);
    int const noise = dice.one_of({0, 10});
    for (int pair = 0; pair < size * size; ++pair) {
        int const x = drawn.atom(0, pair / size);
        int const y = drawn.atom(1, pair % size);
        int const sum = drawn.atom(2, (pair / size + pair % size) % size);
        if (dice.chance(noise)) drawn.forbid({x, dice.literal(3 * size)});
        if (dice.chance(noise)) continue;
        if (way == 0) drawn.program.rules.push_back({{sum}, {{x, 1}, {y, 1}}});
        if (way == 1) drawn.forbid({x, y, -sum});
        for (int const other : drawn.atoms[2]) {
            if (way == 2 && other != sum) drawn.forbid({x, y, other});
        }
    }
    return drawn;
}

// With noise, an edge may leave a colour free, and any two literals may conflict.
Domains draw_colouring(Dice& dice, int noise) {
    Domains drawn;
    int const colours = dice.between(4, 5);
    int const vertices = dice.between(10, 40);
    int const density = dice.between(300, 450) * (colours - 3) / vertices;
    for (int vertex = 0; vertex < vertices; ++vertex) {
        std::vector values(static_cast<std::size_t>(colours), true);
        if (vertex > 0 && dice.chance(15)) values[static_cast<std::size_t>(dice.between(0, colours - 1))] = false;
        drawn.add_variable(values, true, true);
        for (int other = 0; other < vertex; ++other) {
            if (other > 0 && !dice.chance(density)) continue;
            for (int colour = 0; colour < colours; ++colour) {
                if (!dice.chance(noise)) drawn.forbid({drawn.atom(vertex, colour), drawn.atom(other, colour)});
            }
        }
        if (dice.chance(4 * noise))
            drawn.forbid({dice.literal(drawn.program.atoms), dice.literal(drawn.program.atoms)});
    }
    return drawn;
}

core::RuleSet rules_of(Case const& program) { return core::Access::data(program.program())->rules; }

bool has_answer_set(Case const& program) { return !read_listing(run_tool("clasp", program.aspif())).empty(); }

TEST(Random, SupportLemmasHoldInEveryAnswerSet) {
    Participation supports;
    check_property(200, [&] {
        Dice dice = draw_dice();
        Case const program = draw_sum(dice).program;
        RC_LOG() << program.aspif();
        core::RuleSet const rules = rules_of(program);
        auto const lemmas = support_lemmas(rules, core::Demands(core::Structure(rules, true)));
        Listing const answers = clasp_listing(program.aspif(), false);
        supports.count(!answers.empty() && !lemmas.empty());
        for (auto const& answer : answers) {
            auto const holds = [&](core::Literal literal) {
                return std::ranges::binary_search(answer.first, std::to_string(index(literal.id()))) !=
                       literal.negated();
            };
            for (std::size_t i = 0; i < lemmas.size(); ++i) RC_ASSERT(std::ranges::any_of(lemmas[i], holds));
        }
        RC_ASSERT(our_listing(program.program(), draw_options(dice), false) == answers);
    });
    EXPECT_GE(supports.percent(), 35);
}

TEST(Random, TheColouringSearchDecidesListColourings) {
    Participation colourings;
    Participation refutations;
    check_property(300, [&] {
        Dice dice = draw_dice();
        Domains drawn = draw_colouring(dice, 0);
        RC_LOG() << drawn.program.aspif();
        core::RuleSet const rules = rules_of(drawn.program);
        auto const palette = find_palette(core::Demands(core::Structure(rules)));
        RC_ASSERT(palette && palette->options.size() == drawn.atoms.size());
        core::ColouringSearch search(palette->graph, palette->colours);
        Colouring outcome = Colouring::open;
        while (outcome == Colouring::open) outcome = search.run(search.steps() + 1, core::Stop());
        if (outcome == Colouring::coloured) {
            for (core::Literal const literal : palette->choices(search.colouring())) {
                RC_ASSERT(!literal.constant());
                drawn.forbid({-literal.to_int()});
            }
        }
        RC_ASSERT(has_answer_set(drawn.program) == (outcome == Colouring::coloured));
        colourings.count(outcome == Colouring::coloured);
        refutations.count(outcome == Colouring::impossible);
    });
    EXPECT_GE(colourings.percent(), 35);
    EXPECT_GE(refutations.percent(), 15);
}

// These graphs have few colourings, so a branch that is cut wrongly shows.
TEST(Random, TheColouringSearchFindsAHiddenColouring) {
    check_property(5000, [] {
        constexpr int vertices = 60;
        Dice dice = draw_dice();
        std::vector<std::pair<core::Vertex, core::Vertex>> arcs;
        for (int edges = dice.between(120, 170); edges > 0;) {
            auto const one = static_cast<std::uint32_t>(dice.between(0, vertices - 1));
            auto const other = static_cast<std::uint32_t>(dice.between(0, vertices - 1));
            if (one % 3 == other % 3) continue;
            arcs.emplace_back(core::Vertex{one}, core::Vertex{other});
            arcs.emplace_back(core::Vertex{other}, core::Vertex{one});
            --edges;
        }
        core::Graph const graph(vertices, [&](auto put) {
            for (auto const& [from, to] : arcs) put(from, to);
        });
        core::ColouringSearch search(graph, 3);
        RC_ASSERT(search.run(1'000'000'000, core::Stop()) == Colouring::coloured);
        auto const& colours = search.colouring();
        RC_ASSERT(std::ranges::none_of(arcs, [&](auto arc) { return colours[arc.first] == colours[arc.second]; }));
    });
}

TEST(Random, NoColouringRefutesAProgramWithAnAnswerSet) {
    Participation palettes;
    Participation in_the_solver;
    check_property(400, [&] {
        Dice dice = draw_dice();
        Case const program = draw_colouring(dice, 10).program;
        RC_LOG() << program.aspif();
        bool const expected = has_answer_set(program);
        core::RuleSet const rules = rules_of(program);
        auto const palette = find_palette(core::Demands(core::Structure(rules)));
        palettes.count(palette && expected);
        if (palette && expected) {
            core::ColouringSearch search(palette->graph, palette->colours);
            RC_ASSERT(search.run(1'000'000'000, core::Stop()) == Colouring::coloured);
        }
        bool found = false;
        Solver solver(program.program(),
                      {.simplify = dice.chance(50), .tuning = "opening=0,blasting_delay=0,counting=0"});
        solver.solve({}, [&](Model const& /*model*/) { return found = true; });
        RC_ASSERT(found == expected);
        in_the_solver.count(palette && std::ranges::count(solver.progress().phases, "(colouring)", &Phase::name) > 0);
    });
    EXPECT_GE(palettes.percent(), 70);
    EXPECT_GE(in_the_solver.percent(), 2);
}

}  // namespace
}  // namespace bvasp::test
