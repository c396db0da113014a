// Plain settings and results. Later releases add members at the end, so set them by name.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace bvasp {

using Atom = std::int32_t;     ///< Numbered from 1.
using Literal = std::int32_t;  ///< An atom, or its negative for `not atom`.
using Weight = std::int64_t;
using Costs = std::vector<Weight>;  ///< One cost a priority level, the highest first.

struct WeightedLiteral {
    Literal literal;
    Weight weight;
};

/// The state of an external atom. A released one is false for good.
enum class External : std::uint8_t { free, assigned_true, assigned_false, released };

/// As in `#heuristic`.
enum class Modifier : std::uint8_t { level, sign, factor, init, make_true, make_false };

/// The meaning of `&diff`, `&sum` and the like: that of clingo-dl, or that of clingcon. By default they are interpreted
/// only in program text that defines no theory, and as in clingo-dl if all of them are `&diff`.
enum class IntegerTheory : std::uint8_t { automatic, dl, csp };

struct IntegerOptions {
    IntegerTheory theory = IntegerTheory::automatic;
    std::string minimize{};           ///< A variable to minimise, before all other costs.
    std::optional<Weight> at_most{};  ///< A bound on that variable.
    Weight least = -((1 << 30) - 1);  ///< For IntegerTheory::csp, the range of every variable.
    Weight most = (1 << 30) - 1;
};

/// Where a program comes from: one ground file, or any number of files of program text.
struct Input {
    std::vector<std::string> files{};              ///< "-" is standard input, and so is an empty list.
    std::string grounder = "gringo";               ///< A command line. No shell reads it.
    std::vector<std::string> grounder_options{};   ///< Such as {"-c", "n=8"}.
    std::function<void(std::string_view)> tell{};  ///< Receives the grounder's messages, and warnings.
    IntegerOptions integers{};
    bool profile = false;  ///< Count the ground rules of each statement, for Reader::profile().
};

/// How positive loops are kept from supporting themselves.
enum class Loops { automatic, rank, eliminate, lazy };

/// The paper's strong ranking constraints, for Loops::rank.
struct Strong {
    bool local = false;
    bool global = false;
};

/// Which embedded engine searches: our own, with propagators for sums and loops, or CaDiCaL. By default, both do.
enum class Engines { automatic, direct, sat };

/// The value that a decision gives to an atom, as for `--sign-def`.
enum class DefaultSign { automatic, positive, negative, random };

struct SolverOptions {
    bool simplify = true;
    bool normalize = false;  ///< Turn choice, cardinality and weight rules into normal rules first.
    Loops loops = Loops::automatic;
    Strong strong{};
    std::string backend{};          ///< Empty for the embedded solver, else as for `bvasp --backend`.
    bool difference_logic = false;  ///< Give an SMT back end QF_IDL instead of QF_BV.
    unsigned threads = 1;
    std::uint32_t seed = 0;
    std::string tuning{};                  ///< As for `bvasp --tune`. Its names are for experiments and may change.
    Engines engines = Engines::automatic;  ///< A choice of loops or of a back end leaves out the direct engine.
    bool heuristics =
        false;  ///< Obey the program's heuristics, as `--heuristic=Domain` does. Otherwise they are hints.
    std::string default_heuristic{};  ///< With that, for atoms that have none. As for `--dom-mod`: "false,show".
    DefaultSign sign = DefaultSign::automatic;
    double random_decisions = 0;  ///< The share of decisions that are on a random atom.
    /// Compute supported models in the place of answer sets: the atoms of a positive loop may support each other.
    bool supported_models = false;
};

enum class Optimization {
    optimum,     ///< Ever better answer sets, until the last is proved optimal.
    all_optima,  ///< The same, and then every optimal answer set.
    enumerate,   ///< Every answer set within the bound, with its costs.
    ignore,
};

enum class Reasoning { answer_sets, brave, cautious };

/// The atoms on which listed answer sets must differ.
enum class Projection { none, automatic, shown, declared };

