#include "lp2bv/options.hpp"

namespace bvasp::app {

Command lp2bv_command(Lp2bvSettings& settings) {
    constexpr auto main = Option::Listed::in_short_help;
    ExportOptions& to = settings.translation;
    Command command{
        "lp2bv",
        "translate an answer-set program for SMT and SAT solvers",
        "[FILE]...",
        {
            {"lp2bv program.lp | z3 -in", "the paper's translation, solved by z3"},
            {"gringo program.lp | lp2bv -l -g | boolector", "with both strong ranking constraints"},
            {"lp2bv --to=dimacs --symbols=map program.lp | cadical | lp2bv --decode=map",
             "through a SAT solver and back"},
        },
        {
            {"to", 0, "=smt2|smt1|idl|lia|dimacs|wcnf|wcnf2022|lp|smodels|aspif|text",
             "the output format (default smt2)",
             [&](auto& value) {
                 to.format = choice<Format>(value, {{"smt2", Format::smt2},
                                                    {"smt1", Format::smt1},
                                                    {"idl", Format::idl},
                                                    {"lia", Format::lia},
                                                    {"dimacs", Format::dimacs},
                                                    {"wcnf", Format::wcnf},
                                                    {"wcnf2022", Format::wcnf2022},
                                                    {"lp", Format::lp},
                                                    {"smodels", Format::smodels},
                                                    {"aspif", Format::aspif},
                                                    {"text", Format::text}});
             },
             main},
            {"simplify", 0, "", "simplify the program first", [&](auto&) { to.simplify = true; }, main},
            {"normalize", 0, "", "turn choice, cardinality and weight rules into normal rules",
             [&](auto&) { to.normalize = true; }, main},
            {"loops", 0, "=rank|eliminate", "the paper's ranks (default), or vertex elimination",
             [&](auto& value) {
                 to.loops = choice<Loops>(value, {{"rank", Loops::rank}, {"eliminate", Loops::eliminate}});
             },
             main},
            {"get-model", 0, "", "add the commands that make z3 and cvc5 print a model",
             [&](auto&) { to.ask_for_model = true; }, main},
            {"ignore-costs", 0, "", "leave out minimize statements", [&](auto&) { to.ignore_costs = true; }},
            {"project", 0, "[=auto|show|project]",
             "in DIMACS, count only answer sets that differ on shown or #project atoms",
             [&](auto& value) {
                 to.projection = choice<Projection>(
                     value.empty() ? "auto" : value,
                     {{"auto", Projection::automatic}, {"show", Projection::shown}, {"project", Projection::declared}});
             }},
            {"symbols", 0, "=FILE", "write the map from symbols to shown atoms",
             [&](auto& value) { to.symbols = output_path(value); }, main},
            {"decode", 0, "=FILE", "read a solver's output, and print the answer set with this map",
             [&](auto& value) { settings.decode = value; }, main},
            {"output", 'o', "=FILE", "write to this file, whole or not at all",
             [&](auto& value) { settings.output = value == "-" ? "" : output_path(value); }},
        },
        "0 done, 1 bad option, 33 out of memory, 65 error; with --decode 10 answer set, 20 none, 30 optimum",
    };
    add_shared_options(command.options, settings.basics);
    for (Option& option : command.options) {
        if (option.letter == 'l' || option.letter == 'g') option.listed = main;
    }
    return command;
}

}  // namespace bvasp::app
