#include "input/integer_text.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "input/directives.hpp"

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

/// Words, strings, whole scripts and single other letters, without blanks and comments.
class Tokens {
public:
    explicit Tokens(std::string_view text) : text_(text) {}

    /// Empty at the end.
    std::string_view next() {
        while (at_ < text_.size() && (text_[at_] == '%' || std::isspace(static_cast<unsigned char>(text_[at_])) != 0))
            at_ = text_[at_] == '%' ? after_comment(text_, at_) : at_ + 1;
        std::size_t const start = at_ = std::min(at_, text_.size());
        std::string ignored;
        if (text_.substr(at_).starts_with("#script")) {
            at_ = after(text_, "#end", at_);
        } else if (text_.substr(at_).starts_with('"')) {
            at_ = after_string(text_, at_, ignored);
        } else if (at_ < text_.size() && (in_word(text_[at_++]) || text_[start] == '#')) {
            while (at_ < text_.size() && in_word(text_[at_])) ++at_;
        }
        return text_.substr(start, at_ - start);
    }
    [[nodiscard]] std::string_view peek() const { return Tokens(*this).next(); }
    [[nodiscard]] std::size_t place(std::string_view token) const {
        return static_cast<std::size_t>(token.data() - text_.data());
    }

private:
    static bool in_word(char letter) {
        return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_' || letter == '\'';
    }

    std::string_view text_;
    std::size_t at_ = 0;
};

bool is_variable(std::string_view token) {
    std::size_t const first = token.find_first_not_of("_'");
    return first != std::string_view::npos && std::isupper(static_cast<unsigned char>(token[first])) != 0;
}

int nesting(std::string_view token) {
    return token == "(" || token == "[" || token == "{" ? 1 : token == ")" || token == "]" || token == "}" ? -1 : 0;
}

// Up to the end of one element. Returns whether another follows.
bool mark_element(Tokens& tokens, std::size_t position, IntegerText& found) {
    std::optional<std::size_t> end_of_terms;
    std::set<std::string_view> variables;
    bool in_condition = false;
    std::string_view token;
    for (int depth = 0;
         !(token = tokens.next()).empty() && (depth += nesting(token)) >= 0 && (depth > 0 || token != ";");) {
        in_condition = in_condition || (depth == 0 && token == ":");
        if (!in_condition) end_of_terms = tokens.place(token) + token.size();
        if (in_condition && is_variable(token)) variables.insert(token);
    }
    std::string marks = position > 0 || !variables.empty() ? "," + std::to_string(position) : "";
    for (std::string_view const variable : variables) marks.append(",").append(variable);
    if (end_of_terms && !marks.empty()) found.edits.push_back({*end_of_terms, 0, marks});
    return token == ";";
}

void scan_atom(Tokens& tokens, bool in_head, IntegerText& found) {
    std::string_view const name = tokens.peek();
    if (std::ranges::count(integer_atoms, name) == 0) return;
    tokens.next();
    if (tokens.peek() != "{") return;
    tokens.next();
    (name == "diff" ? found.has_differences : found.has_others) = true;
    if (name == "diff" || name.ends_with("sum"))
        found.edits.push_back({tokens.place(name), name.size(), "__" + std::string(name) + (in_head ? "_h" : "_b")});
    if (name == "diff" || name == "dom" || name == "show") return;
    for (std::size_t position = 0; mark_element(tokens, position, found);) ++position;
}

void scan_definition(Tokens& tokens, std::string_view text, std::size_t start, IntegerText& found) {
    found.defines_theory = true;
    bool is_ours = false;
    std::string_view token;
    for (int depth = 0; !(token = tokens.next()).empty() && ((depth += nesting(token)) > 0 || token != ".");) {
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
        if (token == "&") scan_atom(tokens, starts_statement, found);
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
