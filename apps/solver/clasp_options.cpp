// Scripts written for clasp and clingo keep working: what only tunes clasp's search is passed over with a note, and
// what would change the answers or the output is refused.
#include <array>

#include "solver/clasp_values.hpp"
#include "solver/options.hpp"

namespace bvasp::app {
namespace {

struct Tuning {
    std::string_view name;
    ValueShape shape;
    char letter = 0;
};

// A number often stands for a word, since earlier releases of clasp had only numbers.
constexpr std::array with_value{
    Tuning{"share", {"auto|problem|learnt|all|N"}},
    Tuning{"trans-ext", {"all|choice|card|weight|scc|integ|dynamic"}},
    Tuning{"eq", {"N"}},
    Tuning{"global-restarts", {"N", "N|F|L|x|*|+|fixed|luby|add"}},
    Tuning{"distribute", {"all|short|conflict|loop", "global|local|N"}},
    Tuning{"integrate", {"all|unsat|gp|active", "N|all|ring|cube|cubex"}},
    Tuning{"opt-strategy", {"bb|usc|N", "lin|hier|inc|dec|oll|one|k|pmres|disjoint|succinct|stratify|N"}},
    Tuning{"opt-usc-shrink", {"lin|inv|bin|rgs|exp|min", "N"}},
    Tuning{"score-res", {"auto|min|set|multiset|N"}},
    Tuning{"score-other", {"auto|no|loop|all|N"}},
    Tuning{"vsids-progress", {"N", "N"}},
    Tuning{"init-watches", {"rnd|first|least|N"}},
    Tuning{"update-mode", {"propagate|conflict|N"}},
    Tuning{"sign-def-disj", {"asp|pos|neg|rnd|N"}},
    Tuning{"rand-prob", {"N", "N"}},
    Tuning{"forget-on-step", {"varScores|signs|lemmaScores|lemmas|N", "varScores|signs|lemmaScores|lemmas"}},
    Tuning{"strengthen", {"local|recursive", "all|short|binary|yes|no|on|off|true|false|N"}},
    Tuning{"update-lbd", {"less|glucose|pseudo|N", "N"}},
    Tuning{"contraction", {"N", "no|decisionSeq|allUIP|dynamic|N"}},
    Tuning{"restarts", {"F|L|x|*|+|D|fixed|luby|add", "N|d|e|l|es|ls|n|r|b|br|rb"}, 'r'},
    Tuning{"reset-restarts", {"no|repeat|disable|N"}},
    Tuning{"counter-restarts", {"N", "N"}},
    Tuning{"block-restarts", {"N", "N|d|e|l|es|ls"}},
    Tuning{"shuffle", {"N", "N"}},
    Tuning{"deletion", {"basic|sort|ipSort|ipHeap", "N|activity|lbd|mixed"}, 'd'},
    Tuning{"del-grow", {"N", "N|F|L|x|*|+|fixed|luby|add"}},
    Tuning{"del-cfl", {"F|L|x|*|+|fixed|luby|add", "N"}},
    Tuning{"del-init", {"N", "N"}},
    Tuning{"del-max", {"N", "N"}},
    Tuning{"del-glue", {"N", "N"}},
    Tuning{"del-on-restart", {"N"}},
    // These are clingo-dl's.
    Tuning{"minimize-factor", {"N"}},
    Tuning{"propagate", {"no|inverse|partial|partial+|zero|full", "N"}},
    Tuning{"propagate-root", {"N", "N"}},
    Tuning{"propagate-budget", {"N", "N"}},
    Tuning{"add-mutexes", {"N", "N"}},
};

constexpr std::array with_optional_value{
    Tuning{"sat-prepro", {"N|yes", "N|iter=N|occ=N|time=N|frozen=N|size=N|clause=N"}},
    Tuning{"opt-heuristic", {"sign|model|N", "sign|model"}},
    Tuning{"lookahead", {"atom|body|hybrid", "N"}},
    Tuning{"save-progress", {"N"}},
    Tuning{"acyc-prop", {"N"}},
    Tuning{"partial-check", {"N", "N"}},
    Tuning{"otfs", {"N"}},
    Tuning{"reverse-arcs", {"N"}},
    Tuning{"del-estimate", {"N"}},
};

constexpr std::array flags{
    "learn-explicit",      "backprop",          "no-backprop",       "no-gamma",  "eq-dfs",      "restart-on-model",
    "no-restart-on-model", "init-moms",         "no-init-moms",      "sign-fix",  "no-sign-fix", "berk-huang",
    "no-berk-huang",       "vsids-acids",       "no-vsids-acids",    "nant",      "no-nant",     "no-lookback",
    "update-act",          "local-restarts",    "no-local-restarts", "fast-exit", "single-shot", "no-parse-ext",
    "no-parse-maxsat",     "shift-constraints",
};
constexpr ValueShape of_a_flag{"yes|no|on|off|true|false|1|0"};

struct Refusal {
    std::string_view name;
    std::string_view reason;
};

constexpr std::string_view no_lemmas = "bvasp neither reads nor logs lemmas";
constexpr std::string_view only_solves = "to print a rewritten program, run lp2bv --to=aspif or --to=text";

constexpr std::array refusals{
    Refusal{"parse-ext", "ground the program to aspif, which has #edge and #heuristic"},
    Refusal{"parse-maxsat", "bvasp reads only logic programs"},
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
    auto const pass_over = [&](std::string_view name, char letter, std::string_view argument, auto check) {
        auto const note = [&passed_over, name, argument, check](std::string const& value) {
            if (!value.empty() || !argument.starts_with('[')) check(value);
            passed_over.push_back("--" + std::string(name));
        };
        options.push_back({name, letter, argument, "", note, Option::Listed::nowhere});
    };
    auto const check_of = [](ValueShape shape) {
        return [shape](std::string const& value) { check_value(value, shape); };
    };
    pass_over("configuration", 0, "=X", check_configuration);
    pass_over("tester", 0, "=X", check_tester_options);
    for (auto const& [name, shape, letter] : with_value) {
        pass_over(name, letter, "=X", check_of(shape));
        if (name != "opt-strategy") continue;
        // Scripts abbreviate it to what are also prefixes of --opt-stop.
        for (std::string_view const prefix : {"opt-s", "opt-st"}) pass_over(prefix, 0, "=X", check_of(shape));
    }
    for (auto const& [name, shape, letter] : with_optional_value) pass_over(name, letter, "[=X]", check_of(shape));
    for (std::string_view const name : flags) pass_over(name, 0, "[=X]", check_of(of_a_flag));
    for (Refusal const refusal : refusals) {
        auto const refuse = [refusal](std::string const&) {
            throw UsageError("not supported: " + std::string(refusal.reason));
        };
        options.push_back({refusal.name, 0, "[=X]", "", refuse, Option::Listed::nowhere});
    }
}

}  // namespace bvasp::app
