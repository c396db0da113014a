// The command line of bvasp.
#pragma once

#include "common/shared_options.hpp"

namespace bvasp::app {

enum class Show { all, last, none };

struct Style {
    enum class Format { text, competition, json, silent } format = Format::text;
    std::optional<Show> models;
    std::optional<Show> costs;
    Show calls = Show::all;
    unsigned verbosity = 1;
    bool statistics = false;
    bool hide_auxiliary = false;
    std::string separator = " ";
    std::string before_atom;
    std::string after_atom;
};

struct Grounding {
    enum class Mode { unset, solve, ground } mode = Mode::unset;
    std::string format;  // As for the grounder's --output, or empty.
    struct Facts {
        bool in_bodies = false;
        bool in_outputs = false;
    } facts;
};

/// A predicate whose true atoms are to be a minimal or a maximal set. Without a name, all that is shown.
struct Extremum {
    std::string name;
    std::optional<std::size_t> arity;
    bool maximal = false;
};

struct BvaspSettings {
    Basics basics;
    SolverOptions solver;
    Query query;
    Style style;
    Grounding grounding;
    bool plain_grounding = false;
    bool explains = false;  // Also set by --why-not.
    std::string why_not;
    std::string start_from;
    std::optional<int> priority_of_changes;
    std::vector<Extremum> extrema;
    Costs good_enough;                  // Stop optimising at these costs, if there are any.
    unsigned time_limit = 0;            // Seconds, or 0.
    unsigned memory_limit = 0;          // Megabytes, or 0.
    bool skips_unfounded_sets = false;  // --no-ufs-check
    std::vector<std::string> passed_over;

    /// A proof is to be of the program as it is written.
    [[nodiscard]] bool grounds_plainly() const { return plain_grounding || !query.proof.empty(); }
};

/// Whether --opt-stop ends the search at these costs.
bool is_good_enough(Costs const& costs, BvaspSettings const& settings);

/// Its options write to `settings`.
Command bvasp_command(BvaspSettings& settings);
/// Whether an operand is the bare number of models, and no file.
bool is_number_of_models(std::string_view operand);
/// Applies the options, sorts the operands into files and a number of models, and fills in what follows from them.
void settle_bvasp(BvaspSettings& settings, Arguments const& arguments);
/// The same for a command line, together with the options in BVASP_OPTIONS.
void parse_bvasp(Command const& command, BvaspSettings& settings, int argc, char** argv);

void add_survey_options(std::vector<Option>& options, BvaspSettings& settings);
void add_heuristic_options(std::vector<Option>& options, BvaspSettings& settings);
/// Whether the text is NAME/ARITY.
bool is_signature(std::string_view text);
void add_grounder_options(std::vector<Option>& options, BvaspSettings& settings);
/// Once all options are known: decides whether to solve, and completes the grounder's command line.
void settle_grounder_options(BvaspSettings& settings);

/// The options of clasp and clingo that have no counterpart here: passed over, or refused.
void add_clasp_options(std::vector<Option>& options, std::vector<std::string>& passed_over);
/// What the user is told of those that were passed over.
std::string note_on(std::vector<std::string> const& passed_over);

}  // namespace bvasp::app
