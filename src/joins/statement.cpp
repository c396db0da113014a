#include "joins/statement.hpp"

#include <algorithm>
#include <map>

#include "syntax/lexer.hpp"

// NOLINTBEGIN(misc-no-recursion): `most_nodes` bounds the depth
namespace bvasp::joins {
namespace {

using syntax::Node;
using Operation = Expression::Kind;

/// Thrown where the statement is no plain join.
struct NoJoin {};

constexpr std::size_t most_nodes = 500;  // In all expressions of a statement, also after substitution.

Node const& without_parentheses(Node const& term) {
    bool const is_plain = term.kind == syntax::Kind::parentheses && term.parts.size() == 1 &&
                          term[0].parts.size() == 1 && term[0].word.empty();
    return is_plain ? without_parentheses(term[0][0]) : term;
}

bool is_interval(Node const& term) { return term.kind == syntax::Kind::chain && term[1].word == ".."; }

// Whether the term has no variable. It must have at most one value.
bool is_ground(Node const& term) {
    bool ground = true;
    syntax::walk(term, [&](Node const& node) {
        bool const is_pool =
            node.parts.size() > 1 && node.kind != syntax::Kind::chain && node.kind != syntax::Kind::tuple;
        if (is_pool || is_interval(node) || node.kind == syntax::Kind::call) throw NoJoin();
        ground = ground && node.kind != syntax::Kind::variable && node.kind != syntax::Kind::anonymous;
        return true;
    });
    return ground;
}

Operation binary_operation(std::string_view word) {
    static std::map<std::string_view, Operation> const all{
        {"+", Operation::add},     {"-", Operation::subtract}, {"*", Operation::multiply}, {"/", Operation::divide},
        {"\\", Operation::modulo}, {"&", Operation::bit_and},  {"?", Operation::bit_or},   {"^", Operation::bit_xor}};
    auto const found = all.find(word);
    if (found == all.end()) throw NoJoin();
    return found->second;
}

Order order_of(std::string_view relation) {
    if (relation == "!=" || relation == "<>") return unequal;
    return static_cast<Order>((relation[0] == '<' ? less : 0) | (relation[0] == '>' ? greater : 0) |
                              (relation.back() == '=' ? equal : 0));
}

class Converter {
public:
    JoinStatement convert(Node const& body, Node const* cost, bool maximizes) {
        for (Node const& literal : body.parts) add_literal(literal);
        if (cost != nullptr) add_cost(*cost, maximizes);
        for (Pattern& atom : result_.positive) {
            for (Expression& argument : atom.arguments) make_matchable(argument);
        }
        for (auto const& [variable, interval] : intervals_) add_interval(variable, *interval);
        while (substitute_an_assignment()) continue;
        for_expressions([&](Expression const& one) {
            if ((one.variables() & ~bound_) != 0) throw NoJoin();
        });
        return std::move(result_);
    }

private:
    Variable new_variable(std::string_view name = "_") {
        if (result_.variable_names.size() == most_variables) throw NoJoin();
        result_.variable_names.emplace_back(name);
        return static_cast<Variable>(result_.variable_names.size() - 1);
    }

    Expression node(Operation kind, std::uint32_t number, std::vector<Expression> operands = {}) {
        if (++nodes_ > most_nodes) throw NoJoin();
        return {kind, number, std::move(operands)};
    }

    std::uint32_t ground_term(std::string_view text) {
        std::string const line = syntax::on_one_line(text);
        auto const known = std::ranges::find(result_.ground_terms, line) - result_.ground_terms.begin();
        if (known == std::ssize(result_.ground_terms)) result_.ground_terms.push_back(line);
        return static_cast<std::uint32_t>(known);
    }

    Expression constant(std::string_view text) { return node(Operation::constant, ground_term(text)); }

    std::vector<Expression> expressions(Node const& tuple) {
        std::vector<Expression> all;
        for (Node const& term : tuple.parts) all.push_back(expression(term));
        return all;
    }

