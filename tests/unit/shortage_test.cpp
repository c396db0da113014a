// Shortages of capacity that resolution cannot refute, under default settings: the verdicts, and the cores.
#include <algorithm>
#include <map>
#include <set>

#include <gtest/gtest.h>

#include "bvasp/bvasp.hpp"

namespace bvasp::test {
namespace {

using Sum = std::vector<WeightedLiteral>;

// A program whose constraints may each have a switch, and belong to a named kind.
class Demands {
public:
    explicit Demands(bool switched) : switched_(switched) {}

    std::vector<Sum> choose(int rows, int columns) {
        std::vector<Sum> table(static_cast<std::size_t>(rows));
        for (Sum& row : table) {
            for (int column = 0; column < columns; ++column) row.push_back({free_atom(), 1});
        }
        return table;
    }
    WeightedLiteral any(Sum const& sum) {
        Atom const head = program.add_atom();
        for (auto const term : sum) program.add_rule({head}, {term.literal});
        return {head, 1};
    }
    void forbid(std::string const& kind, std::vector<Literal> body) {
        if (switched_) kinds.emplace(body.emplace_back(-free_atom()), kind);
        program.add_rule({}, body);
    }
    void at_least(std::string const& kind, Weight bound, Sum const& sum) { forbid(kind, {-reaches(bound, sum)}); }
    void at_most(std::string const& kind, Weight bound, Sum const& sum) { forbid(kind, {reaches(bound + 1, sum)}); }

    Program program;
    std::map<Literal, std::string> kinds;  // By the assumption that switches the constraint on.

private:
    Atom free_atom() {
        Atom const atom = program.add_atom();
        program.add_choice({atom});
        return atom;
    }
    Atom reaches(Weight bound, Sum const& sum) {
        Atom const head = program.add_atom();
        program.add_weight_rule({head}, bound, sum);
        return head;
    }

