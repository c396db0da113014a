// What one step adds to a program for its integers: rules, variables, and linear constraints of one form.
//
// All of it is kept aside until commit(), so that a failure leaves the program as it was.
#pragma once

#include <absl/container/flat_hash_map.h>

#include "integers/domains.hpp"

namespace bvasp::core {

/// `sign` times the expression, plus the shift.
LinearExpression shifted(LinearExpression const& expression, Weight sign, Weight shift);
LinearExpression minus(LinearExpression left, LinearExpression const& right);

class StepWriter {
public:
    /// The variables from `first` on get digits, in the place of any that they have. Ranges are `lasting` if no later
    /// step widens them. Only then may they decide a constraint.
    StepWriter(RuleSet rules, Ranges ranges, std::size_t first, bool lasting);

    RuleSet& rules() { return rules_; }
    [[nodiscard]] Ranges const& ranges() const { return ranges_; }
    [[nodiscard]] Literal truth() const { return truth_; }
    /// For a variable that has got its digits from this writer or is the program's.
    [[nodiscard]] IntegerSystem<Literal>::Variable const& variable(IntegerId id, Program const& program) const;

    Literal choice(std::span<Literal const> body = {});
    /// A literal for the conjunction, in which Literal::always() may stand.
    Literal all(std::initializer_list<Literal> body);

    IntegerId add_variable(Range range);
    /// A variable that equals the expression. It is new, unless the expression is just one.
    IntegerId name(LinearExpression const& expression);
    /// A new variable that is 1 if the literal holds, and else 0.
    IntegerId indicator(Literal literal);
    /// Makes the variable, which has no other values, such an indicator.
    void indicate(IntegerId id, Literal literal);

    /// The condition implies that the expression is at most 0.
    void require(Literal condition, LinearExpression const& expression);
    void require_zero(Literal condition, LinearExpression const& expression);
    /// The condition implies that the difference is at most -below, or at least above.
    void separate(Literal condition, LinearExpression const& difference, Weight below, Weight above);
    /// A literal for "the expression is at most 0". Equal constraints, and opposite ones, share it.
    Literal test(LinearExpression const& expression);
    Literal has_value(IntegerId id, Weight value);
    void add(IntegerSystem<Literal>::Resource resource) { resources_.push_back(std::move(resource)); }

    void commit(Program& program);

private:
    void add_digits(Range range);
    [[nodiscard]] std::optional<bool> decided(LinearExpression const& expression) const;

    RuleSet rules_;
    Ranges ranges_;
    std::size_t first_;
    bool lasting_;
    Literal truth_;
    std::vector<IntegerSystem<Literal>::Variable> variables_;
    std::vector<IntegerSystem<Literal>::Constraint> constraints_;
    std::vector<IntegerSystem<Literal>::Resource> resources_;
    absl::flat_hash_map<std::vector<Weight>, Literal> tests_;
    absl::flat_hash_map<std::pair<IntegerId, Weight>, Literal> values_;
};

}  // namespace bvasp::core
