// Witnesses are written as they come, so the frame around them is text, and only the pieces are JSON values.
#include <cmath>
#include <utility>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "bvasp/bvasp.hpp"
#include "solver/findings_json.hpp"
#include "solver/layout.hpp"

namespace bvasp::app {
namespace {

using Json = nlohmann::ordered_json;

std::string indented(std::string_view json, std::size_t depth) {
    std::string text;
    for (char const letter : json) {
        text += letter;
        if (letter == '\n') text.append(2 * depth, ' ');
    }
    return text;
}

// Bytes that are no UTF-8 become U+FFFD, since JSON cannot hold them.
std::string dump(Json const& value) { return value.dump(2, ' ', false, Json::error_handler_t::replace); }

std::string dumped_member(std::string_view key, std::string_view json) {
    return fmt::format(",\n  \"{}\": {}", key, indented(json, 1));
}

std::string member(std::string_view key, Json const& value) { return dumped_member(key, dump(value)); }

Json consequences(std::pair<std::size_t, std::size_t> counts) {
    return {{"True", counts.first}, {"Open", counts.second - counts.first}};
}

double rounded(double seconds) { return std::round(seconds * 1000) / 1000; }

// A count may be beyond any number that the library has, so it goes in as a string, and then loses its quotes.
std::string models(Summary const& summary) {
    auto const settled = [](bool known) { return known ? "yes" : "unknown"; };
    Json value{{"Number", summary.number_of_models()}, {"More", summary.has_more_models() ? "yes" : "no"}};
    if (summary.result.least_distance) value["Distance"] = *summary.result.least_distance;
    if (summary.reasoning != Reasoning::answer_sets && summary.result.verdict == Verdict::satisfiable) {
        value[summary.reasoning == Reasoning::brave ? "Brave" : "Cautious"] = settled(summary.result.exhausted);
        value["Consequences"] = consequences(summary.consequences);
    }
    if (!summary.costs.empty()) {
        value["Optimum"] = settled(summary.result.optimum);
        value["Optimal"] =
            std::max<std::uint64_t>(summary.optimal_models, summary.result.optimum && summary.optimizing ? 1 : 0);
        value["Costs"] = summary.costs;
    }
    std::string text = dump(value);
    std::size_t const quote = text.find('"', text.find(':'));
    return text.erase(text.find('"', quote + 1), 1).erase(quote, 1);
}

std::string shares(Result const& result) {
    std::string text;
    for (auto const& [name, count] : result.shares)
        text += fmt::format("{}\n  {}: {}", text.empty() ? "{" : ",", dump(name), count);
    return text + "\n}";
}

Json statistics(Progress const& progress) {
    Json value{{"Conflicts", progress.conflicts}, {"Rounds", progress.rounds}, {"Phases", Json::object()}};
    for (Phase const& phase : progress.phases) {
        Json& entry = value["Phases"][phase.name];
        entry["seconds"] = rounded(phase.seconds);
        for (auto const& [name, size] : phase.sizes) entry[name] = size;
    }
    return value;
}

class JsonLayout final : public Layout {
public:
    explicit JsonLayout(Style const& style) : style_(style) {}

    std::string begin(std::vector<std::string> const& inputs) override {
        return fmt::format("{{\n  \"Solver\": \"bvasp version {}\"{},\n  \"Call\": [{}", version(),
                           member("Input", inputs), begin_call(0));
    }

    std::string begin_step(double seconds) override {
        return std::exchange(first_step_, false) ? "" : end_call(seconds) + "," + begin_call(seconds);
    }

    std::string witness(Witness const& witness) override {
        Json value{{"Time", rounded(witness.seconds)}};
        if (witness.atoms) {
            value["Value"] = *witness.atoms;
            for (std::string const& atom : witness.assignment.as_atoms()) value["Value"].push_back(atom);
        }
        if (witness.consequences) value["Consequences"] = consequences(*witness.consequences);
        if (!witness.costs.empty()) value["Costs"] = witness.costs;
        std::string text =
            fmt::format(",{}\n        {}", has_witness_ ? "" : "\n      \"Witnesses\": [", indented(dump(value), 4));
        has_witness_ = true;
        return text;
    }

    std::string explanation(Explanation const& /*so_far*/) override { return ""; }
    std::string profile(GroundingProfile const& /*profile*/) override { return ""; }

    std::string end(Summary const& summary) override {
        std::string text = end_call(summary.total_seconds) + "\n  ]" + member("Result", summary.verdict());
        if (summary.profile) text += dumped_member("Profile", json_text(*summary.profile));
        if (summary.explanation) text += dumped_member("Explanation", json_text(*summary.explanation));
        if (!summary.result.shares.empty()) text += dumped_member("Shares", shares(summary.result));
        if (style_.verbosity == 0 && !style_.statistics && !summary.counting && !summary.result.least_distance)
            return text + "\n}\n";
        if (summary.ending != Summary::Ending::in_order) {
            text += member(summary.ending == Summary::Ending::signal ? "INTERRUPTED" : "TIME LIMIT", 1);
        }
        text += dumped_member("Models", models(summary));
        if (!summary.open_lower().empty())
            text += member("Bounds", {{"Lower", summary.open_lower()}, {"Upper", summary.costs}});
        text += member("Calls", summary.calls);
        text += member("Time", {{"Total", rounded(summary.total_seconds)},
                                {"Solve", rounded(summary.solving_seconds)},
                                {"Model", rounded(summary.first_model_seconds)},
                                {"Unsat", rounded(summary.unsat_seconds)},
                                {"CPU", rounded(summary.cpu_seconds)}});
        if (summary.threads > 1) text += member("Threads", summary.threads);
        if (style_.statistics) text += member("Stats", statistics(summary.progress));
        return text + "\n}\n";
    }

private:
    static std::string begin_call(double seconds) {
        return fmt::format("\n    {{\n      \"Start\": {:.3f}", rounded(seconds));
    }

    std::string end_call(double seconds) {
        return fmt::format("{},\n      \"Stop\": {:.3f}\n    }}", std::exchange(has_witness_, false) ? "\n      ]" : "",
                           rounded(seconds));
    }

    Style const& style_;
    bool first_step_ = true;
    bool has_witness_ = false;
};

}  // namespace

std::unique_ptr<Layout> make_json_layout(Style const& style) { return std::make_unique<JsonLayout>(style); }

}  // namespace bvasp::app