    Expression expression(Node const& written) {
        Node const& term = without_parentheses(written);
        if (is_ground(term)) return constant(term.text);
        switch (term.kind) {
            case syntax::Kind::anonymous:
                if (!in_positive_atom_) throw NoJoin();
                result_.anonymous |= only(new_variable());
                return node(Operation::variable, static_cast<Variable>(result_.variable_names.size() - 1));
            case syntax::Kind::variable:
                if (!variables_.contains(term.text)) variables_.emplace(term.text, new_variable(term.text));
                return node(Operation::variable, variables_.at(term.text));
            case syntax::Kind::function:
            case syntax::Kind::parentheses: {
                std::vector<Expression> arguments = expressions(term[0]);
                result_.names.emplace_back(term.word);
                return node(Operation::function, static_cast<std::uint32_t>(result_.names.size() - 1),
                            std::move(arguments));
            }
            case syntax::Kind::absolute: return node(Operation::absolute, 0, expressions(term));
            case syntax::Kind::unary:
                return node(term.word == "-" ? Operation::negate : Operation::complement, 0, expressions(term));
            default: break;
        }
        Expression left = expression(term[0]);
        for (std::size_t i = 1; i < term.parts.size(); i += 2)
            left = node(binary_operation(term[i].word), 0, {std::move(left), expression(term[i + 1])});
        return left;
    }

    void add_atom(Node const& atom, bool is_positive) {
        Node const& function = atom[0];
        if (function.parts.size() > 1) throw NoJoin();
        in_positive_atom_ = is_positive;
        std::vector<Expression> arguments =
            function.parts.empty() ? std::vector<Expression>() : expressions(function[0]);
        in_positive_atom_ = false;
        (is_positive ? result_.positive : result_.negative)
            .push_back({{std::string(atom.word).append(function.word), arguments.size()}, std::move(arguments)});
    }

    // Tuples are equal if all their terms are, and single equations can bind variables.
    void add_comparison(Expression left, Order allowed, Expression right) {
        if (allowed != equal || left.kind != Operation::function || right.kind != Operation::function ||
            result_.names[left.number] != result_.names[right.number] || left.operands.size() != right.operands.size())
            return result_.comparisons.push_back({std::move(left), allowed, std::move(right)});
        for (std::size_t i = 0; i < left.operands.size(); ++i)
            add_comparison(std::move(left.operands[i]), equal, std::move(right.operands[i]));
    }

    void add_literal(Node const& literal) {
        bool const is_negated = literal.kind == syntax::Kind::negation;
        Node const& inner = is_negated ? literal[0] : literal;
        if (inner.kind == syntax::Kind::atom) return add_atom(inner, !is_negated);
        if (inner.kind != syntax::Kind::comparison || (is_negated && inner.parts.size() > 3)) throw NoJoin();
        Node const& last = without_parentheses(inner.parts.back());
        if (!is_negated && inner.parts.size() == 3 && order_of(inner[1].word) == equal &&
            inner[0].kind == syntax::Kind::variable && is_interval(last) && last.parts.size() == 3) {
            intervals_.emplace_back(expression(inner[0]).number, &last);
            return;
        }
        for (std::size_t i = 1; i < inner.parts.size(); i += 2) {
            auto const allowed = static_cast<Order>(order_of(inner[i].word) ^ (is_negated ? unequal | equal : 0));
            Expression left = expression(inner[i - 1]);
            add_comparison(std::move(left), allowed, expression(inner[i + 1]));
        }
    }

    void add_cost(Node const& cost, bool maximizes) {
        result_.cost.push_back(expression(cost[0]));
        if (maximizes) result_.cost[0] = node(Operation::negate, 0, {result_.cost[0]});
        result_.cost.push_back(cost[1].exists() ? expression(cost[1]) : constant("0"));
        for (Node const& term : cost[2].parts) result_.cost.push_back(expression(term));
    }

    // Other arithmetic becomes a variable of its own, and an equation.
    void make_matchable(Expression& term) {
        if (term.kind == Operation::function) {
            for (Expression& argument : term.operands) make_matchable(argument);
            return;
        }
        if (term.kind != Operation::constant && !term.is_invertible()) {
            Expression const variable = node(Operation::variable, new_variable());
            result_.comparisons.push_back({variable, equal, std::exchange(term, variable)});
        }
        bound_ |= term.variables();
    }

    // Adding 0 makes sure that the bounds are integers.
    void add_interval(Variable variable, Node const& interval) {
        if ((bound_ & only(variable)) == 0) {
            if (!is_ground(interval[0]) || !is_ground(interval[2])) throw NoJoin();
            result_.ranges.emplace_back(variable, ground_term(interval.text));
            bound_ |= only(variable);
            return;
        }
        auto const bound = [&](Node const& term) { return node(Operation::add, 0, {expression(term), constant("0")}); };
        Expression const own = node(Operation::variable, variable);
        result_.comparisons.push_back({bound(interval[0]), static_cast<Order>(less | equal), own});
        result_.comparisons.push_back({own, static_cast<Order>(less | equal), bound(interval[2])});
    }

