// The options that say which answer sets come first, or at all.
#include <sstream>

#include "solver/clasp_values.hpp"
#include "solver/options.hpp"

namespace bvasp::app {
namespace {

// Its other heuristics, and the number after a comma, only tune clasp.
void set_heuristic(BvaspSettings& settings, std::string const& text) {
    check_value(text, {"Domain|Berkmin|Vmtf|Vsids|Unit|None|auto", "N"});
    settings.solver.heuristics = is_same_word(split(text, ',').at(0), "domain");
    if (!settings.solver.heuristics) settings.passed_over.emplace_back("--heuristic");
}

void set_default_heuristic(SolverOptions& solver, std::string const& text) {
    for (std::string const& item : split(text, ',')) {
        bool const is_modifier = solver.default_heuristic.empty() && item == "false";
        auto const code = means_off(item) && !is_modifier ? std::optional(0U) : read_number<unsigned>(item);
        solver.default_heuristic +=
            (solver.default_heuristic.empty() ? "" : ",") + (code ? std::to_string(*code) : item);
    }
}

double share_of(std::string const& text) {
    if (means_off(text)) return 0;
    std::istringstream stream(text);
    double share = 0;
    if (!(stream >> share) || !stream.eof() || share < 0 || share > 1)
        throw UsageError("expected a number from 0 to 1");
    return share;
}

void add_extrema(BvaspSettings& settings, std::string const& text, bool maximal) {
    if (text.empty()) return settings.extrema.push_back({"", std::nullopt, maximal});
    for (std::string const& part : split(text, ',')) {
        std::size_t const slash = part.find('/');
        if (!is_signature(slash == std::string::npos ? part + "/0" : part))
            throw UsageError("expected predicates, as in p,q/2");
        settings.extrema.push_back({std::string(after_blanks(part.substr(0, slash))), std::nullopt, maximal});
        if (slash != std::string::npos) settings.extrema.back().arity = number<std::uint8_t>(part.substr(slash + 1));
    }
}

}  // namespace

void add_heuristic_options(std::vector<Option>& options, BvaspSettings& settings) {
    constexpr auto listed = Option::Listed::in_full_help;
    SolverOptions& solver = settings.solver;
    options.insert(
        options.end(),
        {
            {"minimal", 0, "[=PREDICATE,...]",
             "list an answer set for each minimal set of these, or of the shown, atoms",
             [&](auto& value) { add_extrema(settings, value, false); }, listed, true},
            {"maximal", 0, "[=PREDICATE,...]", "likewise with a maximal set",
             [&](auto& value) { add_extrema(settings, value, true); }, listed, true},
            {"heuristic", 0, "=Domain", "obey #heuristic", [&](auto& value) { set_heuristic(settings, value); }},
            {"dom-mod", 0, "=MODIFIER[,PICK]", "with that, a heuristic for atoms that have none, as in false,show",
             [&](auto& value) { set_default_heuristic(solver, value); }},
            {"sign-def", 0, "=asp|pos|neg|rnd", "the value that a decision gives; rnd follows --seed",
             [&](auto& value) {
                 solver.sign = choice<DefaultSign>(value, {{"asp", DefaultSign::automatic},
                                                           {"pos", DefaultSign::positive},
                                                           {"neg", DefaultSign::negative},
                                                           {"rnd", DefaultSign::random},
                                                           {"0", DefaultSign::automatic},
                                                           {"1", DefaultSign::positive},
                                                           {"2", DefaultSign::negative},
                                                           {"3", DefaultSign::random}});
             }},
            {"rand-freq", 0, "=SHARE", "decide on a random atom this often, from 0 to 1",
             [&](auto& value) { solver.random_decisions = share_of(value); }},
        });
}

}  // namespace bvasp::app
