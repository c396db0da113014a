// A user's propagator that stands for some constraints, against the program that has them as rules.
#include <set>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/expect.hpp"
#include "support/steps.hpp"

namespace bvasp::test {
namespace {

/// It knows of the assignment only what it has been told, unless it is lazy.
class Nogoods final : public Propagator {
public:
    explicit Nogoods(Dice dice) : dice_(dice), lazy_(dice_.chance(30)) {}

    std::vector<std::vector<int>> nogoods;
    int atoms = 0;
    bool adds_atoms = false;

    void init(Setup& setup) override {
        RC_ASSERT(levels_.empty());
        for (int atom = 1; atom <= atoms && !lazy_; ++atom) {
            for (int const literal : {atom, -atom}) setup.watch(literal);
        }
        setup.set_checks(dice_.one_of({Checks::total, Checks::both, Checks::fixpoint}));
        if (dice_.chance(30) && setup.propagate()) RC_ASSERT(setup.assignment().decision_level() == 0U);
    }

    void propagate(Control& control, std::vector<Literal> const& changes) override {
        for (int const literal : changes) {
            RC_ASSERT(control.assignment().value(literal) == std::optional(true));
            RC_ASSERT(told_.insert(literal).second);
            if (control.assignment().decision_level() > 0)
                levels_.emplace_back(literal, control.assignment().decision_level());
        }
        enforce(control, 1);
    }

    void undo(Assignment const& assignment, std::vector<Literal> const& changes) override {
        for (Literal const literal : std::vector(changes.rbegin(), changes.rend())) {
            RC_ASSERT(levels_.back() == std::pair(literal, assignment.decision_level()));
            levels_.pop_back();
            told_.erase(literal);
        }
    }

    void check(Control& control) override {
        Assignment const& assignment = control.assignment();
        if (lazy_) told_ = {assignment.trail().begin(), assignment.trail().end()};
        if (assignment.is_total()) RC_ASSERT(std::ssize(assignment.trail()) == assignment.atoms());
        enforce(control, 0);
    }

    Literal decide(Assignment const& assignment, Literal fallback) override {
        RC_ASSERT(!assignment.value(fallback));
        return dice_.one_of({0, fallback, -fallback, dice_.literal(atoms)});
    }

private:
    // Adds the clause of each nogood that lacks at most so many literals, in one of several ways.
    void enforce(Control& control, int slack) {
        for (auto const& nogood : nogoods) {
            if (std::ranges::count_if(nogood, [&](int literal) { return !told_.contains(literal); }) > slack) continue;
            std::vector<int> clause = nogood;
            for (int& literal : clause) literal = -literal;
            if (std::ranges::any_of(clause, [&](int literal) { return control.assignment().value(literal) == true; }))
                continue;
            if (adds_atoms && dice_.chance(40)) {
                int const own = control.add_atom();
                if (!control.add_clause({-own, std::exchange(clause.back(), own)}, Lifetime::kept)) return;
            }
            if (!control.add_clause(clause, dice_.one_of({Lifetime::learnt, Lifetime::kept, Lifetime::query}))) return;
            if (dice_.chance(50) && !control.propagate()) return;
        }
    }

    Dice dice_;
    bool lazy_;
    std::set<int> told_;
    std::vector<std::pair<int, std::size_t>> levels_;
};

TEST(Random, PropagatorsAgreeWithTheirConstraints) {
    check_property(1500, [] {
        Dice dice = draw_dice();
        SolverOptions options = draw_options(dice);
        options.engines = Engines::automatic;
        options.loops = Loops::automatic;
        options.strong = {};
        options.normalize = false;
        RC_LOG() << describe(options);
        std::array propagators{Nogoods(draw_dice()), Nogoods(draw_dice())};
        Solver solver(Program(), options);
        for (Nogoods& one : propagators) solver.add_propagator(one);
        Steps steps(solver.program());
        for (int count = dice.between(1, 3); count > 0; --count) {
            steps.draw_step(dice);
            Case whole = steps.whole();
            Query query = draw_query(dice, whole);
            if (query.projection == Projection::none && dice.chance(40)) query.projection = Projection::shown;
            for (Nogoods& one : propagators) {
                one.atoms = whole.atoms;
                one.adds_atoms = query.projection != Projection::none;
                if (dice.chance(70))
                    one.nogoods.push_back({dice.literal(one.atoms), dice.literal(one.atoms), dice.literal(one.atoms)});
                for (auto const& nogood : one.nogoods)
                    whole.rules.push_back({{}, {{nogood[0], 1}, {nogood[1], 1}, {nogood[2], 1}}});
            }
            RC_LOG() << "with the nogoods:\n" << whole.aspif();
            expect_query(solver, whole, answer_sets(whole), query);
        }
    });
}

}  // namespace
}  // namespace bvasp::test
