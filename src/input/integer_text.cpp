#include "input/integer_text.hpp"

#include <algorithm>
#include <array>
#include <set>

#include <fmt/format.h>

#include "input/pools.hpp"
#include "input/tokens.hpp"

namespace bvasp::core {

std::string_view const integer_theory = R"(#program base. #theory bvasp_integers {
    term { - : 4, unary; + : 4, unary; ** : 3, binary, right; * : 2, binary, left; / : 2, binary, left;
           \ : 2, binary, left; + : 1, binary, left; - : 1, binary, left; .. : 0, binary, left; @ : 0, binary, left };
    &__diff_h/0 : term, {<=,<,>=,>,=,!=}, term, head; &__diff_b/0 : term, {<=,<,>=,>,=,!=}, term, body;
    &__sum_h/0 : term, {<=,<,>=,>,=,!=}, term, head; &__sum_b/0 : term, {<=,<,>=,>,=,!=}, term, body;
    &__nsum_h/0 : term, {<=,<,>=,>,=,!=}, term, head; &__nsum_b/0 : term, {<=,<,>=,>,=,!=}, term, body;
    &dom/0 : term, {=}, term, head; &distinct/0 : term, head; &disjoint/0 : term, head;
    &minimize/0 : term, directive; &maximize/0 : term, directive; &show/0 : term, directive }.
)";

namespace {

constexpr std::array<std::string_view, 9> integer_atoms{"diff",     "sum",      "nsum",     "dom",     "show",
                                                        "distinct", "disjoint", "minimize", "maximize"};

bool is_variable(std::string_view token) {
    std::size_t const first = token.find_first_not_of("_'");
    return first != std::string_view::npos && std::isupper(static_cast<unsigned char>(token[first])) != 0;
}

/// Where the parts of an element `TERMS : CONDITION` are. Without a condition, its terms end at its end.
struct Element {
    std::size_t start = 0;
    std::size_t end_of_terms = 0;
    std::size_t end = 0;
    bool is_tuple = false;
    bool has_pool = false;
    bool is_last = false;
};

Element scan_element(Tokens& tokens) {
    std::size_t const start = tokens.place(tokens.peek());
    Element element{start, start, start};
    bool in_condition = false;
    Nesting nesting;
    for (std::string_view token = tokens.next(); !token.empty(); token = tokens.next()) {
        if (in_condition || token != "|") nesting.take(token);  // In a theory term, a bar is an operator.
        if (nesting.depth() < 0) break;
        if (nesting.depth() == 0 && token == ";") return element;
        in_condition = in_condition || (nesting.depth() == 0 && token == ":");
        element.is_tuple = element.is_tuple || (!in_condition && nesting.depth() == 0 && token == ",");
        element.has_pool = element.has_pool || (in_condition && token == ";");
        element.end = tokens.place(token) + token.size();
        if (!in_condition) element.end_of_terms = element.end;
    }
    element.is_last = true;
    return element;
}

// The further terms that keep the instances of an element apart from each other, and from those of other elements.
std::string marks_for(Element const& element, std::size_t position, std::string_view condition) {
    std::set<std::string_view> variables;
    Tokens tokens(condition);
    for (std::string_view token = tokens.next(); !token.empty(); token = tokens.next()) {
        if (is_variable(token)) variables.insert(token);
    }
    std::string marks = position > 0 || !variables.empty() ? fmt::format(",{}", position) : "";
    if (element.is_tuple) marks = fmt::format(",__position({})", position);  // Its own terms may look like marks.
    for (std::string_view const variable : variables) marks.append(",").append(variable);
    return marks;
}

// An element with a pool in its condition becomes one element for each alternative, all on its first line.
void mark_elements(Tokens& tokens, std::string_view text, IntegerText& found) {
    std::size_t position = 0;
    for (Element element; !element.is_last;) {
        element = scan_element(tokens);
        if (element.end_of_terms == element.start) continue;
        std::string_view const whole = text.substr(element.start, element.end - element.start);
        std::string_view const condition = whole.substr(element.end_of_terms - element.start);
        if (!element.has_pool) {
            std::string const marks = marks_for(element, position++, condition);
            if (!marks.empty()) found.edits.push_back({element.end_of_terms, 0, marks});
            continue;
        }
        std::string const terms = on_one_line(whole.substr(0, whole.size() - condition.size()));
        std::string copies;
        for (std::string const& alternative : unpool(condition)) {
            copies += fmt::format("{}{}{} {}", copies.empty() ? "" : "; ", terms,
                                  marks_for(element, position++, alternative), alternative);
        }
        copies.append(static_cast<std::size_t>(std::ranges::count(whole, '\n')), '\n');
        found.edits.push_back({element.start, whole.size(), copies});
    }
}

void scan_atom(Tokens& tokens, std::string_view text, bool in_head, IntegerText& found) {
    std::string_view const name = tokens.peek();
    if (std::ranges::count(integer_atoms, name) == 0) return;
    tokens.next();
    if (tokens.peek() != "{") return;
    tokens.next();
    (name == "diff" ? found.has_differences : found.has_others) = true;
    if (name == "diff" || name.ends_with("sum"))
        found.edits.push_back({tokens.place(name), name.size(), "__" + std::string(name) + (in_head ? "_h" : "_b")});
    if (name != "diff" && name != "dom" && name != "show") mark_elements(tokens, text, found);
}

void scan_definition(Tokens& tokens, std::string_view text, std::size_t start, IntegerText& found) {
    found.defines_theory = true;
    bool is_ours = false;
    std::string_view token;
    for (int depth = 0; !(token = tokens.next()).empty() && (depth > 0 || token != ".");) {
        depth += token == "{" ? 1 : token == "}" ? -1 : 0;
        std::string_view const name = token == "&" ? tokens.peek() : "";
        is_ours = is_ours || std::ranges::count(integer_atoms, name) > 0 || name == "__diff_h" || name == "__sum_h";
    }
    std::string blank(text.substr(start, tokens.place(token) + token.size() - start));
    std::ranges::replace_if(
        blank, [](char letter) { return letter != '\n'; }, ' ');
    if (is_ours) found.edits.push_back({start, blank.size(), blank});
}

}  // namespace

