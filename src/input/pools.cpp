#include "input/pools.hpp"

#include <utility>

#include "input/tokens.hpp"

namespace bvasp::core {
namespace {

/// What has been read inside one pair of brackets.
struct Bracket {
    std::vector<std::string> earlier{};    // The alternatives before the last semicolon.
    std::vector<std::string> current{""};  // Those since then, which may still grow.

    void append(std::string_view text) {
        for (std::string& one : current) one += text;
    }
    void append_each(std::vector<std::string> const& endings) {
        if (endings.size() == 1) return append(endings[0]);
        for (std::string const& beginning : std::exchange(current, {})) {
            for (std::string const& ending : endings) current.push_back(beginning + ending);
        }
    }
    void end_alternative() {
        for (std::string& one : std::exchange(current, {""})) earlier.push_back(std::move(one));
    }
};

void close_innermost(std::vector<Bracket>& open) {
    Bracket inner = std::move(open.back());
    open.pop_back();
    inner.end_alternative();
    open.back().append_each(inner.earlier);
}

// Calls `visit` with each token, and with a blank if something was left out before it.
template <class Visit>
void for_spaced_tokens(std::string_view text, Visit visit) {
    Tokens tokens(text);
    std::size_t end = tokens.place(tokens.peek());
    for (std::string_view token = tokens.next(); !token.empty(); token = tokens.next()) {
        visit(tokens.place(token) > end ? " " : "", token);
        end = tokens.place(token) + token.size();
    }
}

}  // namespace

std::string on_one_line(std::string_view text) {
    std::string line;
    for_spaced_tokens(text, [&](std::string_view blank, std::string_view token) { line.append(blank).append(token); });
    return line;
}

std::vector<std::string> unpool(std::string_view text) {
    std::vector<Bracket> open(1);
    Nesting nesting;
    for_spaced_tokens(text, [&](std::string_view blank, std::string_view token) {
        int const change = nesting.take(token);
        if (token == ";") return open.back().end_alternative();
        if (change < 0 && open.size() > 1) close_innermost(open);
        open.back().append(std::string(blank).append(token));
        if (change > 0) open.emplace_back();
    });
    while (open.size() > 1) close_innermost(open);  // The grounder will report the missing bracket.
    open[0].end_alternative();
    return std::move(open[0].earlier);
}

}  // namespace bvasp::core
