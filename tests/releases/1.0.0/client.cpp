// A program written against release 1.0.0 that uses every name of its headers. It must build and pass with each later
// release as it stands: if it fails, mend the library. Its argument is the folder of this file.
#include <algorithm>
#include <fstream>
#include <iostream>
#include <set>
#include <sstream>

#include <bvasp/bvasp.hpp>
#include <bvasp/error.hpp>
#include <bvasp/options.hpp>

namespace {

using namespace bvasp;
using Names = std::set<std::string>;

void expect(bool holds, std::string const& what) {
    if (!holds) throw std::logic_error("changed since 1.0.0: " + what);
}

template <class Action>
void expect_error(Action action, std::string const& what) {
    try {
        action();
    } catch (Error const& error) {
        std::runtime_error const& base = error;
        return expect(*base.what() != '\0', what);
    }
    expect(false, what);
}

// The answer sets are {a}, {b}, {a, c, d} and {b, c}, at costs 3, 1, 4 and 2.
struct Example {
    Program program;
    Atom a = program.add_atom("a");
    Atom b = program.add_atom("b");
    Atom c = program.add_atom("c");
    Atom d = program.add_atom();

    Example() {
        program.add_rule({a, b});
        program.add_choice({c});
        program.add_choice({c}, {a});
        program.add_weight_rule({d}, Weight{3}, {WeightedLiteral{a, 2}, WeightedLiteral{c, 1}});
        program.add_rule({}, {d, -c});
        WeightedLiteral cost{};
        cost.literal = a;
        cost.weight = 3;
        program.add_minimize(0, {cost, {b, 1}, {c, 1}});
    }
};

struct Listing {
    Result result;
    std::vector<Names> shown;
    std::vector<Costs> costs;
    bool optimal = false;
    std::pair<std::size_t, std::size_t> consequences;
};

Listing list(Solver& solver, Query const& query) {
    Listing listing;
    Solver::OnModel const keep = [&](Model const& model) {
        std::vector<std::string_view> const shown = model.shown();
        listing.shown.emplace_back(shown.begin(), shown.end());
        listing.costs.push_back(model.costs());
        listing.optimal = model.optimal();
        listing.consequences = model.consequences();
        return true;
    };
    listing.result = solver.solve(query, keep);
    return listing;
}

Query everything() {
    Query query;
    query.models = 0;
    query.optimization = Optimization::ignore;
    return query;
}

void optimize() {
    Solver solver(Example().program);
    Query query;
    expect(query.optimization == Optimization::optimum && query.reasoning == Reasoning::answer_sets, "the query");
    Listing const best = list(solver, query);
    expect(best.result.optimum && best.result.exhausted && best.shown.back() == Names{"b"}, "the optimum");
    query.optimization = Optimization::all_optima;
    expect(list(solver, query).optimal, "all optima");
    query.optimization = Optimization::enumerate;
    query.models = 0;
    query.bound = {3};
    expect(list(solver, query).shown.size() == 3, "a bound");
    query = {};
    query.best = 2;
    query.last = true;
    expect(list(solver, query).costs == std::vector<Costs>{{1}, {2}}, "the two best");

    Progress const progress = solver.progress();
    Phase const& phase = progress.phases.at(0);
    std::vector<std::pair<std::string, std::uint64_t>> const& sizes = phase.sizes;
    expect(!phase.name.empty() && phase.seconds >= 0 && (sizes.empty() || !sizes[0].first.empty()), "phases");
    expect(progress.conflicts + progress.rounds < 1000 && progress.lower.size() <= 1, "progress");
}

void reason() {
    Example const example;
    Solver first(example.program);
    Solver solver(std::move(first));
    Query query = everything();
    for (Projection const projection : {Projection::none, Projection::automatic, Projection::shown}) {
        query.projection = projection;
        expect(list(solver, query).shown.size() == 4, "projection");
    }
    query.projection = Projection::declared;
    expect(list(solver, query).shown.size() == 1, "projection on no atom");

    query = everything();
    query.assumptions = {example.d};
    auto const only_once = [&](Model const& model) {
        expect(model.holds(example.a) && model.holds(-example.b), "holds");
        return false;
    };
    expect(solver.solve(query, only_once).verdict == Verdict::satisfiable, "assumptions");
    query.assumptions = {example.b, example.d};
    Result const none = solver.solve(query);
    expect(none.verdict == Verdict::unsatisfiable && none.conflict.size() == 2, "a conflict");

    query.assumptions = {example.a};
    query.reasoning = Reasoning::brave;
    Listing const brave = list(solver, query);
    expect(brave.shown.back() == Names{"a", "c"} && brave.consequences.first == 2, "brave consequences");
    query.reasoning = Reasoning::cautious;
    expect(list(solver, query).shown.back() == Names{"a"}, "cautious consequences");

    solver = Solver(example.program);
    solver.cancel();
    expect(solver.solve().verdict == Verdict::unknown, "cancel");
}

void configure() {
    for (Loops const loops : {Loops::automatic, Loops::rank, Loops::eliminate, Loops::lazy}) {
        SolverOptions options;
        options.simplify = false;
        options.normalize = true;
        options.loops = loops;
        options.strong.local = options.strong.global = loops == Loops::rank;
        options.backend = loops == Loops::rank ? "z3" : "";
        options.difference_logic = loops == Loops::rank;
        options.threads = loops == Loops::lazy ? 2 : 1;
        options.seed = 7;
        options.tuning = "";
        Solver solver(Example().program, options);
        expect(list(solver, everything()).shown.size() == 4, "solver options");
    }
    Program contradiction;
    contradiction.add_rule({});
    Query query;
    query.proof = "formula";
    Solver(contradiction).solve(query);
    expect(std::ifstream("formula").good() && std::ifstream("formula.drat").good(), "a proof");
}

void read_programs(std::string const& folder) {
    Input input;
    input.files = {folder + "/program.lp"};
    input.grounder = "gringo";
    input.grounder_options = {"-c", "unused=1"};
    input.tell = [](std::string_view text) { std::cerr << text; };
    Program const program = Program::read(input);
    std::optional<Literal> const pick = program.find("pick(1)");
    expect(pick && !program.find("pick(4)"), "find");

    Reader reader(input);
    expect(reader.next() && !reader.next(), "steps");
    Reader cancelled(input);
    cancelled.cancel();
    expect_error([&] { cancelled.next(); }, "a cancelled reader");
    std::istringstream broken("asp 1 0 0\n1 0");
    expect_error([&] { Program::read(broken, "broken"); }, "bad input");
}

void write_programs(std::string const& folder) {
    int number = 0;
    for (Format const format : {Format::smt2, Format::smt1, Format::idl, Format::dimacs, Format::wcnf, Format::smodels,
                                Format::aspif, Format::text}) {
        expect(static_cast<int>(format) == number++, "the numbers of the formats");
        ExportOptions options;
        options.format = format;
        options.simplify = options.normalize = options.ignore_costs = true;
        options.loops = Loops::rank;
        options.strong = Strong{true, false};
        options.ask_for_model = format == Format::smt2;
        options.symbols = "symbols";
        std::stringstream text;
        write(Example().program, options, text);
        expect(!text.str().empty() && std::ifstream("symbols").good(), "write");
        if (format != Format::aspif) continue;
        Solver solver(Program::read(text));
        expect(list(solver, everything()).shown.size() == 4, "reading what was written");
    }
    Decoded const decoded = decode(folder + "/symbols", folder + "/reply");
    expect(decoded.verdict == Verdict::satisfiable && decoded.optimum && decoded.costs == Costs{-3, 5} &&
               std::count(decoded.shown.begin(), decoded.shown.end(), "both") == 1,
           "decode");
}

}  // namespace

int main(int argc, char** argv) {
    try {
        expect(argc == 2 && !version().empty(), "the version");
        optimize();
        reason();
        configure();
        read_programs(argv[1]);
        write_programs(argv[1]);
    } catch (std::exception const& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    std::cout << "as in 1.0.0\n";
}
