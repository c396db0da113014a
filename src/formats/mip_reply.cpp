#include "formats/mip_reply.hpp"

#include <charconv>
#include <cmath>
#include <sstream>

#include "base/fail.hpp"
#include "formats/scanner.hpp"

namespace bvasp::core {
namespace {

enum class Writer { cbc, highs, gurobi };

bool has(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

std::string_view first_line(std::string_view text) { return trimmed(text.substr(0, text.find_first_of("\r\n"))); }

// What follows the marker, up to the end of its line or of the next line that is not blank.
std::string_view line_after(std::string_view text, std::string_view marker) {
    std::size_t const at = text.find(marker);
    if (at == std::string_view::npos) return {};
    text.remove_prefix(at + marker.size());
    return first_line(text.substr(std::min(text.size(), text.find_first_not_of(" \t\r\n"))));
}

std::optional<double> number_after(std::string_view text, std::string_view marker) {
    std::istringstream line{std::string(line_after(text, marker))};
    double number = 0;
    return line >> number ? std::optional(number) : std::nullopt;
}

std::optional<Writer> writer_of(std::string_view first) {
    if (has(first, " - objective value")) return Writer::cbc;
    if (first.starts_with("Model status")) return Writer::highs;
    if (first.starts_with("# Objective value") || first.starts_with("# Solution for model")) return Writer::gurobi;
    return std::nullopt;
}

[[noreturn]] void fail_as_cut(std::string_view name) {
    fail("{}: the solution was cut short, or belongs to another translation", name);
}

// CBC says so if it has stopped "within gap tolerance".
Reply status_of_cbc(std::string_view line) {
    if (line.starts_with("Infeasible") || line.starts_with("Integer infeasible"))
        return {Verdict::unsatisfiable, false, {}};
    if (line.starts_with("Optimal")) return {Verdict::satisfiable, !has(line, "gap"), {}};
    bool const solved = line.starts_with("Stopped") && !has(line, "no integer solution");
    return {solved ? Verdict::satisfiable : Verdict::unknown, false, {}};
}

// HiGHS also writes "Optimal" when it stops within its gap. Costs are integers, so only a gap below 1 proves the
// optimum. Older versions write no bound, and then we assume their default gap.
bool highs_has_closed_the_gap(std::string_view text) {
    constexpr double default_relative_gap = 1e-4;
    constexpr double largest_closed_gap = 0.99;
    auto const objective = number_after(text, "Objective ");
    if (!objective) return false;
    if (!has(text, "Objective_bound")) return std::abs(*objective) * default_relative_gap < largest_closed_gap;
    auto const bound = number_after(text, "Objective_bound");
    return bound && *objective - *bound < largest_closed_gap;
}

Reply status_of_highs(std::string_view text, std::string_view name) {
    std::string_view const status = line_after(text, "Model status");
    if (status == "Infeasible") return {Verdict::unsatisfiable, false, {}};
    std::string_view const primal = line_after(text, "# Primal solution values");
    if (primal == "None" || primal == "Infeasible") return {};
    if (primal != "Feasible" || !has(text, "# Rows")) fail_as_cut(name);
    return {Verdict::satisfiable, status == "Optimal" && highs_has_closed_the_gap(text), {}};
}

// Gurobi writes a file only for a solution, and does not say whether that is optimal.
Reply status_of(Writer writer, std::string_view text, std::string_view name) {
    if (writer == Writer::gurobi) return {Verdict::satisfiable, false, {}};
    return writer == Writer::cbc ? status_of_cbc(first_line(text)) : status_of_highs(text, name);
}

// N for the column aN, and else 0.
std::size_t atom_of(std::string_view column) {
    std::size_t atom = 0;
    bool const is_atom =
        column[0] == 'a' && std::from_chars(column.begin() + 1, column.end(), atom).ptr == column.end();
    return is_atom ? atom : 0;
}

}  // namespace

std::optional<Reply> read_mip_reply(std::string_view text, std::string_view name, std::size_t atoms) {
    constexpr double tolerance = 1e-4;
    auto const writer = writer_of(first_line(text));
    if (!writer) return std::nullopt;
    Reply reply = status_of(*writer, text, name);
    if (reply.verdict != Verdict::satisfiable) return reply;
    reply.model.reset(atoms + 1);
    std::istringstream words{std::string(text.substr(0, text.find("# Rows")))};
    std::size_t count = 0;
    bool has_one = false;
    bool awaits_last = false;  // The LP files of release 1.1 have neither `first` nor `last`.
    for (std::string word; words >> word;) {
        has_one = has_one || word == "one";
        if (word == "first" || word == "last") awaits_last = word == "first";
        std::size_t const atom = atom_of(word);
        if (atom == 0) continue;
        double value = 0;
        if (!(words >> value) && words.eof()) fail_as_cut(name);
        if (atom > atoms || !words || std::min(std::abs(value), std::abs(value - 1)) > tolerance)
            fail("{}: {} is no atom of this translation with the value 0 or 1", name, word);
        reply.model.set(Atom{static_cast<std::uint32_t>(atom)}, value > 0.5);
        ++count;
    }
    // CBC leaves out what is 0.
    if (!has_one || awaits_last || (*writer != Writer::cbc && count < atoms)) fail_as_cut(name);
    return reply;
}

}  // namespace bvasp::core
