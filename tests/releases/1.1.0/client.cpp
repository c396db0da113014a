// A program written against release 1.1.0 that uses the names which that release added. It must build and pass with
// each later release as it stands: if it fails, mend the library. Its argument is the folder of this file.
#include <iostream>
#include <set>
#include <sstream>

#include <bvasp/bvasp.hpp>
#include <bvasp/propagator.hpp>

namespace {

using namespace bvasp;
using Answers = std::multiset<std::string>;

void expect(bool holds, std::string const& what) {
    if (!holds) throw std::logic_error("changed since 1.1.0: " + what);
}

// Each answer set is the sorted letters of its names.
Answers list(Solver& solver, Query query = {}, std::uint64_t most = 0) {
    Answers answers;
    query.models = most;
    solver.solve(query, [&](Model const& model) {
        std::set<char> letters;
        for (std::string_view const name : model.shown()) letters.insert(name.begin(), name.end());
        answers.emplace(letters.begin(), letters.end());
        return true;
    });
    return answers;
}

struct Pair {
    Program program;
    Atom a = program.add_atom("a");
    Atom b = program.add_atom("b");

    Pair() { program.add_choice({a, b}); }
};

void take_steps() {
    Solver solver{Program()};
    Builder& builder = solver.program();
    Atom const e = builder.add_atom("e");
    for (auto const& [value, answers] : {std::pair{External::free, Answers{"", "e"}},
                                         {External::assigned_true, {"e"}},
                                         {External::assigned_false, {""}},
                                         {External::released, {""}}}) {
        builder.set_external(e, value);
        expect(list(solver) == answers, "externals");
    }
    builder.add_output("x", {-e});
    expect(list(solver) == Answers{"x"}, "add_output");
    try {
        builder.add_rule({e});
        expect(false, "a rule for an old atom");
    } catch (Error const& error) {
        expect(error.kind() == Error::Kind::redefinition, "the kind of an error");
    }
    int number = 0;
    for (Error::Kind const kind : {Error::Kind::input, Error::Kind::request, Error::Kind::redefinition,
                                   Error::Kind::system, Error::Kind::interrupted, Error::Kind::internal})
        expect(static_cast<int>(Error(kind, "").kind()) == number++, "the numbers of the kinds");
}

void steer() {
    for (Engines const engines : {Engines::automatic, Engines::direct, Engines::sat}) {
        Pair pair;
        pair.program.add_rule({}, {-pair.a, -pair.b});
        for (Modifier const modifier : {Modifier::level, Modifier::factor, Modifier::init})
            pair.program.add_heuristic(pair.a, modifier, 1);
        pair.program.add_heuristic(pair.a, Modifier::make_false, 2, 1, {});
        pair.program.add_projection({pair.a});
        SolverOptions options;
        options.engines = engines;
        options.heuristics = true;
        options.default_heuristic = {};
        options.sign = DefaultSign::positive;
        options.random_decisions = 0;
        Solver solver(pair.program, options);
        expect(list(solver, {}, 1) == Answers{"b"}, "heuristics");
        Query minimal;
        minimal.conflict_limit = 1000;
        minimal.minimal = {pair.a, pair.b};
        expect(list(solver, minimal) == Answers{"a", "b"}, "minimal answer sets");
        minimal.minimal.reset();
        minimal.minimal_by_heuristics = true;
        expect(list(solver, minimal) == Answers{"b"}, "minimal answer sets by heuristics");
    }
    expect(static_cast<int>(Modifier::sign) == 1 && static_cast<int>(Modifier::make_true) == 4, "the modifiers");
    expect(DefaultSign{} == DefaultSign::automatic && DefaultSign::negative < DefaultSign::random, "the signs");

    Pair const pair;
    Solver solver(pair.program);
    Query all;
    all.models = 0;
    int count = 0;
    solver.solve(all, [&](Model const& model) {
        model.add_clause({model.holds(pair.a) ? -pair.a : pair.a});
        return ++count > 0;
    });
    expect(count == 2, "Model::add_clause");
}

class NotBoth final : public Propagator {
public:
    explicit NotBoth(Pair const& pair) : a_(pair.a), b_(pair.b) {}

    void init(Setup& setup) override {
        setup.watch(a_);
        setup.watch(b_);
        setup.unwatch(b_);
        setup.set_checks(Checks::total);
        setup.set_undo_after_checks(false);
        expect(setup.watches(a_) && !setup.watches(b_) && setup.propagate() && setup.program().find("b") == b_,
               "Setup");
    }
    void propagate(Control& control, std::vector<Literal> const& changes) override {
        Assignment const& now = control.assignment();
        expect(changes == std::vector<Literal>{a_} && now.value(a_) == true && now.level(a_) <= now.decision_level() &&
                   now.root_level() <= now.decision_level() && now.start_of(0) <= now.trail().size() &&
                   now.atoms() >= b_ && !now.has_conflict(),
               "Assignment");
        control.add_clause({-a_, -b_}, Lifetime::learnt);
    }
    void undo(Assignment const& /*assignment*/, std::vector<Literal> const& changes) override {
        expect(changes == std::vector<Literal>{a_}, "undo");
    }
    void check(Control& control) override {
        expect(control.assignment().is_total(), "check");
        control.add_clause({a_, b_}, Lifetime::query);
    }
    Literal decide(Assignment const& /*assignment*/, Literal fallback) override { return fallback; }

private:
    Literal a_;
    Literal b_;
};

void take_part() {
    Pair const pair;
    NotBoth propagator(pair);
    Solver solver(pair.program);
    solver.add_propagator(propagator);
    expect(list(solver) == Answers{"a", "b"}, "a propagator");
}

void use_integers(std::string const& folder) {
    Input input;
    input.files = {folder + "/program.lp"};
    input.integers = IntegerOptions{IntegerTheory::csp, "rest", 50, -100, 100};
    Reader reader(input);
    Solver solver{Program()};
    expect(reader.next(solver), "a step from a reader");
    std::set<std::pair<std::string, Weight>> values;
    Result const result = solver.solve({}, [&](Model const& model) {
        values = {model.values().begin(), model.values().end()};
        return true;
    });
    expect(values == decltype(values){{"rest", 15}, {"start(1)", 9}} && !reader.next(solver, result.verdict), "values");
    Decoded const decoded = decode(folder + "/symbols", folder + "/reply");
    expect(values == decltype(values)(decoded.values.begin(), decoded.values.end()) &&
               decoded.shown == std::vector<std::string>{"late"},
           "a symbol file of version 2");
}

void write_programs() {
    int number = static_cast<int>(Format::text);
    for (Format const format : {Format::wcnf2022, Format::lp, Format::lia}) {
        ExportOptions options;
        options.format = format;
        options.projection = Projection::none;
        std::stringstream text;
        write(Pair().program, options, text);
        expect(static_cast<int>(format) == ++number && !text.str().empty(), "the formats");
    }
}

}  // namespace

int main(int argc, char** argv) {
    try {
        expect(argc == 2, "the arguments");
        take_steps();
        steer();
        take_part();
        use_integers(argv[1]);
        write_programs();
    } catch (std::exception const& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    std::cout << "as in 1.1.0\n";
}
