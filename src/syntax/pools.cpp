#include "syntax/pools.hpp"

#include "syntax/lexer.hpp"

namespace bvasp::syntax {
namespace {

bool is_pool(Node const& node) {
    return node.parts.size() > 1 && (node.kind == Kind::function || node.kind == Kind::call ||
                                     node.kind == Kind::parentheses || node.kind == Kind::absolute);
}

// The tokens between two parts, with blanks that keep them apart from the parts.
std::string between(char const* start, char const* end) { return " " + on_one_line({start, end}) + " "; }

char const* end_of(Node const& node) { return node.text.data() + node.text.size(); }

}  // namespace

bool has_pool(Node const& node) {
    bool found = false;
    walk(node, [&](Node const& part) { return !(found = found || is_pool(part)); });
    return found;
}

std::vector<std::string> unpool(Node const& node) {  // NOLINT(misc-no-recursion): the parser bounds the depth
    if (!has_pool(node)) return {on_one_line(node.text)};
    std::vector<std::string> texts{between(node.text.data(), node[0].text.data())};
    auto const append_each = [&](std::vector<std::string> const& endings, std::string const& after) {
        std::vector<std::string> longer;
        for (std::string const& beginning : texts) {
            for (std::string const& ending : endings) longer.emplace_back(beginning).append(ending).append(after);
        }
        texts = std::move(longer);
    };
    std::vector<std::string> choices;
    for (std::size_t i = 0; i < node.parts.size(); ++i) {
        bool const is_last = i + 1 == node.parts.size();
        for (std::string& text : unpool(node[i])) choices.push_back(std::move(text));
        if (is_pool(node) && !is_last) continue;
        append_each(choices, between(end_of(node[i]), is_last ? end_of(node) : node[i + 1].text.data()));
        choices.clear();
    }
    return texts;
}

}  // namespace bvasp::syntax
