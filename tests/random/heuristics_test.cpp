// What heuristics and minimality promise, on small random programs against brute force.
#include <map>
#include <set>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/draw.hpp"
#include "support/expect.hpp"

namespace bvasp::test {
namespace {

/// Random heuristics, which may depend on the value of atom 1. That is decided first.
class Preferences {
public:
    Preferences(Dice& dice, int atoms, Builder& builder, bool conditional) {
        builder.add_heuristic(1, conditional ? Modifier::level : Modifier::init, top);
        for (int count = dice.between(1, 2 * atoms); count > 0; --count) {
            int const atom = dice.between(2, atoms);
            Entry const entry{atom * dice.one_of({1, -1, -1}), dice.between(1, 3), count,
                              conditional ? dice.one_of({0, 1, -1}) : 0};
            std::vector<int> const condition(entry.condition != 0 ? 1 : 0, entry.condition);
            if (dice.chance(50)) {
                builder.add_heuristic(atom, entry.wanted > 0 ? Modifier::make_true : Modifier::make_false, entry.level,
                                      entry.priority, condition);
            } else {
                builder.add_heuristic(atom, Modifier::level, entry.level, entry.priority, condition);
                builder.add_heuristic(atom, Modifier::sign, entry.wanted, entry.priority, condition);
            }
            builder.add_heuristic(dice.between(1, atoms), dice.one_of({Modifier::init, Modifier::factor}),
                                  dice.between(-2, 50));
            RC_LOG() << "want " << entry.wanted << " at level " << entry.level << " if " << entry.condition << "\n";
            entries_.push_back(entry);
        }
        conditional_ = conditional;
    }

    /// The wanted literals by level, the highest first.
    [[nodiscard]] std::map<int, std::vector<int>, std::greater<>> levels(AtomSet set) const {
        std::map<int, Entry> counting;
        for (Entry const& entry : entries_) {  // Their priorities fall.
            if (entry.condition == 0 || holds(set, entry.condition)) counting.emplace(std::abs(entry.wanted), entry);
        }
        std::map<int, std::vector<int>, std::greater<>> levels;
        for (auto const& [atom, entry] : counting) levels[entry.level].push_back(entry.wanted);
        return levels;
    }

