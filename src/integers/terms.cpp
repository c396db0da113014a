#include "integers/terms.hpp"

#include <charconv>

#include <fmt/ranges.h>

#include "base/fail.hpp"

namespace bvasp::core {

// NOLINTBEGIN(misc-no-recursion): terms nest, to a depth that is checked
namespace {

using TermKind = TheoryAtoms::Term::Kind;
constexpr int deepest_term = 2000;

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

Weight calculate(std::string_view operation, Weight a, Weight b) {
    if (operation == "+" || operation == "-") return checked_sum(a, operation == "+" ? b : -b);
    if (operation == "*") return checked_product(a, b);
    if (operation == "**") return power(a, b);
    if (operation != "/" && operation != "\\") fail("the operator {} has no meaning here", operation);
    if (b == 0) fail("division by zero");
    return operation == "/" ? a / b : a % b;
}

}  // namespace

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

std::string Symbol::text() const {
    if (kind == Kind::number) return std::to_string(number);
    std::string result = (negative ? "-" : "") + name;
    if (kind != Kind::function) return result;
    for (Symbol const& argument : arguments) result += (&argument == arguments.data() ? "(" : ",") + argument.text();
    return result + (arguments.empty() ? "()" : name.empty() && arguments.size() == 1 ? ",)" : ")");
}

bool Symbol::precedes(Symbol const& other) const {
    auto const key = [](Symbol const& one) {
        return std::tuple(one.kind, one.negative, one.number, one.arguments.size(), std::string_view(one.name));
    };
    if (key(*this) != key(other)) return key(*this) < key(other);
    return std::ranges::lexicographical_compare(arguments, other.arguments, &Symbol::precedes);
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

// Empty unless it is an operator.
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

Symbol TermReader::symbol(Id id, int depth) const {
    if (depth > deepest_term) fail("a theory term is nested too deeply");
    auto const& own = term(id);
    if (own.kind == TermKind::number) return {.number = own.number};
    if (own.kind == TermKind::symbol)
        return {own.text.starts_with('"') ? Symbol::Kind::string : Symbol::Kind::identifier, false, 0, own.text};
    if (own.number < TheoryAtoms::tuple) fail("a set or a list is no variable");
    Symbol result{Symbol::Kind::function};
    for (Id const argument : own.arguments) result.arguments.push_back(symbol(argument, depth + 1));
    std::string_view const operation = operation_of(own);
    if (operation.empty()) {
        if (own.number != TheoryAtoms::tuple) {
            result.name = constant_name(own.number);
            if (result.name.empty()) fail("{} is no name for a function", describe(own.number));
        }
        if (result.arguments.empty() && !result.name.empty()) result.kind = Symbol::Kind::identifier;
        return result;
    }
    Symbol& last = result.arguments.back();
    if (result.arguments.size() == 1 && operation == "-" && last.kind != Symbol::Kind::number) {
        last.negative = !last.negative;
        return std::move(last);
    }
    if (result.arguments[0].kind != Symbol::Kind::number || last.kind != Symbol::Kind::number)
        fail("{} is no arithmetic on numbers", describe(id));
    return {.number = calculate(operation, result.arguments.size() == 1 ? 0 : result.arguments[0].number, last.number)};
}

std::optional<Weight> TermReader::quoted_number(Symbol const& string) const {
    if (!quoted_numbers_ || string.kind != Symbol::Kind::string || string.name.size() < 3) return std::nullopt;
    std::string_view const text = std::string_view(string.name).substr(1, string.name.size() - 2);
    double real = 0;
    if (text.find_first_of("0123456789") == std::string_view::npos ||
        std::from_chars(text.begin(), text.end(), real).ptr != text.end())
        return std::nullopt;
    Weight whole = 0;
    auto const [stop, fault] = std::from_chars(text.begin(), text.end(), whole);
    if (std::string_view(stop, text.end()).find_first_not_of(".0") != std::string_view::npos)
        refuse("{} is a real number, and reals are not supported", string.name);
    return within_limit(fault != std::errc(), whole);
}

LinearExpression TermReader::expression(Id id, int depth) {
    if (auto const known = by_term_.find(id); known != by_term_.end()) return {{{known->second, 1}}};
    auto const& own = term(id);
    std::string_view const operation = operation_of(own);
    if (operation.empty() || depth > deepest_term) {
        Symbol name = symbol(id, depth);
        if (name.kind == Symbol::Kind::number) return {{}, name.number};
        if (auto const number = quoted_number(name)) return {{}, *number};
        auto const [entry, is_new] = by_name_.try_emplace(name.text());
        if (is_new) entry->second = variables_.append(std::move(name));
        return {{{by_term_[id] = entry->second, 1}}};
    }
    LinearExpression left = own.arguments.size() == 2 ? expression(own.arguments[0], depth + 1) : LinearExpression();
    LinearExpression const right = expression(own.arguments.back(), depth + 1);
    if (operation == "+" || operation == "-") {
        add_to(left, right, operation == "+" ? 1 : -1);
        return left;
    }
    if (left.terms.empty() && right.terms.empty()) return {{}, calculate(operation, left.constant, right.constant)};
    if (operation != "*" || (!left.terms.empty() && !right.terms.empty())) refuse("{} is not linear", describe(id));
    LinearExpression product;
    add_to(product, left.terms.empty() ? right : left, left.terms.empty() ? left.constant : right.constant);
    return product;
}

Weight TermReader::constant(Id id) {
    LinearExpression const value = expression(id);
    if (!value.terms.empty()) fail("{} is no constant", describe(id));
    return value.constant;
}

IntegerId TermReader::find(std::string const& name) const {
    auto const known = by_name_.find(name);
    return known != by_name_.end() ? known->second : IntegerId::none;
}
// NOLINTEND(misc-no-recursion)

}  // namespace bvasp::core
