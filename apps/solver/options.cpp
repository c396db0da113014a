#include "solver/options.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <span>

#include "bvasp/bvasp.hpp"
#include "explain/annotation.hpp"
#include "program/rules.hpp"
#include "session/plan.hpp"
#include "solver/clasp_values.hpp"
#include "solver/environment_options.hpp"
#include "system/platform.hpp"

namespace bvasp::app {
namespace {

constexpr auto main_option = Option::Listed::in_short_help;
constexpr auto unlisted = Option::Listed::nowhere;

void set_models(Query& query, std::string const& text) {
    if (query.models) throw UsageError("the number of models is given twice");
    if (after_blanks(text) != "-1") query.models = number<std::uint64_t>(text);  // clasp's word for the default.
}

void set_optimization(Query& query, std::string const& text) {
    std::vector<std::string> const parts = split(text, ',');
    query.optimization = choice<Optimization>(parts[0], {{"opt", Optimization::optimum},
                                                         {"optN", Optimization::all_optima},
                                                         {"enum", Optimization::enumerate},
                                                         {"ignore", Optimization::ignore}});
    if (parts.size() == 1) return;
    for (std::string const& part : list_items(text.substr(parts[0].size() + 1)))
        query.bound.push_back(number<Weight>(part));
}

void set_good_enough(BvaspSettings& settings, std::string const& text) {
    if (means_off(text)) return;
    for (std::string const& part : list_items(text)) settings.good_enough.push_back(number<Weight>(part));
}

// CONFLICTS[,RESTARTS]. CaDiCaL restarts far more often than clasp, so a restart stands for a number of conflicts.
void set_solve_limit(Query& query, std::string const& text) {
    constexpr std::array<std::uint64_t, 2> conflicts_in_one{1, 100};
    constexpr auto most = std::numeric_limits<std::uint32_t>::max();
    if (means_off(text)) return;
    std::vector<std::string> const parts = split(text, ',');
    if (parts.size() > 2) throw UsageError("expected a number of conflicts, and at most a number of restarts");
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (parts[i] == "-1") continue;
        auto const count = number<std::uint32_t>(parts[i]);
        std::uint64_t const limit = count * conflicts_in_one.at(i);
        if (count != most) query.conflict_limit = std::min(query.conflict_limit.value_or(limit), limit);
    }
}

void set_reasoning(Query& query, std::string const& text) {
    constexpr Reasoning plain = Reasoning::answer_sets;
    query.reasoning = choice<Reasoning>(text, {{"brave", Reasoning::brave},
                                               {"cautious", Reasoning::cautious},
                                               {"query", Reasoning::cautious},
                                               {"auto", plain},
                                               {"bt", plain},
                                               {"record", plain},
                                               {"domRec", plain}});
    query.minimal_by_heuristics = std::tolower(static_cast<unsigned char>(text[0])) == 'd';
}

// clasp also takes numbers here, which only tune its enumeration.
void set_projection(Query& query, std::string const& text) {
    std::vector<std::string> const parts = split(text, ',');
    std::string const& mode = parts[0];
    for (std::string const& part : std::span(parts).subspan(1)) number<unsigned>(part);
    if (auto const code = read_number<unsigned>(mode); code || mode.empty() || means_off(mode)) {
        query.projection = code == 0U || means_off(mode) ? Projection::none : Projection::automatic;
        return;
    }
    query.projection = choice<Projection>(mode, {{"auto", Projection::automatic},
                                                 {"show", Projection::shown},
                                                 {"project", Projection::declared},
                                                 {"no", Projection::none}});
}

void set_quiet(Style& style, std::string const& text) {
    std::vector<Show> levels;
    for (std::string const& part : list_items(text.empty() ? "2,2,2" : text)) {
        levels.push_back(choice<Show>(part, {{"0", Show::all}, {"1", Show::last}, {"2", Show::none}}));
    }
    if (levels.size() > 3) throw UsageError("expected at most three levels");
    style.models = levels[0];
    if (levels.size() > 1) style.costs = levels[1];
    if (levels.size() > 2) style.calls = levels[2];
}

void set_atom_format(Style& style, std::string const& text) {
    std::size_t const place = std::min(text.find("%s"), text.find("%0"));
    if (place == std::string::npos) throw UsageError("expected %s where the atom goes");
    style.before_atom = text.substr(0, place);
    style.after_atom = text.substr(place + 2);
}

void set_threads(SolverOptions& solver, std::string const& text) {
    std::string const count = split(text, ',')[0];
    solver.threads =
        count == "auto" ? std::clamp(core::usable_cores(), 1U, core::limits::threads) : number<unsigned>(count);
    check_value(text, {"N|auto", "compete|split"});
}

void set_statistics(Style& style, std::string const& text) {
    if (!text.empty()) check_value(text, {"N", "N"});
    style.statistics = !means_off(text) && read_number<unsigned>(text) != 0U;
}

void set_loops(BvaspSettings& settings, std::string const& text) {
    constexpr std::array of_clasp{"common", "distinct", "shared", "no"};
    if (std::ranges::any_of(of_clasp, [&](std::string_view word) { return is_same_word(word, text); }))
        return settings.passed_over.push_back("--loops=" + text);
    settings.solver.loops = choice<Loops>(
        text,
        {{"auto", Loops::automatic}, {"rank", Loops::rank}, {"eliminate", Loops::eliminate}, {"lazy", Loops::lazy}});
}

std::vector<Option> reasoning_options(BvaspSettings& settings) {
    Query& query = settings.query;
    return {
        {"models", 'n', "=N", "list at most N answer sets, 0 for all; a bare N does the same",
         [&](auto& value) { set_models(query, value); }, main_option},
        {"number", 0, "=N", "", [&](auto& value) { set_models(query, value); }, unlisted},
        {"opt-mode", 0, "=opt|optN|enum|ignore",
         "one optimum, all optima, all within a bound (enum,B1,B2), or no costs",
         [&](auto& value) { set_optimization(query, value); }, main_option},
        {"opt-stop", 0, "=B1,B2,...", "stop optimising at an answer set that costs at most this",
         [&](auto& value) { set_good_enough(settings, value); }},
        {"best", 0, "=K", "list the K best answer sets, in the order of their costs",
         [&](auto& value) {
             query.best = number<std::uint64_t>(value);
             if (query.best == 0) throw UsageError("expected at least 1");
         },
         main_option},
        {"enum-mode", 'e', "=brave|cautious|domRec", "what holds in some, or all, answer sets; or the minimal ones",
         [&](auto& value) { set_reasoning(query, value); }, main_option},
        {"project", 0, "[=auto|show|project]", "list only answer sets that differ on shown or #project atoms",
         [&](auto& value) { set_projection(query, value); }},
        {"supp-models", 0, "", "compute supported models, in which a positive loop may support itself",
         [&](auto&) { settings.solver.supported_models = true; }},
        {"no-ufs-check", 0, "", "", [&](auto&) { settings.skips_unfounded_sets = true; }, unlisted},
        {"proof", 0, "=FILE", "if there is no answer set, write the CNF to FILE and a DRAT proof to FILE.drat",
         [&](auto& value) { query.proof = output_path(value); }},
        {"file", 'f', "=FILE", "read this file, whatever its name looks like",
         [&](auto& value) { settings.basics.input.files.push_back(value); }, Option::Listed::in_full_help, true},
    };
}

std::vector<Option> solving_options(BvaspSettings& settings) {
    SolverOptions& solver = settings.solver;
    return {
        {"parallel-mode", 't', "=N", "search with N threads; auto takes one for each core at hand",
         [&](auto& value) { set_threads(solver, value); }, main_option},
        {"time-limit", 0, "=SECONDS", "stop after this long, and print the best so far",
         [&](auto& value) { settings.time_limit = number<unsigned>(value); }, main_option},
        {"solve-limit", 0, "=N[,M]", "give up after N conflicts, or M restarts of 100 conflicts",
         [&](auto& value) { set_solve_limit(settings.query, value); }},
        {"memory-limit", 0, "=MB", "stop with exit code 33 rather than use more memory",
         [&](auto& value) { settings.memory_limit = number<unsigned>(value); }},
        {"seed", 0, "=N", "vary the search; on one thread a seed always gives the same output",
         [&](auto& value) {
             solver.seed = value == "-1" ? std::numeric_limits<std::uint32_t>::max() : number<std::uint32_t>(value);
         }},
        {"engine", 0, "=auto|direct|sat", "search with both engines (default), with propagators, or with CaDiCaL",
         [&](auto& value) {
             solver.engines = choice<Engines>(
                 value, {{"auto", Engines::automatic}, {"direct", Engines::direct}, {"sat", Engines::sat}});
         }},
        {"loops", 0, "=auto|rank|eliminate|lazy", "how to handle positive loops; -l and -g imply rank",
         [&](auto& value) { set_loops(settings, value); }},
        {"no-simplify", 0, "", "translate the program as it is", [&](auto&) { solver.simplify = false; }},
        {"plain-grounding", 0, "", "leave all constraints to the grounder, and rewrite none",
         [&](auto&) { settings.plain_grounding = true; }, Option::Listed::in_full_help, false, 2},
        {"normalize", 0, "", "turn choice, cardinality and weight rules into normal rules",
         [&](auto&) { solver.normalize = true; }},
        {"backend", 0, "=SOLVER", "solve with z3, cvc5, boolector, smt2:COMMAND or dimacs:COMMAND",
         [&](auto& value) { solver.backend = value; }},
        {"logic", 0, "=bv|idl", "give an SMT back end bit vectors (default) or difference logic",
         [&](auto& value) {
             solver.difference_logic = choice<bool>(value, {{"bv", false}, {"idl", true}});
         }},
        {"tune", 0, "=LIST", "NAME=NUMBER,... for experiments; the names may change",
         [&](auto& value) { solver.tuning = value; }},
    };
}

void set_why_not(BvaspSettings& settings, std::string const& text) try {
    core::predicates_of_atom(text);
    settings.why_not = text;
    settings.explains = true;
} catch (Error const& error) {
    throw UsageError(error.what());
}

std::vector<Option> explaining_options(BvaspSettings& settings) {
    return {
        {"explain", 0, "", "say which lines leave no answer set, or which make the costs",
         [&](auto&) { settings.explains = true; }, main_option, false, 2},
        {"why-not", 0, "=ATOM", "say why no answer set has this atom, or else find one that has it",
         [&](auto& value) { set_why_not(settings, value); }, main_option, false, 2},
        {"profile", 0, "", "count the ground rules of each line, also if the grounding is cut short",
         [&](auto&) { settings.basics.input.profile = true; }, main_option, false, 2},
    };
}

std::vector<Option> output_options(Style& style) {
    using Format = Style::Format;
    return {
        {"quiet", 'q', "[=M[,C]]", "print 0 all, 1 the last or optimal, or 2 no models and costs",
         [&](auto& value) { set_quiet(style, value); }, main_option},
        {"outf", 0, "=0|1|2|3", "text, competition format, JSON, or nothing",
         [&](auto& value) {
             style.format = choice<Format>(
                 value, {{"0", Format::text}, {"1", Format::competition}, {"2", Format::json}, {"3", Format::silent}});
         },
         main_option},
        {"verbose", 'V', "[=N]", "with 0, print only the answers and the verdict",
         [&](auto& value) { style.verbosity = value.empty() ? 1 : number<unsigned>(value); }},
        {"stats", 's', "[=N]", "print time and size by phase, and what each strategy has found",
         [&](auto& value) { set_statistics(style, value); }},
        {"out-ifs", 0, "=TEXT", "separate atoms by this; \\n and \\t work",
         [&](auto& value) {
             style.separator = value;
             if (value == "\\n" || value == "\\t") style.separator = value == "\\n" ? "\n" : "\t";
         }},
        {"out-atomf", 0, "=FORMAT", "print each atom in this format, as in %s.",
         [&](auto& value) { set_atom_format(style, value); }},
        {"out-hide-aux", 0, "", "hide atoms and terms that start with _", [&](auto&) { style.hide_auxiliary = true; }},
    };
}

// The library knows which options go together. A query that is cancelled in advance is only checked.
void check_combination(BvaspSettings const& settings) {
    if (settings.skips_unfounded_sets && !settings.solver.supported_models)
        throw UsageError(
            "--no-ufs-check is not supported without --supp-models, since its models depend on clasp's preprocessing");
    if (settings.query.best != 0 && settings.style.format == Style::Format::competition)
        throw UsageError("--best cannot be combined with --outf=1, whose last answer set counts as the best");
    if (!settings.good_enough.empty() &&
        (settings.query.best != 0 || settings.query.reasoning != Reasoning::answer_sets))
        throw UsageError("--opt-stop cannot be combined with --best or consequences, which need the optimum");
    if ((settings.explains || settings.basics.input.profile) && settings.grounding.mode == Grounding::Mode::ground)
        throw UsageError(
            "--explain, --why-not and --profile cannot be combined with --text, --output or --mode=gringo");
    if (settings.priority_of_changes && settings.start_from.empty())
        throw UsageError("--fewest-changes needs --start-from");
    if (settings.priority_of_changes && settings.explains)
        throw UsageError(
            "--fewest-changes cannot be combined with --explain or --why-not, since its costs have no line");
    if (core::Plan::is_survey(settings.query) && (settings.explains || !settings.good_enough.empty()))
        throw UsageError(
            "--count, --shares, --sample and --diverse cannot be combined with --explain, --why-not or --opt-stop");
    try {
        Solver solver(Program(), settings.solver);
        solver.cancel();
        solver.solve(settings.query);
    } catch (Error const& error) {
        throw UsageError(error.what());
    }
}

}  // namespace

