// The relaxation's cores against brute force. Each constraint of a small assignment problem has a switch, and a series
// of queries assumes some of those, in branch and cut alone.
#include <map>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "optimize/linear_search.hpp"
#include "rewrite/prepare.hpp"
#include "schedule/profiles.hpp"
#include "session/access.hpp"
#include "support/draw.hpp"

namespace bvasp::test {
namespace {

class SwitchedAssignment {
public:
    explicit SwitchedAssignment(Dice& dice)
        : dice_(dice), items_(dice.between(3, 4)), places_(3), chosen_(items_ * places_) {
        program.atoms = chosen_;
        for (int atom = 1; atom <= chosen_; ++atom) program.rules.push_back({{atom}, {}, true});
        for (int item = 0; item < items_; ++item) {
            std::vector<WeightedLiteral> absent;
            absent.reserve(static_cast<std::size_t>(places_));
            for (int place = 0; place < places_; ++place) absent.push_back({-at(item, place), 1});
            forbid(absent, places_ - (dice.chance(15) ? 1 : 0));
        }
        std::vector<WeightedLiteral> used;
        used.reserve(static_cast<std::size_t>(places_));
        for (int place = 0; place < places_; ++place) used.push_back({limit_place(place), dice.between(1, 2)});
        forbid(used, dice.between(3, 5));
        for (int count = dice.between(0, 3); count > 0; --count) {
            int const size = dice.between(1, 4);
            std::vector<WeightedLiteral> body;
            while (std::ssize(body) < size) body.push_back({dice.literal(chosen_), dice.between(1, 3)});
            forbid(body, dice.between(size + 1, 2 * size + 1));
        }
    }

    /// Whether some choice meets the constraints that these assumptions switch on.
    [[nodiscard]] bool is_satisfiable(std::vector<int> const& assumptions) const {
        std::uint64_t switched_on = 0;
        for (std::size_t i = 0; i < switches.size(); ++i)
            switched_on |= std::uint64_t{std::ranges::count(assumptions, -switches[i]) > 0} << i;
        return std::ranges::any_of(violated_, [&](std::uint64_t set) { return (set & switched_on) == 0; });
    }

    Case program;
    std::vector<int> switches;  // A constraint is off if its switch is true.

private:
    [[nodiscard]] int at(int item, int place) const { return 1 + item * places_ + place; }

    // Returns an atom that holds if the place has an item.
    int limit_place(int place) {
        int const used = ++program.atoms;
        bool const pairwise = dice_.chance(35);
        int const heaviest = dice_.one_of({1, 9});
        std::vector<WeightedLiteral> load;
        for (int item = 0; item < items_; ++item) {
            program.rules.push_back({{used}, {{at(item, place), 1}}});
            made_true_by_[used] |= 1U << (at(item, place) - 1);
            for (int other = 0; pairwise && other < item; ++other)
                forbid({{at(item, place), 1}, {at(other, place), 1}}, 2);
            load.push_back({at(item, place), dice_.between(1, heaviest)});
        }
        if (!pairwise) forbid(load, heaviest + dice_.between(1, heaviest / 3 + 1));
        return used;
    }

    void forbid(std::vector<WeightedLiteral> const& body, Weight bound) {
        int const reached = ++program.atoms;
        int const off = ++program.atoms;
        program.rules.push_back({{reached}, body, false, bound});
        program.rules.push_back({{off}, {}, true});
        program.rules.push_back({{}, {{reached, 1}, {-off, 1}}});
        std::vector<std::uint32_t> masks;
        for (auto const term : body) {
            int const atom = std::abs(term.literal);
            masks.push_back(atom <= chosen_ ? 1U << (atom - 1) : made_true_by_[atom]);
        }
        violated_.resize(std::size_t{1} << chosen_);
        for (std::uint32_t choice = 0; choice < violated_.size(); ++choice) {
            Weight total = 0;
            for (std::size_t i = 0; i < body.size(); ++i)
                total += ((choice & masks[i]) != 0) == (body[i].literal > 0) ? body[i].weight : 0;
            violated_[choice] |= std::uint64_t{total >= bound} << switches.size();
        }
        switches.push_back(off);
    }

    Dice& dice_;
    int items_;
    int places_;
    int chosen_;
    std::map<int, std::uint32_t> made_true_by_;  // For a derived atom, the chosen ones.
    std::vector<std::uint64_t> violated_;        // For each choice, the constraints.
};

TEST(Random, TheCoresOfTheRelaxationHaveNoAnswerSet) {
    Participation by_the_simplex;
    check_property(1500, [&] {
        Dice dice = draw_dice();
        SwitchedAssignment const given(dice);
        core::Stop const stop;
        core::Monitor monitor;
        monitor.enter("solve");
        auto const input = core::Access::data(given.program.program());
        core::Prepared const prepared(input, {.simplify = dice.chance(70)}, stop);
        core::Problem const problem(prepared.rules(), false);
        // Without the ticks for probing or the rounds of cuts, the later stages get the refutations.
        SolverOptions const options{.tuning = std::string("audit=1,") +
                                              dice.one_of({"lp_nonsense=0", "lp_nonsense=10", "lp_capacity_ticks=0",
                                                           "lp_capacity_ticks=0,lp_probing_ticks=0",
                                                           "lp_capacity_ticks=0,lp_cuts=0,reduce=1"})};
        RC_LOG() << given.program.aspif() << describe(options);
        core::Settings const settings =
            core::profile_settings(options, problem, core::Profile::relaxation, core::Purpose::answer_sets, true);
        core::SharedTranslation translation({problem, stop, monitor}, settings);
        core::Oracle oracle(translation, settings);
        for (std::uint64_t scope = 1; scope <= 4; ++scope) {
            std::vector<int> assumptions;
            for (int const off : given.switches) {
                if (!dice.chance(6)) assumptions.push_back(dice.chance(6) ? off : -off);
            }
            core::Task task;
            task.scope = scope;
            task.assumptions = prepared.image(input->checked_literals(assumptions));
            translation.open_scope(task);
            oracle.catch_up();
            core::LinearSearch search(oracle, nullptr, true);
            auto const root_time = monitor.timer("linear root").ticks.load();
            Verdict verdict = Verdict::unknown;
            while (verdict == Verdict::unknown) verdict = search.step(1);
            RC_ASSERT((verdict == Verdict::satisfiable) == given.is_satisfiable(assumptions));
            if (verdict == Verdict::satisfiable) continue;
            by_the_simplex.count(monitor.timer("linear root").ticks > root_time);
            auto const blamed = oracle.core_among(task.assumptions);
            std::vector<int> core;
            for (std::size_t i = 0; i < assumptions.size(); ++i) {
                if (std::ranges::count(blamed, task.assumptions[i]) > 0) core.push_back(assumptions[i]);
            }
            RC_ASSERT(!given.is_satisfiable(core));
        }
    });
    EXPECT_GE(by_the_simplex.percent(), 20);
}

}  // namespace
}  // namespace bvasp::test
