#include "solver/earlier_answer.hpp"

#include <nlohmann/json.hpp>

#include "base/fail.hpp"
#include "common/command_line.hpp"
#include "input/file.hpp"
#include "session/access.hpp"
#include "syntax/lexer.hpp"

namespace bvasp::app {
namespace {

// Blanks and full stops part the terms, but not within parentheses. Comments are left out.
std::vector<std::string> terms_in(std::string_view text, std::string const& name) {
    std::vector<std::string> terms(1);
    int depth = 0;
    while (!text.empty()) {
        char const letter = text[0];
        std::size_t length = letter == '"' ? syntax::string_length(text) : 1;
        if (letter == '%') length = text.starts_with("%*") ? text.find("*%") + 2 : text.find('\n');
        depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
        if (length == 0 || depth < 0 || letter == ':' || letter == ';' || letter == '{' || text.starts_with(".."))
            core::fail("{} has more than plain atoms, at: {}", name,
                       text.substr(0, std::min<std::size_t>(text.find('\n'), 40)));
        if (letter != '%' && letter != '.' && std::isspace(static_cast<unsigned char>(letter)) == 0) {
            terms.back() += text.substr(0, length);
        } else if (depth == 0 && !terms.back().empty()) {
            terms.emplace_back();
        }
        text.remove_prefix(std::min(length, text.size()));
    }
    if (depth > 0) core::fail("{} ends within the atom {}", name, terms.back());
    std::erase(terms, "");
    return terms;
}

std::optional<std::vector<std::string>> last_witness(std::string const& text, std::string const& name) try {
    std::optional<std::vector<std::string>> last;
    nlohmann::json const report = nlohmann::json::parse(text);
    for (nlohmann::json const& call : report.at("Call")) {
        for (nlohmann::json const& witness : call.value("Witnesses", nlohmann::json::array())) {
            if (witness.contains("Value")) last = witness.at("Value").get<std::vector<std::string>>();
        }
    }
    return last;
} catch (nlohmann::json::exception const& error) {
    core::fail("{} is no JSON output of a solver: {}", name, error.what());
}

bool is_solver_output(std::vector<std::string> const& lines) {
    constexpr auto openings =
        std::to_array<std::string_view>({"Reading from", "Answer:", "ANSWER", "SATISFIABLE", "UNSATISFIABLE", "UNKNOWN",
                                         "OPTIMUM", "INCONSISTENT", "Optimization:"});
    return std::ranges::any_of(lines, [&](std::string const& line) {
        return std::ranges::any_of(openings, [&](std::string_view opening) { return line.starts_with(opening); });
    });
}

// A solver's own lines start with a capital, which no atom does. An answer set reaches from its heading to the next
// such line. Without headings, as with -V0, it is one line.
std::optional<std::string> last_answer(std::vector<std::string> const& lines) {
    std::optional<std::string> last;
    bool has_headings = false;
    bool goes_on = false;
    for (std::string const& line : lines) {
        if (line.starts_with("Reading from")) {
            last.reset();  // The line before has the solver's name.
            has_headings = true;
        } else if (line.starts_with("Answer:") || line.starts_with("ANSWER")) {
            last = "";
            has_headings = goes_on = true;
        } else if (!line.empty() && std::isupper(static_cast<unsigned char>(line[0])) != 0) {
            goes_on = line.starts_with("Assignment:");
        } else if (goes_on) {
            last = last.value_or("") + line + '\n';
            goes_on = has_headings;
        } else if (!has_headings && line.find_first_not_of(" %\r") == 0) {
            last = line + '\n';
        }
    }
    return last;
}

}  // namespace

EarlierAnswer::EarlierAnswer(std::string const& path) {
    core::Stop const stop;
    core::File const file = core::open_file(path, stop);
    std::string const text = file.text->read_all();
    if (core::trimmed(text).empty()) core::fail("{} is empty", file.name);
    std::optional<std::vector<std::string>> terms;
    if (core::trimmed(text).starts_with('{')) {
        terms = last_witness(text, file.name);
    } else if (auto const lines = split(text, '\n');
               auto const answer = is_solver_output(lines) ? last_answer(lines) : text) {
        terms = terms_in(*answer, file.name);
    }
    if (!terms) core::fail("{} has no answer set to start from", file.name);
    for (std::string const& term : *terms) add(term);
}

// A value is written as x=3, dl(x,3) or __csp(x,3).
void EarlierAnswer::add(std::string const& term) {
    bool const is_wrapped = (term.starts_with("dl(") || term.starts_with("__csp(")) && term.ends_with(')');
    std::size_t const start = is_wrapped ? term.find('(') + 1 : 0;
    std::size_t const middle = term.rfind(is_wrapped ? ',' : '=');
    auto const value = middle == std::string::npos
                           ? std::nullopt
                           : read_number<Weight>(term.substr(middle + 1, term.size() - middle - (is_wrapped ? 2 : 1)));
    if (value) values_.emplace_back(term.substr(start, middle - start), *value);
    if (!value && !term.starts_with("__csp_cost(")) atoms_.insert(term);
}

void EarlierAnswer::catch_up(Builder& program, std::optional<int> priority, Query& query) {
    core::Program& own = core::Access::edit(program);
    std::vector<WeightedLiteral> changes;
    for (auto const& [text, conditions] : own.outputs.by_text(std::exchange(outputs_, own.outputs.size()))) {
        bool const held = atoms_.contains(text);
        matched_ = std::min(matched_ + (held ? 1 : 0), atoms_.size());
        if (conditions[0].empty() && (held || !priority)) continue;
        core::Literal const shown = own.literal_for(conditions);
        (held ? true_literals_ : false_literals_).push_back((shown ^ !held).to_int());
        changes.push_back({(shown ^ held).to_int(), 1});
    }
    if (priority) program.add_minimize(*priority, changes);
    query.start = true_literals_;
    query.start.insert(query.start.end(), false_literals_.begin(), false_literals_.end());
    query.start_values = values_;
}

}  // namespace bvasp::app
