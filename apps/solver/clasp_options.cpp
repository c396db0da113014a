// Scripts written for clasp and clingo keep working: what only tunes clasp's search is passed over with a note, and
// what would change the answers or the output is refused.
#include <array>

#include "solver/options.hpp"

namespace bvasp::app {
namespace {

constexpr std::array with_value{
    "configuration",
    "tester",
    "share",
    "trans-ext",
    "eq",
    "global-restarts",
    "distribute",
    "integrate",
    "opt-strategy",
    "opt-usc-shrink",
    "score-res",
    "score-other",
    "vsids-progress",
    "init-watches",
    "update-mode",
    "sign-def-disj",
    "rand-prob",
    "forget-on-step",
    "strengthen",
    "update-lbd",
    "contraction",
    "reset-restarts",
    "counter-restarts",
    "block-restarts",
    "shuffle",
    "del-grow",
    "del-cfl",
    "del-init",
    "del-max",
    "del-glue",
    "del-on-restart",
    "minimize-factor",
    "propagate",
    "propagate-root",
    "propagate-budget",
    "add-mutexes",
};

constexpr std::array with_optional_value{
    "sat-prepro", "opt-heuristic", "lookahead",        "save-progress",       "acyc-prop",         "partial-check",
    "otfs",       "reverse-arcs",  "del-estimate",     "learn-explicit",      "backprop",          "no-backprop",
    "no-gamma",   "eq-dfs",        "restart-on-model", "no-restart-on-model", "init-moms",         "no-init-moms",
    "sign-fix",   "no-sign-fix",   "berk-huang",       "no-berk-huang",       "vsids-acids",       "no-vsids-acids",
    "nant",       "no-nant",       "no-lookback",      "update-act",          "local-restarts",    "no-local-restarts",
    "fast-exit",  "single-shot",   "no-parse-ext",     "no-parse-maxsat",     "shift-constraints",
};

struct Refusal {
    std::string_view name;
    std::string_view reason;
};

constexpr std::string_view other_semantics = "bvasp computes only answer sets";
constexpr std::string_view no_lemmas = "bvasp neither reads nor logs lemmas";
constexpr std::string_view only_solves = "to print a rewritten program, run lp2bv --to=aspif or --to=text";

constexpr std::array refusals{
    Refusal{"supp-models", other_semantics},
    Refusal{"no-ufs-check", other_semantics},
    Refusal{"parse-ext", "ground the program to aspif, which has #edge and #heuristic"},
    Refusal{"parse-maxsat", other_semantics},
    Refusal{"rdl", "bvasp has integers, but no reals"},
    Refusal{"compute", "add a constraint to the program"},
    Refusal{"opt-bound", "use --opt-mode=opt,BOUND"},
    Refusal{"lemma-in", no_lemmas},
    Refusal{"lemma-out", no_lemmas},
    Refusal{"hcc-out", only_solves},
    Refusal{"pre", only_solves},
    Refusal{"print-portfolio", "bvasp has no portfolio file"},
};

}  // namespace

void add_clasp_options(std::vector<Option>& options, std::vector<std::string>& passed_over) {
    auto const pass_over = [&](std::string_view name, char letter, std::string_view argument) {
        auto const note = [&passed_over, name](std::string const&) { passed_over.push_back("--" + std::string(name)); };
        options.push_back({name, letter, argument, "", note, Option::Listed::nowhere});
    };
    for (std::string_view const name : with_value) pass_over(name, 0, "=X");
    for (std::string_view const name : with_optional_value) pass_over(name, 0, "[=X]");
    // Scripts abbreviate --opt-strategy to what are also prefixes of --opt-stop.
    for (std::string_view const name : {"opt-s", "opt-st"}) pass_over(name, 0, "=X");
    pass_over("restarts", 'r', "=X");
    pass_over("deletion", 'd', "=X");
    for (Refusal const refusal : refusals) {
        auto const refuse = [refusal](std::string const&) {
            throw UsageError("not supported: " + std::string(refusal.reason));
        };
        options.push_back({refusal.name, 0, "[=X]", "", refuse, Option::Listed::nowhere});
    }
}

}  // namespace bvasp::app
