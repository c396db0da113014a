#include "formats/mip_reply.hpp"

#include <charconv>
#include <cmath>
#include <sstream>

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

enum class Writer { cbc, highs, gurobi };

std::optional<Writer> writer_of(std::string_view first) {
    if (first.find(" - objective value") != std::string_view::npos) return Writer::cbc;
    if (first.starts_with("Model status")) return Writer::highs;
    if (first.starts_with("# Objective value") || first.starts_with("# Solution for model")) return Writer::gurobi;
    return std::nullopt;
}

// Gurobi writes a file only for a solution, and does not say whether that is optimal.
Reply status_of(Writer writer, std::string_view text) {
    if (writer == Writer::highs) text.remove_prefix(std::min(text.size() - 1, text.find('\n')) + 1);
    std::string_view const line = text.substr(0, text.find('\n'));
    auto const has = [](std::string_view where, std::string_view word) {
        return where.find(word) != std::string_view::npos;
    };
    if (line.starts_with("Infeasible") || line.starts_with("Integer infeasible"))
        return {Verdict::unsatisfiable, false, {}};
    bool const solved = writer == Writer::highs
                            ? has(text, "# Primal solution values\nFeasible")
                            : writer == Writer::gurobi || line.starts_with("Optimal") ||
                                  (line.starts_with("Stopped") && !has(line, "no integer solution"));
    return {solved ? Verdict::satisfiable : Verdict::unknown,
            solved && line.starts_with("Optimal") && !has(line, "gap"),
            {}};
}

}  // namespace

std::optional<Reply> read_mip_reply(std::string_view text, std::string_view name, std::size_t atoms) {
    constexpr double tolerance = 1e-4;
    auto const writer = writer_of(text.substr(0, text.find('\n')));
    if (!writer) return std::nullopt;
    Reply reply = status_of(*writer, text);
    if (reply.verdict != Verdict::satisfiable) return reply;
    reply.model.reset(atoms + 1);
    std::istringstream words{std::string(text.substr(0, std::min(text.find("# Rows"), text.find("# Dual"))))};
    std::size_t count = 0;
    bool is_ours = false;
    for (std::string word; words >> word;) {
        is_ours = is_ours || word == "one";
        std::size_t atom = 0;
        if (word[0] != 'a' ||
            std::from_chars(word.data() + 1, word.data() + word.size(), atom).ptr != word.data() + word.size() ||
            atom == 0)
            continue;
        double value = 0;
        if (atom > atoms || !(words >> value) || std::min(std::abs(value), std::abs(value - 1)) > tolerance)
            fail("{}: {} is no atom of this translation with the value 0 or 1", name, word);
        reply.model.set(Atom{static_cast<std::uint32_t>(atom)}, value > 0.5);
        ++count;
    }
    // CBC leaves out what is 0.
    if (!is_ours || (*writer != Writer::cbc && count < atoms))
        fail("{}: the solution was cut short, or belongs to another translation", name);
    return reply;
}

}  // namespace bvasp::core