// Levels that the bound leaves out may cost anything.
bool is_good_enough(Costs const& costs, BvaspSettings const& settings) {
    std::size_t const levels = std::min(costs.size(), settings.good_enough.size());
    if (levels == 0 || settings.query.optimization == Optimization::enumerate) return false;
    return !std::ranges::lexicographical_compare(std::span(settings.good_enough).first(levels),
                                                 std::span(costs).first(levels));
}

Command bvasp_command(BvaspSettings& settings) {
    Command command{
        "bvasp",
        "find the answer sets of a logic program, in the place of clingo or clasp",
        "[N] [FILE]...",
        {
            {"bvasp encoding.lp instance.lp", "one answer set, or the optimum"},
            {"bvasp 0 -c n=8 queens.lp", "all answer sets"},
            {"gringo encoding.lp instance.lp | bvasp -t2", "a ground program, on two threads"},
            {"bvasp --best=5 --time-limit=60 tour.lp", "the five best, within a minute"},
        },
        reasoning_options(settings),
        "10 answer set, 20 none, 30 search complete, +1 interrupted, 1 bad option, 33 memory, 65 error",
    };
    std::ranges::move(solving_options(settings), std::back_inserter(command.options));
    std::ranges::move(explaining_options(settings), std::back_inserter(command.options));
    std::ranges::move(output_options(settings.style), std::back_inserter(command.options));
    add_survey_options(command.options, settings);
    add_heuristic_options(command.options, settings);
    add_grounder_options(command.options, settings);
    add_shared_options(command.options, settings.basics);
    add_clasp_options(command.options, settings.passed_over);
    return command;
}

