// The options for counts, samples, answer sets far apart, and a start from an earlier one.
#include "solver/options.hpp"

namespace bvasp::app {
namespace {

std::uint64_t at_least_one(std::string const& text) {
    auto const count = number<std::uint64_t>(text);
    if (count == 0) throw UsageError("expected at least 1");
    return count;
}

}  // namespace

void add_survey_options(std::vector<Option>& options, BvaspSettings& settings) {
    constexpr auto first = Option::Listed::in_short_help;
    constexpr auto listed = Option::Listed::in_full_help;
    constexpr int above_the_usual = 1'000'000;
    Query& query = settings.query;
    options.insert(
        options.end(),
        {
            {"count", 0, "", "count the answer sets, without listing them", [&](auto&) { query.count = true; }, first,
             false, 2},
            {"shares", 0, "", "count them, and for each shown atom those that have it",
             [&](auto&) { query.count = query.shares = true; }, listed, false, 2},
            {"sample", 0, "=N", "draw N answer sets, each with the same chance, by --seed",
             [&](auto& value) { query.samples = at_least_one(value); }, listed, false, 2},
            {"diverse", 0, "=N", "list N answer sets that are far apart",
             [&](auto& value) { query.diverse = at_least_one(value); }, listed, false, 2},
            {"start-from", 0, "=FILE", "start at the last answer set in an earlier output, even if it no longer fits",
             [&](auto& value) { settings.start_from = output_path(value); }, listed, false, 2},
            {"fewest-changes", 0, "[=PRIORITY]",
             "with that, each shown atom that changes costs 1, by default at 1000000",
             [&](auto& value) { settings.priority_of_changes = value.empty() ? above_the_usual : number<int>(value); },
             listed, false, 2},
        });
}

}  // namespace bvasp::app