    template <class Visit>
    void for_expressions(Visit visit) {
        for (Comparison& one : result_.comparisons) {
            visit(one.left);
            visit(one.right);
        }
        for (Pattern& atom : result_.negative) std::ranges::for_each(atom.arguments, visit);
        std::ranges::for_each(result_.cost, visit);
    }

    Expression copy_of(Expression const& term) {
        std::vector<Expression> operands;
        for (Expression const& operand : term.operands) operands.push_back(copy_of(operand));
        return node(term.kind, term.number, std::move(operands));
    }

    bool substitute(Expression& term, Variable variable, Expression const& value) {
        if (term.kind == Operation::variable && term.number == variable) {
            term = copy_of(value);
            return true;
        }
        bool found = false;
        for (Expression& operand : term.operands) found = substitute(operand, variable, value) || found;
        return found;
    }

    // A variable that only an equation binds stands for the other side. That is evaluated even if nothing else has it,
    // since it may be undefined.
    bool substitute_an_assignment() {
        for (auto one = result_.comparisons.begin(); one != result_.comparisons.end(); ++one) {
            if (one->allowed != equal) continue;
            if ((one->left.variables() & ~bound_) == 0) *one = one->flipped();
            if (one->left.kind != Operation::variable || (one->left.variables() & bound_) != 0 ||
                (one->right.variables() & ~bound_) != 0)
                continue;
            Comparison const assignment = std::move(*one);
            result_.comparisons.erase(one);
            bool is_used = false;
            for_expressions([&](Expression& term) {
                is_used = substitute(term, assignment.left.number, assignment.right) || is_used;
            });
            if (!is_used)
                result_.comparisons.push_back(
                    {assignment.right, static_cast<Order>(unequal | equal), assignment.right});
            return true;
        }
        return false;
    }

    JoinStatement result_;
    std::map<std::string_view, Variable> variables_;
    std::vector<std::pair<Variable, Node const*>> intervals_;
    Variables bound_ = 0;
    std::size_t nodes_ = 0;
    bool in_positive_atom_ = false;
};

}  // namespace

Expression::Expression(Expression const& other) : kind(other.kind), number(other.number) {
    for (Expression const& operand : other.operands) {
        Expression copy(operand);
        operands.push_back(std::move(copy));
    }
}

Variables Expression::variables() const {
    Variables all = kind == Kind::variable ? only(number) : 0;
    for (Expression const& operand : operands) all |= operand.variables();
    return all;
}

bool Expression::is_invertible() const {
    if (kind != Kind::add && kind != Kind::subtract) return kind == Kind::variable;
    return (operands[0].kind == Kind::variable && operands[1].kind == Kind::constant) ||
           (kind == Kind::add && operands[0].kind == Kind::constant && operands[1].kind == Kind::variable);
}

Comparison Comparison::flipped() const {
    auto const mirrored =
        (allowed & equal) | ((allowed & less) != 0 ? greater : 0) | ((allowed & greater) != 0 ? less : 0);
    return {right, static_cast<Order>(mirrored), left};
}

std::optional<JoinStatement> JoinStatement::of(Node const& body, Node const* cost, bool maximizes) try {
    return Converter().convert(body, cost, maximizes);
} catch (NoJoin const&) {
    return std::nullopt;
}

std::vector<syntax::Predicate> JoinStatement::predicates() const {
    std::vector<syntax::Predicate> all;
    for (auto const* const atoms : {&positive, &negative})
        std::ranges::transform(*atoms, std::back_inserter(all), &Pattern::predicate);
    return all;
}

JoinStatement JoinStatement::with_costs_in(syntax::Predicate const& predicate) {
    JoinStatement statement;
    statement.variable_names.assign(predicate.arity, "_");
    for (Variable variable = 0; variable < predicate.arity; ++variable)
        statement.cost.emplace_back(Operation::variable, variable);
    statement.positive.push_back({predicate, statement.cost});
    return statement;
}

}  // namespace bvasp::joins
// NOLINTEND(misc-no-recursion)