bool is_number_of_models(std::string_view operand) {
    std::string_view const word = without_plus(after_blanks(operand));
    return !word.empty() && word.find_first_not_of("0123456789") == std::string::npos;
}

void settle_bvasp(BvaspSettings& settings, Arguments const& arguments) {
    for (Arguments::Given const& given : arguments.options) apply(given);
    for (std::string const& operand : arguments.operands) {
        if (is_number_of_models(operand)) {
            set_models(settings.query, operand);
        } else {
            settings.basics.input.files.push_back(operand);
        }
    }
    settle_grounder_options(settings);
    SolverOptions& solver = settings.solver;
    solver.strong = settings.basics.strong;
    // An SMT solver gets the paper's translation unless the user asks for another.
    bool const ranks = solver.strong.local || solver.strong.global || !solver.backend.empty();
    if (ranks && solver.loops == Loops::automatic) solver.loops = Loops::rank;
    if (!settings.extrema.empty()) settings.query.minimal.emplace();
    settings.query.last = true;
    if (core::Plan::is_survey(settings.query) && settings.query.optimization == Optimization::optimum)
        settings.query.optimization = Optimization::enumerate;
    if (settings.memory_limit != 0 && core::Plan::is_survey(settings.query))
        solver.tuning = fmt::format("count_memory={}{}{}", settings.memory_limit / 2, solver.tuning.empty() ? "" : ",",
                                    solver.tuning);
    check_combination(settings);

    Style& style = settings.style;
    bool const competition = style.format == Style::Format::competition;
    if (!style.models) style.models = competition ? Show::last : Show::all;
    if (!style.costs) style.costs = style.models;
    if (competition && style.before_atom.empty() && style.after_atom.empty()) style.after_atom = ".";
}

void parse_bvasp(Command const& command, BvaspSettings& settings, int argc, char** argv) {
    Arguments arguments = scan(command, {argv + std::min(argc, 1), argv + argc});
    std::string added;
    for (Arguments::Given const& given : options_from_environment(command, arguments)) {
        arguments.options.push_back(given);
        added += " " + as_word(given);
    }
    try {
        settle_bvasp(settings, arguments);
    } catch (UsageError const& error) {
        if (added.empty()) throw;
        throw UsageError(std::string(error.what()) + " (" + options_variable + " adds" + added + ")");
    }
}

}  // namespace bvasp::app
