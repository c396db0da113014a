#include "integers/terms.hpp"

#include <charconv>
#include <cmath>

#include <fmt/ranges.h>

#include "base/fail.hpp"

namespace bvasp::core {

// NOLINTBEGIN(misc-no-recursion): terms nest, to a depth that is checked
namespace {

using TermKind = TheoryAtoms::Term::Kind;

Weight within_limit(bool overflow, Weight value) {
    if (overflow || value < -limits::weight_sum || value > limits::weight_sum)
        fail("integer overflow: a number is beyond the limit of {}", limits::weight_sum);
    return value;
}

Weight power(Weight base, Weight exponent) {
    if (std::abs(base) <= 1) return exponent == 0 ? 1 : exponent % 2 == 0 ? base * base : base;
    Weight result = exponent < 0 ? 0 : 1;
    for (; exponent > 0; --exponent) result = checked_product(result, base);
    return result;
}

}  // namespace

Weight calculate(std::string_view operation, Weight a, Weight b) {
    if (operation == "+" || operation == "-") return checked_sum(a, operation == "+" ? b : -b);
    if (operation == "*") return checked_product(a, b);
    if (operation == "**") return power(a, b);
    if (operation != "/" && operation != "\\") fail("the operator {} has no meaning here", operation);
    if (b == 0) fail("division by zero");
    return operation == "/" ? a / b : a % b;
}

Weight checked_sum(Weight a, Weight b) {
    Weight result = 0;
    bool const overflow = __builtin_add_overflow(a, b, &result);
    return within_limit(overflow, result);
}

Weight checked_product(Weight a, Weight b) {
    Weight result = 0;
    bool const overflow = __builtin_mul_overflow(a, b, &result);
    return within_limit(overflow, result);
}

void add_to(LinearExpression& sum, LinearExpression const& other, Weight factor) {
    for (auto const [id, weight] : other.terms) sum.terms.push_back({id, checked_product(weight, factor)});
    sum.constant = checked_sum(sum.constant, checked_product(other.constant, factor));
}

LinearExpression collected(LinearExpression expression) {
    std::ranges::sort(expression.terms, {}, &Weighted<IntegerId>::item);
    LinearExpression result{{}, expression.constant};
    for (auto const [id, weight] : expression.terms) {
        if (result.terms.empty() || result.terms.back().item != id) result.terms.push_back({id, 0});
        result.terms.back().weight = checked_sum(result.terms.back().weight, weight);
    }
    std::erase_if(result.terms, [](auto term) { return term.weight == 0; });
    return result;
}

TheoryAtoms::Term const& TermReader::term(Id id) const {
    auto const known = atoms_.terms.find(id);
    if (known == atoms_.terms.end()) fail("the theory term {} has not been declared", id);
    return known->second;
}

std::string_view TermReader::constant_name(Id id) const {
    auto const& own = term(id);
    bool const is_bare_function = own.kind == TermKind::compound && own.number >= 0 && own.arguments.empty();
    return is_bare_function ? term(own.number).text : own.text;
}

std::string_view TermReader::operation_of(TheoryAtoms::Term const& compound) const {
    if (compound.kind != TermKind::compound || compound.number < 0 || compound.arguments.empty() ||
        compound.arguments.size() > 2)
        return {};
    std::string_view const name = constant_name(compound.number);
    return name.find_first_not_of("+-*/\\.@") == std::string_view::npos ? name : std::string_view();
}

std::optional<std::pair<TermReader::Id, TermReader::Id>> TermReader::operands(Id id, std::string_view operation) const {
    auto const& own = term(id);
    if (operation_of(own) != operation || own.arguments.size() != 2) return std::nullopt;
    return std::pair(own.arguments[0], own.arguments[1]);
}

std::string TermReader::describe(Id id, int depth) const {
    constexpr int deepest_shown = 6;
    if (depth > deepest_shown || !atoms_.terms.contains(id)) return "...";
    auto const& own = term(id);
    if (own.kind != TermKind::compound) return own.kind == TermKind::number ? std::to_string(own.number) : own.text;
    std::vector<std::string> parts;
    for (Id const argument : std::span(own.arguments).first(std::min<std::size_t>(own.arguments.size(), deepest_shown)))
        parts.push_back(describe(argument, depth + 1));
    std::string const name = own.number < 0 ? "" : describe(own.number, depth + 1);
    if (operation_of(own).empty()) return fmt::format("{}({})", name, fmt::join(parts, ","));
    std::string const text = parts.size() == 1 ? name + parts[0] : parts[0] + name + parts[1];
    return depth == 0 ? text : "(" + text + ")";
}

GroundTerm TermReader::symbol(Id id, int depth) const {
    if (depth > deepest_term) fail("a theory term is nested too deeply");
    auto const& own = term(id);
    if (own.kind == TermKind::number) return {.number = own.number};
    if (own.kind == TermKind::symbol)
        return {own.text.starts_with('"') ? GroundTerm::Kind::string : GroundTerm::Kind::identifier, false, 0,
                own.text};
    if (own.number < TheoryAtoms::tuple) fail("a set or a list is no variable");
    std::vector<GroundTerm> arguments;
    arguments.reserve(own.arguments.size());
    for (Id const argument : own.arguments) arguments.push_back(symbol(argument, depth + 1));
    std::string_view const operation = operation_of(own);
    if (operation.empty()) {
        GroundTerm result{GroundTerm::Kind::function};
        if (own.number != TheoryAtoms::tuple) {
            result.name = constant_name(own.number);
            if (result.name.empty()) fail("{} is no name for a function", describe(own.number));
        }
        if (arguments.empty() && !result.name.empty()) result.kind = GroundTerm::Kind::identifier;
        if (!arguments.empty()) result.subterms = std::make_shared<std::vector<GroundTerm> const>(std::move(arguments));
        return result;
    }
    GroundTerm& last = arguments.back();
    if (arguments.size() == 1 && operation == "-" && last.kind != GroundTerm::Kind::number) {
        last.negative = !last.negative;
        return std::move(last);
    }
    if (arguments[0].kind != GroundTerm::Kind::number || last.kind != GroundTerm::Kind::number)
        fail("{} is no arithmetic on numbers", describe(id));
    return {.number = calculate(operation, arguments.size() == 1 ? 0 : arguments[0].number, last.number)};
}

// clingo-dl takes whatever strtod() reads, if it is whole. That function itself would follow the locale.
std::optional<Weight> quoted_number(GroundTerm const& string) {
    if (string.kind != GroundTerm::Kind::string || string.name.size() < 3) return std::nullopt;
    std::string_view text = std::string_view(string.name).substr(1, string.name.size() - 2);
    if (text.find_first_of("0123456789") == std::string_view::npos) return std::nullopt;
    text.remove_prefix(text.find_first_not_of(' '));
    Weight const sign = text.starts_with('-') ? -1 : 1;
    if (sign < 0 || text.starts_with('+')) text.remove_prefix(1);
    bool const is_hex = text.size() > 2 && (text.starts_with("0x") || text.starts_with("0X"));
    if (is_hex) text.remove_prefix(2);
    double real = 0;
    auto const format = is_hex ? std::chars_format::hex : std::chars_format::general;
    auto const [end, fault] = std::from_chars(text.begin(), text.end(), real, format);
    if (text.starts_with('-') || end != text.end()) return std::nullopt;
    within_limit(fault != std::errc() || !(real <= static_cast<double>(limits::weight_sum)), 0);
    if (real != std::floor(real)) refuse("{} is a real number, and reals are not supported", string.name);
    Weight whole = 0;  // It has all digits of a long number, which a double rounds.
    char const* const stop = std::from_chars(text.begin(), text.end(), whole, is_hex ? 16 : 10).ptr;
    bool const is_plain = std::string_view(stop, text.end()).find_first_not_of(".0") == std::string_view::npos;
    return within_limit(false, sign * (is_plain ? whole : static_cast<Weight>(real)));
}

// NOLINTEND(misc-no-recursion)

}  // namespace bvasp::core
