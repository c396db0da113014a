#include "joins/values.hpp"

#include <charconv>

#include "syntax/lexer.hpp"

// NOLINTBEGIN(misc-no-recursion): `deepest_value` bounds the depth
namespace bvasp::joins {
namespace {

constexpr int deepest_value = 200;

bool skip(std::string_view& text, char letter) {
    if (!text.starts_with(letter)) return false;
    text.remove_prefix(1);
    return true;
}

std::string_view split_off(std::string_view& text, std::size_t length) {
    std::string_view const start = text.substr(0, length);
    text.remove_prefix(start.size());
    return start;
}

}  // namespace

std::uint32_t Values::name(std::string_view text) {
    absl::string_view const key(text.data(), text.size());
    auto const [entry, is_new] = numbers_of_names_.try_emplace(key, static_cast<std::uint32_t>(names_.size()));
    if (is_new) names_.emplace_back(text);
    return entry->second;
}

Value Values::intern(Symbol::Kind kind, std::uint32_t name, std::span<Value const> arguments, bool negative) {
    key_.assign(arguments.begin(), arguments.end());
    key_.push_back((Value{name} * 8 + static_cast<Value>(kind)) * 2 + (negative ? 1 : 0));
    auto const [entry, is_new] = known_.try_emplace(key_, first_symbol + static_cast<Value>(symbols_.size()));
    if (is_new) symbols_.push_back({kind, negative, name, {key_.begin(), key_.end() - 1}});
    return entry->second;
}

Value Values::function(std::uint32_t name, std::span<Value const> arguments, bool negative) {
    return intern(arguments.empty() ? Symbol::Kind::constant : Symbol::Kind::function, name, arguments, negative);
}

Value Values::read(std::string_view& text, int depth) {
    if (text.empty() || depth > deepest_value) throw LeftToGrounder();
    std::int32_t number = 0;
    if (auto const [end, fault] = std::from_chars(text.begin(), text.end(), number); fault == std::errc()) {
        split_off(text, static_cast<std::size_t>(end - text.data()));
        return number;
    }
    if (text[0] == '"') {
        std::string_view const literal = split_off(text, syntax::string_length(text));
        if (literal.empty()) throw LeftToGrounder();
        return intern(Symbol::Kind::string, name(syntax::unquoted(literal)), {}, false);
    }
    bool const negative = skip(text, '-');
    std::string_view const word = split_off(text, text.find_first_of("(),"));
    if (word.starts_with('#'))
        return intern(word == "#inf" ? Symbol::Kind::infimum : Symbol::Kind::supremum, name(word), {}, false);
    std::vector<Value> arguments;
    for (bool const has_arguments = skip(text, '('); has_arguments && !skip(text, ')'); skip(text, ','))
        arguments.push_back(read(text, depth + 1));
    return function(name(word), arguments, negative);
}

void Values::read_list(std::string_view text, std::vector<Value>& values) {
    for (; !text.empty(); skip(text, ',')) {
        if (text[0] == ')') throw LeftToGrounder();
        values.push_back(read(text, 0));
    }
}

std::string Values::list_text(std::span<Value const> values) const {
    std::string text;
    for (Value const value : values) {
        text += text.empty() ? "" : ",";
        if (is_integer(value)) {
            text += std::to_string(value);
            continue;
        }
        auto const& [kind, negative, name, arguments] = (*this)[value];
        text += negative ? "-" : "";
        text += kind == Symbol::Kind::string ? syntax::quoted(names_[name]) : names_[name];
        if (!arguments.empty() || (kind == Symbol::Kind::constant && names_[name].empty()))
            text += "(" + list_text(arguments) + (arguments.size() == 1 && names_[name].empty() ? ",)" : ")");
    }
    return text;
}

// Integers lie between #inf and the constants. Versions of the grounder need not agree on where a negated symbol lies.
int Values::compare_symbols(Value a, Value b) const {
    if (is_integer(a)) return (*this)[b].kind == Symbol::Kind::infimum ? 1 : -1;
    if (is_integer(b)) return -compare_symbols(b, a);
    Symbol const& one = (*this)[a];
    Symbol const& other = (*this)[b];
    if (one.negative || other.negative) throw LeftToGrounder();
    if (one.kind != other.kind) return one.kind < other.kind ? -1 : 1;
    if (one.arguments.size() != other.arguments.size()) return one.arguments.size() < other.arguments.size() ? -1 : 1;
    if (one.name != other.name) return names_[one.name].compare(names_[other.name]);
    auto const [own, others] = std::ranges::mismatch(one.arguments, other.arguments);
    return compare(*own, *others);
}

}  // namespace bvasp::joins
// NOLINTEND(misc-no-recursion)
