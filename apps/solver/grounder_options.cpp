// The options of clingo that are meant for its grounder.
#include <algorithm>

#include "solver/options.hpp"

namespace bvasp::app {

bool is_signature(std::string_view text) {
    constexpr std::string_view digits = "0123456789";
    auto const in_name = [](unsigned char letter) {
        return std::isalnum(letter) != 0 || letter == '_' || letter == '\'';
    };
    text = after_blanks(text);
    if (text.starts_with('-')) text.remove_prefix(1);
    std::size_t const slash = text.find('/');
    if (slash == std::string_view::npos || slash + 1 == text.size()) return false;
    auto const first = static_cast<unsigned char>(text[text.find_first_not_of("_'")]);
    return std::islower(first) != 0 && std::ranges::all_of(text.substr(0, slash), in_name) &&
           text.find_first_not_of(digits, slash + 1) == std::string_view::npos;
}

namespace {

void set_format(Grounding& grounding, std::string const& text) {
    if (!grounding.format.empty()) throw UsageError("--text and --output cannot be combined");
    grounding.format = choice<std::string>(
        text, {{"intermediate", "intermediate"}, {"text", "text"}, {"reify", "reify"}, {"smodels", "smodels"}});
}

}  // namespace

void add_grounder_options(std::vector<Option>& options, BvaspSettings& settings) {
    using Mode = Grounding::Mode;
    using Facts = Grounding::Facts;
    constexpr auto unlisted = Option::Listed::nowhere;
    Grounding& grounding = settings.grounding;
    auto const pass_on = [&settings](std::string const& flag) {
        return [&settings, flag](std::string const& value) {
            settings.basics.input.grounder_options.push_back(flag + value);
        };
    };
    options.insert(
        options.end(),
        {
            {"text", 0, "", "only ground, and print the rules as text", [&](auto&) { set_format(grounding, "text"); }},
            {"output", 'o', "=intermediate|text|reify|smodels", "only ground, and print the program in this format",
             [&](auto& value) { set_format(grounding, value); }},
            {"mode", 0, "=clingo|clasp|gringo", "with gringo, only ground",
             [&](auto& value) {
                 grounding.mode =
                     choice<Mode>(value, {{"clingo", Mode::solve}, {"clasp", Mode::solve}, {"gringo", Mode::ground}});
             }},
            {"show-preds", 0, "=NAME/ARITY,...", "show these predicates, as #show does",
             [pass = pass_on("--show-preds=")](auto& value) {
                 if (!std::ranges::all_of(split(value, ','), is_signature))
                     throw UsageError("expected signatures, as in p/1,-q/2");
                 pass(value);
             }},
            {"preserve-facts", 0, "=none|body|symtab|all", "keep facts in rule bodies, or in output statements",
             [&](auto& value) {
                 grounding.facts = choice<Facts>(
                     value, {{"none", {}}, {"body", {true, false}}, {"symtab", {false, true}}, {"all", {true, true}}});
             }},
            {"output-debug", 0, "=X", "", pass_on("--output-debug="), unlisted},
            {"reify-sccs", 0, "", "", pass_on("--reify-sccs"), unlisted},
            {"reify-steps", 0, "", "", pass_on("--reify-steps"), unlisted},
        });
}

void settle_grounder_options(BvaspSettings& settings) {
    Grounding& grounding = settings.grounding;
    std::vector<std::string>& options = settings.basics.input.grounder_options;
    if (!grounding.format.empty()) {
        if (grounding.mode == Grounding::Mode::solve)
            throw UsageError("--text and --output go only with --mode=gringo");
        grounding.mode = Grounding::Mode::ground;
        options.push_back("--output=" + grounding.format);
    }
    // Grounders before 5.7 know only --keep-facts. That is enough unless output statements are to be printed.
    if (grounding.facts.in_outputs && grounding.mode == Grounding::Mode::ground && grounding.format != "text") {
        options.emplace_back(grounding.facts.in_bodies ? "--preserve-facts=all" : "--preserve-facts=symtab");
    } else if (grounding.facts.in_bodies && std::ranges::find(options, "--keep-facts") == options.end()) {
        options.emplace_back("--keep-facts");
    }
}

}  // namespace bvasp::app
