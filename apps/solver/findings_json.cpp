#include "solver/findings_json.hpp"

#include <array>
#include <cmath>

#include <nlohmann/json.hpp>

namespace bvasp::app {
namespace {

using nlohmann::ordered_json;

ordered_json json_at(Statement const& statement, ordered_json const& more) {
    ordered_json value = ordered_json::object();
    if (!statement.file.empty())
        value = {
            {"File", statement.file}, {"Line", statement.line}, {"Column", statement.column}, {"Text", statement.text}};
    value.update(more);
    return value;
}

ordered_json json_of(std::vector<Instances> const& all) {
    constexpr std::array kinds{"constraint", "bounds", "theory atom", "edge", "classical negation", "odd loop"};
    ordered_json list = ordered_json::array();
    for (Instances const& one : all) {
        list.push_back(json_at(one.statement, {{"Kind", kinds.at(static_cast<std::size_t>(one.kind))},
                                               {"Count", one.count},
                                               {"Variables", one.variables},
                                               {"Instances", one.values}}));
        if (one.rewritten) list.back()["Rewritten"] = true;
    }
    return list;
}

std::string dumped(ordered_json const& value) {
    return value.dump(2, ' ', false, ordered_json::error_handler_t::replace);
}

}  // namespace

std::string json_text(Explanation const& explanation) {
    ordered_json value = ordered_json::object();
    if (!explanation.why_not.empty()) value["WhyNot"] = explanation.why_not;
    if (explanation.verdict == Verdict::unsatisfiable) {
        value["Clash"] = json_of(explanation.clash);
        value["Minimal"] = explanation.minimal;
        if (auto const& miss = explanation.nearest_miss)
            value["NearestMiss"] = {
                {"Broken", json_of(miss->broken)}, {"Fewest", miss->fewest}, {"Value", miss->shown}};
        ordered_json& notes = value["Notes"] = ordered_json::array();
        for (Note const& note : explanation.notes) notes.push_back(json_at(note.statement, {{"Note", note.text}}));
    }
    if (explanation.verdict == Verdict::satisfiable) {
        value["Value"] = explanation.shown;
        value["Costs"] = explanation.costs;
        value["Optimum"] = explanation.optimum;
        ordered_json& shares = value["Shares"] = ordered_json::array();
        for (CostShare const& share : explanation.shares)
            shares.push_back(json_at(share.statement,
                                     {{"Priority", share.priority}, {"Cost", share.cost}, {"Tuples", share.tuples}}));
        if (explanation.unrestricted_optimum) value["UnrestrictedOptimum"] = *explanation.unrestricted_optimum;
    }
    return dumped(value);
}

std::string json_text(GroundingProfile const& profile) {
    ordered_json entries = ordered_json::array();
    for (GroundingProfile::Entry const& entry : profile.entries) {
        entries.push_back(json_at(entry.statement, {{"Rules", entry.rules},
                                                    {"Literals", entry.literals},
                                                    {"Seconds", std::round(entry.seconds * 1000) / 1000},
                                                    {"UnderWay", entry.under_way}}));
        if (entry.rules_as_written > 0) entries.back()["RulesAsWritten"] = std::round(entry.rules_as_written);
        if (entry.held_back) entries.back()["HeldBack"] = true;
    }
    return dumped({{"Complete", profile.complete}, {"Facts", profile.facts}, {"Statements", entries}});
}

}  // namespace bvasp::app
