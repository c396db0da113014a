#include "explain/wording.hpp"

#include <limits>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "explain/folding.hpp"
#include "syntax/lexer.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t most_statements = 12;

std::string counted(std::uint64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

// A string in the program may hold any bytes, and none of them may steer the terminal.
std::string printable(std::string_view text, std::size_t longest = std::string_view::npos) {
    std::string shown;
    for (char const letter : text) {
        auto const byte = static_cast<unsigned char>(letter);
        bool const continues_a_letter = (byte & 0xC0U) == 0x80U;
        if (shown.size() >= longest && !continues_a_letter) return shown + " ...";
        shown += byte < ' ' || byte == 0x7F ? fmt::format("\\x{:02x}", byte) : std::string(1, letter);
    }
    return shown;
}

std::string place_text(Statement const& statement) {
    return statement.file.empty() ? "" : fmt::format("{}:{}: ", printable(statement.file), statement.line);
}

std::string quotation(Statement const& statement, std::size_t longest = 200) {
    return place_text(statement) + printable(syntax::on_one_line(statement.text), longest);
}

std::string_view remark_on(Instances const& instances) {
    if (instances.rewritten) return "  (rewritten, so an instance stands for many)";
    switch (instances.kind) {
        case Instances::Kind::bounds: return "  (its bounds)";
        case Instances::Kind::edge: return "  (edges may form no cycle)";
        case Instances::Kind::negation: return "  (implied by classical negation)";
        case Instances::Kind::odd_loop: return "  (on a loop through an odd number of negations)";
        default: return "";
    }
}

std::string remark_on(GroundingProfile::Entry const& entry) {
    if (entry.under_way) return "  (under way)";
    if (entry.held_back)
        return fmt::format("  (held back, in the place of about {:.0f} rules)", entry.rules_as_written);
    return entry.rules_as_written > 0 ? fmt::format("  (rewritten, from about {:.0f} rules)", entry.rules_as_written)
                                      : "";
}

std::string listing(std::vector<Instances> const& all) {
    constexpr std::size_t longest_line = 300;
    std::size_t const lines_each = all.size() <= 3 ? 4 : all.size() <= 6 ? 2 : 1;
    std::string text;
    for (std::size_t i = 0; i < std::min(all.size(), most_statements); ++i) {
        text += fmt::format("  {}{}\n", quotation(all[i].statement), remark_on(all[i]));
        for (std::string const& line : fold(all[i], lines_each))
            text += fmt::format("      {}\n", printable(line, longest_line));
    }
    if (all.size() <= most_statements) return text;
    return text + fmt::format("  and {} more; --outf=2 lists all\n", all.size() - most_statements);
}

std::string clash_text(Explanation const& told) {
    if (told.verdict != Verdict::unsatisfiable) return "";
    std::string const subject = told.why_not.empty() ? "No answer set" : "No answer set has " + printable(told.why_not);
    std::size_t const count = instance_count(told.clash);
    std::string text;
    if (count == 1 && told.minimal) {
        text = fmt::format("{}. This instance alone is to blame (minimal):\n", subject);
    } else if (count > 0) {
        text = fmt::format("{}. {} of {} {} ({}):\n", subject, counted(count, "instance"),
                           counted(told.clash.size(), "statement"), count == 1 ? "clashes" : "clash",
                           told.minimal ? "minimal" : "not known to be minimal");
    } else if (told.minimal) {
        text = fmt::format("{}, even without all constraints and bounds.\n", subject);
    }
    text += listing(told.clash);
    for (std::size_t i = 0; i < std::min(told.notes.size(), most_statements); ++i) {
        Note const& note = told.notes[i];
        text += fmt::format("Note: {}\n", note.text);
        if (!note.statement.file.empty()) text += fmt::format("  {}\n", quotation(note.statement));
    }
    return text;
}

std::string miss_text(Explanation const& told) {
    if (!told.nearest_miss) return "";
    return fmt::format(
        "The nearest miss breaks {} ({}):\n{}", counted(instance_count(told.nearest_miss->broken), "instance"),
        told.nearest_miss->fewest ? "the fewest" : "not known to be the fewest", listing(told.nearest_miss->broken));
}

std::string shares_text(std::vector<CostShare> const& shares) {
    std::string text;
    for (auto first = shares.begin(); first != shares.end();) {
        auto const last =
            std::find_if(first, shares.end(), [&](auto const& one) { return one.priority != first->priority; });
        bool const is_integer = first->priority == std::numeric_limits<int>::max();
        Weight total = 0;
        std::string lines;
        std::size_t listed = 0;
        for (auto one = first; one != last; ++one) {
            total += one->cost;
            if (one->tuples == 0 || ++listed > most_statements || one->statement.file.empty()) continue;
            lines += fmt::format("  {:8}  {}{}\n", one->cost, quotation(one->statement),
                                 is_integer ? "" : "  (" + counted(one->tuples, "tuple") + ")");
        }
        if (listed > most_statements) lines += fmt::format("  and {} more\n", listed - most_statements);
        text += fmt::format("  {}: {}\n{}", is_integer ? "integer objective" : fmt::format("level {}", first->priority),
                            total, lines);
        first = last;
    }
    return text;
}

std::string costs_text(Explanation const& told) {
    if (told.verdict != Verdict::satisfiable) return "";
    std::string const with = told.why_not.empty() ? "" : " with " + printable(told.why_not);
    if (told.costs.empty()) return fmt::format("There is an answer set{}, and no costs are to be explained.\n", with);
    std::string text = fmt::format("The best answer set{}{} costs {}:\n{}", with, told.optimum ? "" : " found so far",
                                   fmt::join(told.costs, " "), shares_text(told.shares));
    if (told.unrestricted_optimum == told.costs) text += "No answer set without that atom is better.\n";
    if (told.unrestricted_optimum && told.unrestricted_optimum != told.costs)
        text += fmt::format("Without that atom, the best costs {}.\n", fmt::join(*told.unrestricted_optimum, " "));
    return text;
}

}  // namespace