    bool switched_;
};

Sum column_of(std::vector<Sum> const& table, std::size_t column) {
    Sum sum;
    for (Sum const& row : table) sum.push_back(row[column]);
    return sum;
}

// 10 days of 3 shifts need 90 nurses, and the contracts allow 89 days of work.
void roster(Demands& demands) {
    std::vector<Sum> days_on(15);
    std::vector<Sum> yesterday;
    for (int day = 0; day < 10; ++day) {
        auto const work = demands.choose(15, 3);
        for (std::size_t shift = 0; shift < 3; ++shift) demands.at_least("cover", 3, column_of(work, shift));
        for (std::size_t nurse = 0; nurse < work.size(); ++nurse) {
            demands.at_most("one shift", 1, work[nurse]);
            days_on[nurse].push_back(demands.any(work[nurse]));
            if (day > 0) demands.forbid("rest", {yesterday[nurse][2].literal, work[nurse][0].literal});
        }
        yesterday = work;
    }
    for (std::size_t nurse = 0; nurse < days_on.size(); ++nurse)
        demands.at_most("contract", nurse == 0 ? 5 : 6, days_on[nurse]);
}

// The items weigh 780, and 11 of the 16 bins hold 770.
void bins(Demands& demands) {
    auto in = demands.choose(40, 16);
    for (std::size_t item = 0; item < in.size(); ++item) {
        demands.at_least("packed", 1, in[item]);
        for (auto& term : in[item]) term.weight = 10 + static_cast<Weight>(item / 2);
    }
    Sum used;
    for (std::size_t bin = 0; bin < 16; ++bin) {
        demands.at_most("load", 70, column_of(in, bin));
        used.push_back(demands.any(column_of(in, bin)));
        demands.forbid("apart", {in[bin][bin].literal, in[bin + 9][bin].literal});
    }
    demands.at_most("bins", 11, used);
}

// 19 events, and 3 rooms that may each be busy in 6 of 8 slots. Clashes are forbidden pair by pair.
void rooms(Demands& demands) {
    auto const at = demands.choose(19, 24);
    std::vector<Sum> busy(3);
    for (Sum const& places : at) demands.at_least("held", 1, places);
    for (std::size_t place = 0; place < 24; ++place) {
        busy[place % 3].push_back(demands.any(column_of(at, place)));
        for (std::size_t event = 0; event < at.size(); ++event) {
            for (std::size_t other = 0; other < event; ++other)
                demands.forbid("clash", {at[event][place].literal, at[other][place].literal});
        }
    }
    for (std::size_t event = 0; event < at.size(); ++event) demands.forbid("unsuited", {at[event][event].literal});
    for (Sum const& slots : busy) demands.at_most("hours", 6, slots);
}

// 25 pigeons and 24 holes. With switches, no counting lemma applies, and there is no other sum.
void pigeons(Demands& demands) {
    auto const in = demands.choose(25, 24);
    for (Sum const& holes : in) demands.at_least("housed", 1, holes);
    for (std::size_t hole = 0; hole < 24; ++hole) {
        demands.at_most("alone", 1, column_of(in, hole));
        demands.forbid("apart", {in[hole][hole].literal, in[hole + 1][(hole * hole + 1) % 24].literal});
    }
}

struct Family {
    std::string name;
    void (*build)(Demands&);
    std::set<std::string> needed;  // Without any one of these kinds, there is an answer set.
    std::string harmless{};        // A kind that only fixes atoms, and so may be in a first core.
};

std::ostream& operator<<(std::ostream& out, Family const& family) { return out << family.name; }

class Shortage : public testing::TestWithParam<Family> {
protected:
    static Result solve(Solver& solver, std::vector<Literal> assumptions) {
        return solver.solve({.assumptions = std::move(assumptions), .conflict_limit = 200'000});
    }
};

TEST_P(Shortage, IsRefuted) {
    Demands demands(false);
    GetParam().build(demands);
    Solver solver(demands.program);
    EXPECT_EQ(solve(solver, {}).verdict, Verdict::unsatisfiable);
}

TEST_P(Shortage, IsRefutedWithItsCoreInEachQuery) {
    Demands demands(true);
    GetParam().build(demands);
    auto const without = [&](std::string const& dropped, bool leave_free) {
        std::vector<Literal> assumptions;
        for (auto const& [on, kind] : demands.kinds) {
            if (kind != dropped || !leave_free) assumptions.push_back(kind == dropped ? -on : on);
        }
        return assumptions;
    };
    Solver solver(demands.program);
    auto const expect_core = [&](std::vector<Literal> const& assumptions, std::string const& tolerated) {
        Result const result = solve(solver, assumptions);
        ASSERT_EQ(result.verdict, Verdict::unsatisfiable);
        std::set<std::string> blamed;
        for (Literal const on : result.conflict) blamed.insert(demands.kinds.at(on));
        blamed.erase(tolerated);
        EXPECT_EQ(blamed, GetParam().needed);
        Solver fresh(demands.program);
        EXPECT_EQ(solve(fresh, result.conflict).verdict, Verdict::unsatisfiable);
    };
    expect_core(without("", true), GetParam().harmless);
    for (bool const leave_free : {true, false}) {
        for (std::string const& kind : GetParam().needed)
            EXPECT_EQ(solve(solver, without(kind, leave_free)).verdict, Verdict::satisfiable) << kind;
        expect_core(without(GetParam().harmless, leave_free), "");
    }
}

// A step of a planning program has one external and no knapsack, and a relaxation would only slow it down.
TEST(ShortageTest, IsNotSoughtUnderASingleAssumption) {
    Demands demands(false);
    pigeons(demands);
    Literal const external = demands.choose(1, 1)[0][0].literal;
    Solver solver(demands.program, {.tuning = "counting=0,symmetry=0,lp_opening=1"});
    EXPECT_EQ(solver.solve({.assumptions = {external}, .conflict_limit = 20'000}).verdict, Verdict::unknown);
    EXPECT_EQ(std::ranges::count(solver.progress().phases, "(linear root)", &Phase::name), 0);
}

std::vector<Family> families() {
    return {{"Roster", roster, {"cover", "one shift", "contract"}},
            {"Bins", bins, {"packed", "load", "bins"}},
            {"Rooms", rooms, {"held", "clash", "hours"}, "unsuited"},
            {"Pigeons", pigeons, {"housed", "alone"}}};
}

INSTANTIATE_TEST_SUITE_P(Capacity, Shortage, testing::ValuesIn(families()), testing::PrintToStringParamName());

}  // namespace
}  // namespace bvasp::test
