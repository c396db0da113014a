#include "integers/expressions.hpp"

#include "base/fail.hpp"

namespace bvasp::core {

IntegerId ExpressionReader::variable(GroundTerm name) {
    std::string text = name.text();
    if (IntegerId const known = find(text); known != IntegerId::none) return known;
    return by_name_[std::move(text)] = add_variable(std::move(name));
}

IntegerId ExpressionReader::add_variable(GroundTerm name) {
    step_.names.push_back(std::move(name));
    return IntegerId{static_cast<std::uint32_t>(earlier_.system.variables.size() + step_.names.size() - 1)};
}

IntegerId ExpressionReader::define(LinearExpression value, IntegerId factor, Literal condition) {
    IntegerId const id = add_variable({});
    step_.definitions.push_back({id, collected(std::move(value)), factor, condition, owner_});
    return id;
}

LinearExpression ExpressionReader::conditional(LinearExpression value, Literal condition) {
    if (condition == Literal::always()) return value;
    if (!value.terms.empty()) return {{{define(std::move(value), IntegerId::none, condition), 1}}};
    auto const [entry, is_new] = indicators_.try_emplace(condition.code());
    if (is_new) entry->second = define({{}, 1}, IntegerId::none, condition);
    return {{{entry->second, value.constant}}};
}

// A multiple of one variable stays a weight, so that x*y and 2*x*y have the same range of values.
LinearExpression ExpressionReader::product(LinearExpression left, LinearExpression right) {
    Weight weight = 1;
    auto const as_variable = [&](LinearExpression& side) {
        if (side.terms.size() != 1 || side.constant != 0) return define(std::move(side), IntegerId::none);
        weight = checked_product(weight, side.terms[0].weight);
        return side.terms[0].item;
    };
    IntegerId const first = as_variable(left);
    IntegerId const second = as_variable(right);
    auto const [entry, is_new] = products_.try_emplace({std::min(first, second), std::max(first, second)});
    if (is_new) entry->second = define({{{first, 1}}}, second);
    return {{{entry->second, weight}}};
}

// NOLINTNEXTLINE(misc-no-recursion): terms nest, to a depth that is checked
LinearExpression ExpressionReader::expression(Id id, int depth) {
    if (auto const known = by_term_.find(id); known != by_term_.end()) return {{{known->second, 1}}};
    auto const& own = term(id);
    std::string_view const operation = operation_of(own);
    if (operation.empty() || depth > deepest_term) {
        GroundTerm name = symbol(id, depth);
        if (name.kind == GroundTerm::Kind::number) return {{}, name.number};
        if (auto const number = quoted_numbers_ ? quoted_number(name) : std::nullopt) return {{}, *number};
        return {{{by_term_[id] = variable(std::move(name)), 1}}};
    }
    LinearExpression left = own.arguments.size() == 2 ? expression(own.arguments[0], depth + 1) : LinearExpression();
    LinearExpression right = expression(own.arguments.back(), depth + 1);
    if (operation == "+" || operation == "-") {
        add_to(left, right, operation == "+" ? 1 : -1);
        return left;
    }
    if (left.terms.empty() && right.terms.empty()) return {{}, calculate(operation, left.constant, right.constant)};
    if (operation != "*") refuse("{} is not linear", describe(id));
    if (!left.terms.empty() && !right.terms.empty()) {
        if (!allows_products_) refuse("{} is not linear; only &nsum has products", describe(id));
        return product(std::move(left), std::move(right));
    }
    LinearExpression multiple;
    add_to(multiple, left.terms.empty() ? right : left, left.terms.empty() ? left.constant : right.constant);
    return multiple;
}

IntegerId ExpressionReader::sole_variable(Id id) {
    if (auto const& own = term(id); operation_of(own) == "-" && own.arguments.size() == 1) {
        GroundTerm name = symbol(id);
        return name.kind != GroundTerm::Kind::number ? variable(std::move(name)) : IntegerId::none;
    }
    LinearExpression const sum = expression(id);
    return sum.terms.size() == 1 && sum.terms[0].weight == 1 && sum.constant == 0 ? sum.terms[0].item : IntegerId::none;
}

Weight ExpressionReader::constant(Id id) {
    LinearExpression const value = expression(id);
    if (!value.terms.empty()) fail("{} is no constant", describe(id));
    return value.constant;
}

IntegerId ExpressionReader::find(std::string const& name) const {
    if (auto const old = earlier_.by_name.find(name); old != earlier_.by_name.end()) return old->second;
    auto const known = by_name_.find(name);
    return known != by_name_.end() ? known->second : IntegerId::none;
}

}  // namespace bvasp::core
