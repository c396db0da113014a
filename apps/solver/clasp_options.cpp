// Scripts written for clasp and clingo keep working: what only tunes clasp's search is passed over with a note, and
// what would change the answers or the output is refused.
#include <algorithm>
#include <array>
#include <span>

#include <fmt/ranges.h>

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
    "learn-explicit",      "backprop",       "no-backprop",       "no-gamma",  "eq-dfs",      "restart-on-model",
    "no-restart-on-model", "init-moms",      "no-init-moms",      "sign-fix",  "no-sign-fix", "berk-huang",
    "no-berk-huang",       "vsids-acids",    "no-vsids-acids",    "nant",      "no-nant",     "no-lookback",
    "update-act",          "local-restarts", "no-local-restarts", "fast-exit", "single-shot", "no-parse-ext",
    "no-parse-maxsat",
};

// These tune clingo-dl and clingcon. A number after a comma is mostly a thread.
constexpr std::string_view yes_or_no = "yes|no|on|off|true|false|1|0";
constexpr std::array peers_with_value{
    Tuning{"minimize-factor", {"N"}},
    Tuning{"propagate", {"no|inverse|partial|partial+|zero|full", "N"}},
    Tuning{"propagate-root", {"N", "N"}},
    Tuning{"propagate-budget", {"N", "N"}},
    Tuning{"add-mutexes", {"N", "N"}},
    Tuning{"sort-edges", {"no|weight|weight-reversed|potential|potential-reversed", "N"}},
    Tuning{"dl-heuristic", {"none|no|min|max", "N"}},
    Tuning{"translate-clauses", {"N|min|max", "N|min|max"}},
    Tuning{"translate-pb", {"N|min|max"}},
    Tuning{"translate-distinct", {"N|min|max"}},
    Tuning{"translate-opt", {"N|min|max"}},
    Tuning{"order-heuristic", {"none|max-chain", "N"}},
    Tuning{"sign-value", {"N|+|-|min|max", "N"}},
    Tuning{"refine-reasons", {yes_or_no, "N"}},
    Tuning{"refine-introduce", {yes_or_no, "N"}},
    Tuning{"propagate-chain", {yes_or_no, "N"}},
    Tuning{"split-all", {yes_or_no, "N"}},
};
constexpr std::array peers_flags{
    "shift-constraints",     "no-shift-constraints", "compute-components",
    "no-compute-components", "sort-constraints",     "no-sort-constraints",
    "literals-only",         "no-literals-only",     "add-order-clauses",
    "no-add-order-clauses",  "check-solution",       "no-check-solution",
    "check-state",           "no-check-state",       "no-rdl",
};
constexpr std::array peers_in_release_1_1{"minimize-factor",  "propagate",   "propagate-root",
                                          "propagate-budget", "add-mutexes", "shift-constraints"};
constexpr ValueShape of_a_flag{yes_or_no};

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

std::string note_on(std::vector<std::string> const& passed_over) {
    auto const is_of_a_peer = [](std::string_view option) {
        return std::ranges::count(peers_with_value, option.substr(2), &Tuning::name) > 0 ||
               std::ranges::count(peers_flags, option.substr(2)) > 0;
    };
    auto const of_peers = std::ranges::count_if(passed_over, is_of_a_peer);
    std::string_view const tuned = of_peers == 0                         ? "clasp"
                                   : of_peers == std::ssize(passed_over) ? "clingo-dl or clingcon"
                                                                         : "clasp, clingo-dl or clingcon";
    return fmt::format("passed over, as they only tune {}: {}", tuned, fmt::join(passed_over, " "));
}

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
    std::size_t const first_of_peers = options.size();
    for (auto const& [name, shape, letter] : peers_with_value) pass_over(name, letter, "=X", check_of(shape));
    for (std::string_view const name : peers_flags) pass_over(name, 0, "[=X]", check_of(of_a_flag));
    for (Option& option : std::span(options).subspan(first_of_peers))
        option.since = std::ranges::count(peers_in_release_1_1, option.name) > 0 ? 1 : 2;
    for (Refusal const refusal : refusals) {
        auto const refuse = [refusal](std::string const&) {
            throw UsageError("not supported: " + std::string(refusal.reason));
        };
        options.push_back({refusal.name, 0, "[=X]", "", refuse, Option::Listed::nowhere});
    }
}

}  // namespace bvasp::app