    /// Whether the two agree down to some level, and there the first has more of what is wanted.
    [[nodiscard]] bool beats(AtomSet one, AtomSet other) const {
        if (conditional_ && holds(one, 1) != holds(other, 1)) return false;
        for (auto const& [level, wanted] : levels(one)) {
            auto const only_in = [&](AtomSet a, AtomSet b) {
                return [a, b](int literal) { return holds(a, literal) && !holds(b, literal); };
            };
            if (std::ranges::any_of(wanted, only_in(other, one))) return false;
            if (std::ranges::any_of(wanted, only_in(one, other))) return true;
        }
        return false;
    }

private:
    static constexpr int top = 9;
    struct Entry {
        int wanted;
        int level;
        int priority;
        int condition;
    };
    std::vector<Entry> entries_;
    bool conditional_ = false;
};

SolverOptions draw_obedient_options(Dice& dice) {
    SolverOptions options = draw_options(dice);
    options.heuristics = true;
    options.sign =
        dice.one_of({DefaultSign::automatic, DefaultSign::positive, DefaultSign::negative, DefaultSign::random});
    options.random_decisions = dice.one_of({0.0, 0.0, 0.5, 1.0});
    RC_LOG() << describe(options);
    return options;
}

std::vector<AtomSet> listed(Solver& solver, Query const& query, int atoms) {
    std::vector<AtomSet> sets;
    solver.solve(query, [&](Model const& model) { return sets.push_back(set_of(model, atoms)), true; });
    return sets;
}

std::vector<AtomSet> optima_of(Case const& program) {
    std::vector<AtomSet> const all = answer_sets(program);
    std::vector<AtomSet> optima = all;
    std::erase_if(optima, [&](AtomSet set) {
        return std::ranges::any_of(all,
                                   [&](AtomSet other) { return costs_of(program, other) < costs_of(program, set); });
    });
    return optima;
}

// Many answer sets, so that there is something to prefer.
Case draw_open_case(Dice& dice, bool costs) {
    Case program = draw_case({.costs = costs, .directives = false});
    program.rules.push_back({{1, dice.between(1, program.atoms), dice.between(1, program.atoms)}, {}, true});
    RC_LOG() << program.aspif();
    return program;
}

TEST(Random, LevelsAndSignsOrderTheAnswerSets) {
    check_property(2000, [] {
        Dice dice = draw_dice();
        Case const program = draw_open_case(dice, false);
        Solver solver(program.program(), draw_obedient_options(dice));
        if (dice.chance(20)) solver.solve();
        Preferences const preferences(dice, program.atoms, solver.program(), dice.chance(40));
        auto const answers = answer_sets(program);
        for (AtomSet const first : listed(solver, {}, program.atoms)) {
            for (AtomSet const other : answers) RC_ASSERT(!preferences.beats(other, first));
        }
        auto const sets = listed(solver, {.models = 0, .last = dice.chance(50)}, program.atoms);
        RC_ASSERT(std::ranges::is_permutation(sets, answers));
        for (std::size_t later = 0; later < sets.size(); ++later) {
            for (std::size_t earlier = 0; earlier < later; ++earlier)
                RC_ASSERT(!preferences.beats(sets[later], sets[earlier]));
        }
    });
}

TEST(Random, TheLastOptimumFollowsTheHeuristics) {
    check_property(700, [] {
        Dice dice = draw_dice();
        Case const program = draw_open_case(dice, true);
        Solver solver(program.program(), draw_obedient_options(dice));
        Preferences const preferences(dice, program.atoms, solver.program(), false);
        auto const optima = optima_of(program);
        auto const sets = listed(solver, {.last = dice.chance(50)}, program.atoms);
        RC_ASSERT(sets.empty() == optima.empty());
        for (AtomSet const other : optima)
            RC_ASSERT(std::ranges::count(optima, sets.back()) == 1 && !preferences.beats(other, sets.back()));
    });
}

TEST(Random, EachMinimalSetIsListedOnce) {
    check_property(2000, [] {
        Dice dice = draw_dice();
        bool const by_heuristics = dice.chance(50);
        Case const program = draw_open_case(dice, !by_heuristics);
        Solver solver(program.program(), draw_obedient_options(dice));
        Query query{.models = 0, .last = dice.chance(50), .minimal_by_heuristics = by_heuristics};
        std::vector<int> literals;
        for (int atom = 1; atom <= program.atoms; ++atom) {
            if (atom == 1 || dice.chance(60)) literals.push_back(atom * dice.one_of({1, 1, -1}));
        }
        for (int const literal : by_heuristics ? literals : std::vector<int>())
            solver.program().add_heuristic(std::abs(literal), literal > 0 ? Modifier::make_false : Modifier::make_true,
                                           dice.between(1, 2));
        if (!by_heuristics) query.minimal = literals;
        auto const part = [&](AtomSet set) {
            AtomSet bits = 0;
            for (int const literal : literals) bits = 2 * bits + (holds(set, literal) ? 1 : 0);
            return bits;
        };
        auto const optima = optima_of(program);
        std::set<AtomSet> minimal;
        for (AtomSet const set : optima) {
            auto const smaller = [&](AtomSet other) {
                return part(other) != part(set) && (part(other) & ~part(set)) == 0;
            };
            if (std::ranges::none_of(optima, smaller)) minimal.insert(part(set));
        }
        for (AtomSet const set : listed(solver, query, program.atoms))
            RC_ASSERT(std::ranges::count(optima, set) == 1 && minimal.erase(part(set)) == 1U);
        RC_ASSERT(minimal.empty());
    });
}

}  // namespace
}  // namespace bvasp::test
