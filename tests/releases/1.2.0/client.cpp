// A program written against release 1.2.0 that uses the names which that release added. It must build and pass with
// each later release as it stands: if it fails, mend the library. Its argument is the folder of this file.
#include <iostream>
#include <map>

#include <bvasp/bvasp.hpp>
#include <bvasp/explain.hpp>

namespace {

using namespace bvasp;

void expect(bool holds, std::string const& what) {
    if (!holds) throw std::logic_error("changed since 1.2.0: " + what);
}

// Each answer set is the letters of its names.
std::vector<std::string> list(Solver& solver, Query const& query, Result& result) {
    std::vector<std::string> answers;
    result = solver.solve(query, [&](Model const& model) {
        answers.emplace_back();
        for (std::string_view const name : model.shown()) answers.back() += name;
        return true;
    });
    return answers;
}

void survey() {
    Program program;
    Atom const a = program.add_atom("a");
    Atom const b = program.add_atom("b");
    program.add_choice({a, b});
    program.add_rule({}, {-a, -b});
    Solver solver(program);
    Result result;

    Query shares;
    shares.count = shares.shares = true;
    expect(list(solver, shares, result).empty() && result.count == "3" && result.count_is_exact, "the count");
    std::map<std::string, std::string> const by_name(result.shares.begin(), result.shares.end());
    expect(by_name.size() == 2 && by_name.at("a") == "2" && result.optimal_costs.empty(), "the shares");

    Query samples;
    samples.samples = 5;
    expect(list(solver, samples, result).size() == 5, "samples");

    Query diverse;
    diverse.diverse = 2;
    expect(list(solver, diverse, result).size() == 2 && result.least_distance == 2U, "answer sets far apart");

    Query start;
    start.start = {-a, b};
    start.start_values = {{"unknown", 3}};
    expect(list(solver, start, result) == std::vector<std::string>{"b"}, "a start");
}

void find_supported_models() {
    Program program;
    Atom const a = program.add_atom("a");
    Atom const b = program.add_atom("b");
    program.add_rule({a}, {b});
    program.add_rule({b}, {a});
    SolverOptions options;
    options.supported_models = true;
    Solver solver(program, options);
    Query all;
    all.models = 0;
    Result result;
    expect(list(solver, all, result).size() == 2, "supported models");
}

void explain_a_clash(Input const& input) {
    Explainer explainer(input, {}, "on(3)");
    Explanation const told = explainer.explain();
    expect(told.verdict == Verdict::unsatisfiable && told.why_not == "on(3)" && told.minimal, "the verdict");
    Instances const& clash = told.clash.at(0);
    expect(clash.statement.file == input.files[0] && clash.statement.line == 2 && clash.statement.column == 1 &&
               clash.statement.text == ":- on(D), D > 2.",
           "the statement");
    expect(clash.kind == Instances::Kind::constraint && clash.count == 1 && !clash.rewritten &&
               clash.variables.at(0) == "D" && clash.values.at(0).at(0) == "3",
           "the instances");
    NearestMiss const miss = told.nearest_miss.value_or(NearestMiss());
    expect(miss.fewest && miss.broken.size() == 1 && !miss.shown.empty(), "the nearest miss");
    for (Note const& note : told.notes) expect(!note.text.empty(), "a note on " + note.statement.text);
    explainer.cancel();
    expect(to_text(explainer.so_far()) == to_text(told), "so_far");
    int number = 0;
    using Kind = Instances::Kind;
    for (Kind const kind :
         {Kind::constraint, Kind::bounds, Kind::theory_atom, Kind::edge, Kind::negation, Kind::odd_loop})
        expect(static_cast<int>(kind) == number++, "the kinds of instances");
}

void explain_costs(Input const& input) {
    Explanation const told = Explainer(input).explain();
    expect(told.optimum && told.costs == Costs{3} && told.shown.size() == 2, "the optimum");
    CostShare const& share = told.shares.at(0);
    expect(share.statement.line == 3 && share.priority == 1 && share.cost == 3 && share.tuples == 1, "the costs");
    expect(Explainer(input, {}, "on(1)").explain().unrestricted_optimum == Costs{3}, "the unrestricted optimum");
}

void profile(Input input) {
    input.profile = true;
    Reader reader(input);
    expect(reader.next().has_value(), "the reader");
    GroundingProfile const profile = reader.profile();
    expect(profile.complete && profile.facts == 0 && profile.entries.size() == 3 && !to_text(profile).empty(),
           "the profile");
    GroundingProfile::Entry const& entry = profile.entries[0];
    expect(entry.statement.line > 0 && entry.rules > 0 && entry.literals > 0 && entry.seconds >= 0 &&
               !entry.under_way && entry.rules_as_written == 0 && !entry.held_back,
           "an entry of the profile");
}

}  // namespace

int main(int argc, char** argv) {
    try {
        expect(argc == 2, "the arguments");
        survey();
        find_supported_models();
        Input input;
        input.files = {std::string(argv[1]) + "/program.lp"};
        explain_a_clash(input);
        explain_costs(input);
        profile(input);
    } catch (std::exception const& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    std::cout << "as in 1.2.0\n";
}