std::size_t instance_count(std::vector<Instances> const& all) {
    std::size_t count = 0;
    for (Instances const& one : all) count += one.count;
    return count;
}

Sections sections_of(Explanation const& explanation) {
    return {clash_text(explanation), miss_text(explanation), costs_text(explanation)};
}

// Beside the first, it lists any statement with few rules but a large part of the literals or the time.
std::string text_of(GroundingProfile const& profile) {
    constexpr std::size_t first_listed = 10;
    constexpr std::size_t longest_quotation = 120;
    constexpr double large_part = 0.1;
    constexpr double noticeable_seconds = 0.1;
    GroundingProfile::Entry total;
    for (GroundingProfile::Entry const& entry : profile.entries) {
        total.rules += entry.rules;
        total.literals += entry.literals;
        total.seconds += entry.seconds;
    }
    std::string text = fmt::format("Grounding {}: {} and {}\n{:>11} {:>11} {:>8}\n",
                                   profile.complete ? "profile" : "profile, cut short", counted(total.rules, "rule"),
                                   counted(profile.facts, "fact"), "rules", "literals", "seconds");
    std::size_t listed = 0;
    GroundingProfile::Entry rest;
    std::size_t unlisted = 0;
    for (GroundingProfile::Entry const& entry : profile.entries) {
        bool const stands_out =
            entry.rules_as_written > static_cast<double>(total.rules) || entry.held_back || entry.under_way ||
            static_cast<double>(entry.literals) > large_part * static_cast<double>(total.literals) ||
            entry.seconds > std::max(large_part * total.seconds, noticeable_seconds);
        if (!stands_out && (entry.rules == 0 || listed >= first_listed)) {
            rest.rules += entry.rules;
            rest.literals += entry.literals;
            rest.seconds += entry.seconds;
            ++unlisted;
            continue;
        }
        ++listed;
        text += fmt::format("{:11} {:11} {:8.2f}  {}{}\n", entry.rules, entry.literals, entry.seconds,
                            quotation(entry.statement, longest_quotation), remark_on(entry));
    }
    if (unlisted == 0) return text;
    return text + fmt::format("{:11} {:11} {:8.2f}  {}\n", rest.rules, rest.literals, rest.seconds,
                              counted(unlisted, "other statement"));
}

}  // namespace bvasp::core