struct Query {
    /// How many answer sets to list; 0 is all. The default is all for optimisation and consequences, else one.
    std::optional<std::uint64_t> models{};
    std::vector<Literal> assumptions{};
    Optimization optimization = Optimization::optimum;
    Costs bound{};  ///< Only answer sets whose costs are lexicographically at most these.
    Reasoning reasoning = Reasoning::answer_sets;
    Projection projection = Projection::none;
    std::uint64_t best = 0;  ///< If not 0, list this many of the best answer sets, in the order of their costs.
    std::string proof{};     ///< If there is no answer set, write the CNF to this file and a proof to FILE.drat.
    bool last = false;       ///< No query follows. This speeds up optimisation; a further query translates again.
    std::optional<std::uint64_t> conflict_limit{};  ///< Give up after this many conflicts.
    /// List only answer sets in which the true ones of these literals are a minimal set, and each such set once.
    /// With costs, they are minimal among the optima.
    std::optional<std::vector<Literal>> minimal{};
    /// Likewise for the atoms that the heuristics decide early, as `--enum-mode=domRec` does.
    bool minimal_by_heuristics = false;

    // These four take all answer sets within the bound, or the optima under Optimization::all_optima.
    bool count = false;         ///< List none, and give their number in the result.
    bool shares = false;        ///< Likewise, and also the number of those that show each name.
    std::uint64_t samples = 0;  ///< List so many, each drawn anew and with the same chance, by the solver's seed.
    std::uint64_t diverse = 0;  ///< List so many that are far apart in what they show, or in the projection.

    /// The first answer set keeps these literals and values as far as they fit, the earlier literals before the later.
    /// A value of a variable that is not shown is passed over.
    std::vector<Literal> start{};
    std::vector<std::pair<std::string, Weight>> start_values{};
};

enum class Verdict { unknown, satisfiable, unsatisfiable };

struct Result {
    Verdict verdict = Verdict::unknown;
    bool exhausted = false;           ///< Nothing more was left to report.
    bool optimum = false;             ///< The best costs reported are proved optimal.
    std::vector<Literal> conflict{};  ///< If unsatisfiable, assumptions that suffice for that.

    /// For a count, shares or samples: the number of answer sets, in decimal. Unless it is exact, the query was cut
    /// off, and it is a lower bound.
    std::string count{};
    bool count_is_exact = false;
    std::vector<std::pair<std::string, std::string>> shares{};  ///< Each shown name with its number, if that is exact.
    std::optional<std::uint64_t> least_distance{};              ///< Between two of the diverse answer sets.
    Costs optimal_costs{};                                      ///< If those queries were about the optima.
};

struct Phase {
    std::string name;
    double seconds = 0;
    std::vector<std::pair<std::string, std::uint64_t>> sizes{};
};

/// What a solver has done so far. Phases and sizes are for display, and their names may change.
struct Progress {
    std::vector<Phase> phases{};  ///< In order; the last one is under way.
    std::uint64_t conflicts = 0;
    std::uint64_t rounds = 0;  ///< Candidates that a loop or minimality check turned down.
    Costs lower{};             ///< Proved lower bounds, for the levels that the search has reached.
};

/// Format::wcnf has a `p wcnf` line. Format::wcnf2022 is that of the MaxSAT Evaluations since 2022.
/// Format::lp is an integer program. Format::lia is Format::idl for constraints that are no differences.
enum class Format { smt2, smt1, idl, dimacs, wcnf, smodels, aspif, text, wcnf2022, lp, lia };

/// The defaults give the paper's translation.
struct ExportOptions {
    Format format = Format::smt2;
    bool simplify = false;
    bool normalize = false;
    Loops loops = Loops::rank;  ///< Loops::rank or Loops::eliminate.
    Strong strong{};
    bool ask_for_model = false;  ///< Add the commands that make z3 and cvc5 print a model.
    bool ignore_costs = false;   ///< Leave out minimize statements, which some formats cannot express.
    std::string symbols{};       ///< If not empty, the path of a symbol file to write for decode().
    /// For Format::dimacs: a projected model counter counts the answer sets that a Query with this would list.
    Projection projection = Projection::none;
};

}  // namespace bvasp
