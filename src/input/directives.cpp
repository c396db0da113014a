#include "input/directives.hpp"

#include <algorithm>

#include "formats/scanner.hpp"

namespace bvasp::core {

std::size_t after(std::string_view text, std::string_view closing, std::size_t at) {
    std::size_t const found = text.find(closing, at);
    return found == std::string_view::npos ? text.size() : found + closing.size();
}

// Block comments nest, and a line comment inside one hides its closing mark.
std::size_t after_comment(std::string_view text, std::size_t at) {
    int depth = 0;
    do {
        std::string_view const rest = text.substr(at);
        if (rest.starts_with("%*") || rest.starts_with("*%")) {
            depth += rest[0] == '%' ? 1 : -1;
            at += 2;
        } else {
            at = rest[0] == '%' ? after(text, "\n", at) : at + 1;
        }
    } while (depth > 0 && at < text.size());
    return at;
}

std::size_t after_string(std::string_view text, std::size_t at, std::string& content) {
    for (++at; at < text.size() && text[at] != '"' && text[at] != '\n'; ++at) {
        if (text[at] == '\\' && at + 1 < text.size()) ++at;
        content += text[at];
    }
    return std::min(at + 1, text.size());
}

namespace {

bool defines_main(std::string_view script) {
    for (std::size_t at = script.find("main"); at != std::string_view::npos; at = script.find("main", at + 1)) {
        std::size_t const line_start = script.find_last_of("\n)", at) + 1;
        std::string_view const before = script.substr(line_start, at - line_start);
        bool const global =
            before == "def " || (line_start > 0 && script[line_start - 1] == ')' && trimmed(before) == "def");
        if ((global || trimmed(before) == "function") && trimmed(script.substr(at + 4)).starts_with('(')) return true;
    }
    return false;
}

}  // namespace

Directives find_directives(std::string_view text) {
    Directives found;
    std::size_t at = 0;
    while (at < text.size()) {
        char const letter = text[at];
        std::string content;
        if (letter == '%') {
            at = after_comment(text, at);
        } else if (letter == '"') {
            at = after_string(text, at, content);
        } else if (letter == '#' && text.substr(at).starts_with("#script")) {
            std::size_t const end = after(text, "#end", at);
            std::string_view const opening = text.substr(at, after(text, ")", at) - at);
            found.scripts.insert(opening.find("lua") != std::string_view::npos ? Language::lua : Language::python);
            if (defines_main(text.substr(at, end - at)) && !found.main_line)
                found.main_line = 1 + std::ranges::count(text.substr(0, at), '\n');
            at = end;
        } else if (letter == '#' && text.substr(at).starts_with("#const")) {
            std::size_t const name = after(text, "#const", at);
            std::size_t const value = after(text, "=", at);
            if (value > name && trimmed(text.substr(name, value - name - 1)) == "istop")
                found.istop = text.substr(value, after(text, ".", value) - value);
            at = name;
        } else if (letter == '#' && text.substr(at).starts_with("#include")) {
            at = std::min(text.find_first_not_of(" \t\r\n", after(text, "#include", at)), text.size());
            found.incmode = found.incmode || text.substr(at).starts_with("<incmode>");
            if (!text.substr(at).starts_with('"')) continue;
            std::size_t const end = after_string(text, at, content);
            found.includes.push_back({at, end - at, content});
            at = end;
        } else {
            ++at;
        }
    }
    return found;
}

}  // namespace bvasp::core
