// The library as an embedding program uses it.
#include <thread>

#include <gmock/gmock.h>

#include "support/tools.hpp"

namespace bvasp::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

// Each of holes + 1 pigeons must sit somewhere, which takes resolution very long to refute.
Program pigeonhole(int holes) {
    Program program;
    std::vector<std::vector<WeightedLiteral>> sitters(static_cast<std::size_t>(holes));
    for (int pigeon = 0; pigeon <= holes; ++pigeon) {
        std::vector<Atom> places;
        for (auto& hole : sitters) hole.push_back({places.emplace_back(program.add_atom()), 1});
        program.add_choice(places);
        Atom const seated = program.add_atom();
        for (Atom const place : places) program.add_rule({seated}, {place});
        program.add_minimize(0, {{-seated, 1}});
    }
    for (auto const& hole : sitters) program.add_weight_rule({}, 2, hole);
    return program;
}

TEST(Api, SolvesAgainWithoutTranslatingAgainAndNamesTheConflict) {
    Program program;
    Atom const a = program.add_atom("a");
    Atom const b = program.add_atom("b");
    Atom const c = program.add_atom("c");
    program.add_choice({a, b, c});
    program.add_rule({}, {a, b});
    EXPECT_EQ(program.find("b"), b);
    EXPECT_EQ(program.find("d"), std::nullopt);

    Solver solver(program);
    Result const refuted = solver.solve({.assumptions = {c, a, b}});
    EXPECT_EQ(refuted.verdict, Verdict::unsatisfiable);
    EXPECT_THAT(refuted.conflict, testing::ElementsAre(a, b));
    auto const translating = [&] {
        std::vector<Phase> const phases = solver.progress().phases;
        return std::ranges::find(phases, "translate", &Phase::name)->seconds;
    };
    double const after_first = translating();
    int count = 0;
    EXPECT_TRUE(solver
                    .solve({.models = 0, .assumptions = {a}},
                           [&](Model const& model) { return ++count > 0 && !model.holds(b); })
                    .exhausted);
    EXPECT_EQ(count, 2);
    EXPECT_EQ(translating(), after_first);
}

TEST(Api, AProgramCanChangeWithoutChangingItsSolver) {
    Program program;
    Solver solver(program);
    program.add_rule({});
    EXPECT_EQ(solver.solve().verdict, Verdict::satisfiable);
    EXPECT_EQ(Solver(program).solve().verdict, Verdict::unsatisfiable);
}

TEST(Api, AnotherThreadCancelsAndTheSolverStaysUsable) {
    for (unsigned const threads : {1U, 3U}) {
        Solver solver(pigeonhole(30), {.threads = threads});
        std::jthread const canceller([&] {
            while (solver.progress().conflicts < 1000) std::this_thread::yield();
            solver.cancel();
        });
        Result const result = solver.solve();
        EXPECT_FALSE(result.exhausted || result.optimum);
        EXPECT_EQ(solver.solve({.optimization = Optimization::ignore}).verdict, Verdict::satisfiable);
    }
}

TEST(Api, TheCallbackCanEndAQueryOrThrow) {
    Solver solver(pigeonhole(3), {.threads = 2});
    Query const all{.models = 0, .optimization = Optimization::ignore};
    int count = 0;
    EXPECT_FALSE(solver.solve(all, [&](Model const&) { return ++count < 5; }).exhausted);
    EXPECT_EQ(count, 5);
    EXPECT_THROW(solver.solve(all, [](Model const&) -> bool { throw std::out_of_range("mine"); }), std::out_of_range);
    EXPECT_TRUE(solver.solve().optimum);
}

TEST(Api, ThreadsListEachAnswerSetOnceAndProveOneOptimum) {
    Solver solver(pigeonhole(6), {.threads = 4, .tuning = "shortest_turn=20,thread_delay=0"});
    std::size_t count = 0;
    Result const result = solver.solve({.optimization = Optimization::all_optima}, [&](Model const& model) {
        count += model.optimal() ? 1 : 0;
        return true;
    });
    EXPECT_TRUE(result.optimum && result.exhausted);
    EXPECT_EQ(count, 7U * 720U);
}

TEST(Api, RefusesWhatIsNoLiteral) {
    Program program;
    Atom const a = program.add_atom();
    EXPECT_THAT([&] { program.add_rule({a}, {2}); }, ThrowsMessage<Error>(HasSubstr("2 is no literal")));
    EXPECT_THAT([&] { program.add_rule({-a}); }, ThrowsMessage<Error>(HasSubstr("negative literal")));
    EXPECT_THAT([&] { program.add_weight_rule({}, 1, {{a, -1}}); }, ThrowsMessage<Error>(HasSubstr("negative weight")));
    EXPECT_THAT([&] { Solver(program).solve({.assumptions = {0}}); }, ThrowsMessage<Error>(HasSubstr("assumption 0")));
}

TEST(Api, TheGroundersMessagesGoIntoTheErrorIfNobodyListens) {
    TemporaryFolder const folder;
    EXPECT_THAT([&] { Program::read(Input{{folder.write("bad.lp", "a :- .. b")}}); },
                ThrowsMessage<Error>(HasSubstr("bad.lp:1:")));
}

Error::Kind kind_of(std::function<void()> const& action) {
    try {
        action();
    } catch (Error const& error) {
        return error.kind();
    }
    return Error::Kind::internal;
}

TEST(Api, ErrorsHaveKinds) {
    Solver solver{Program()};
    Atom const atom = solver.program().add_atom();
    EXPECT_EQ(kind_of([&] { solver.solve({}, [&](Model const&) { return solver.program().add_atom() > 0; }); }),
              Error::Kind::request);
    EXPECT_EQ(kind_of([&] { solver.program().add_rule({atom}); }), Error::Kind::redefinition);
    EXPECT_EQ(kind_of([&] { solver.solve({.assumptions = {7}}); }), Error::Kind::request);
    EXPECT_EQ(kind_of([] { Program::read({.files = {"/no/such/file"}}); }), Error::Kind::system);
    EXPECT_EQ(kind_of([] { test::parse_ground("asp 1 0 0\n11\n"); }), Error::Kind::input);
    EXPECT_EQ(solver.solve().verdict, Verdict::satisfiable);
}

TEST(Api, StepsLeaveTheCallersProgramAlone) {
    Program program;
    Atom const switched = program.add_atom("on");
    program.set_external(switched, External::assigned_true);
    Solver solver(program);
    EXPECT_EQ(solver.solve({.assumptions = {-switched}}).verdict, Verdict::unsatisfiable);
    solver.program().set_external(switched, External::released);
    solver.program().add_atom("later");
    EXPECT_EQ(solver.solve({.assumptions = {-switched}}).verdict, Verdict::satisfiable);
    EXPECT_FALSE(program.find("later"));
    EXPECT_EQ(Solver(program).solve({.assumptions = {switched}}).verdict, Verdict::satisfiable);
}

TEST(Api, TheBuilderProjectsAndShows) {
    Program program;
    std::vector const atoms{program.add_atom(), program.add_atom(), program.add_atom()};
    program.add_choice(atoms);
    program.add_projection({atoms[0], atoms[1]});
    program.add_output("both", {atoms[0], atoms[1]});
    std::vector<std::size_t> shown;
    Solver(program).solve({.models = 0, .projection = Projection::declared},
                          [&](Model const& model) { return shown.push_back(model.shown().size()), true; });
    EXPECT_THAT(shown, testing::UnorderedElementsAre(0, 0, 0, 1));
}

}  // namespace
}  // namespace bvasp::test