IntegerText scan_integer_atoms(std::string_view text) {
    IntegerText found;
    if (text.find('&') == std::string_view::npos && text.find("#theory") == std::string_view::npos) return found;
    Tokens tokens(text);
    bool starts_statement = true;
    for (std::string_view token = tokens.next(); !token.empty(); token = tokens.next()) {
        if (token == "&") scan_atom(tokens, text, starts_statement, found);
        if (token == "#theory") scan_definition(tokens, text, tokens.place(token), found);
        starts_statement = token == "." || token == "]" || token == "#theory";
    }
    return found;
}

void IntegerText::merge(IntegerText const& other) {
    has_differences = has_differences || other.has_differences;
    has_others = has_others || other.has_others;
    defines_theory = defines_theory || other.defines_theory;
}

IntegerTheory IntegerText::theory(IntegerTheory given) const {
    if (given != IntegerTheory::automatic || defines_theory) return given;
    return has_others ? IntegerTheory::csp : has_differences ? IntegerTheory::dl : given;
}

std::string IntegerText::applied_to(std::string_view text) const {
    std::string result;
    std::size_t copied = 0;
    for (Edit const& edit : edits) {
        result.append(text.substr(copied, edit.start - copied)).append(edit.text);
        copied = edit.start + edit.length;
    }
    return result.append(text.substr(copied));
}

std::size_t IntegerText::moved(std::size_t place) const {
    std::size_t result = place;
    for (Edit const& edit : edits) result += edit.start < place ? edit.text.size() - edit.length : 0;
    return result;
}

}  // namespace bvasp::core
