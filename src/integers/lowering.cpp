#include "integers/lowering.hpp"

#include <bit>
#include <map>
#include <numeric>

#include "base/division.hpp"
#include "base/fail.hpp"
#include "integers/atom_fault.hpp"
#include "integers/domains.hpp"
#include "integers/terms.hpp"

namespace bvasp::core {
namespace {

constexpr Weight most_value_atoms = 400'000;  // For one &distinct. Beyond that it is stated by pairs.
constexpr Weight values_per_pair = 16;

LinearExpression shifted(LinearExpression const& expression, Weight sign, Weight shift) {
    LinearExpression result{{}, shift};
    add_to(result, expression, sign);
    return result;
}

LinearExpression minus(LinearExpression left, LinearExpression const& right) {
    add_to(left, right, -1);
    return collected(std::move(left));
}

class Lowering {
public:
    Lowering(Program& program, Ranges ranges)
        : program_(program), system_(program.integers.system), ranges_(std::move(ranges)) {
        program.rules.add_normal(truth_ = program.rules.add_atom(), {});
        for (Range& range : std::span(ranges_).subspan(1)) {
            if (range.first > range.second) program.rules.add_constraint({});
            range.second = std::max(range.first, range.second);
            add_digits(range);
        }
    }

    void add(IntegerStatement const& one) {
        using Kind = IntegerStatement::Kind;
        Literal const atom(one.atom);
        program_.externals.erase(one.atom);
        if (one.strict) return define(one);
        if (one.kind == Kind::at_most || one.kind == Kind::equal) require(atom, one.parts[0]);
        if (one.kind == Kind::equal) require(atom, shifted(one.parts[0], -1, 0));
        if (one.kind == Kind::unequal) separate(atom, one.parts[0], 1, 1);
        if (one.kind == Kind::domain) restrict(atom, one);
        if (one.kind == Kind::disjoint || (one.kind == Kind::distinct && !distinguish_by_values(atom, one))) {
            for (std::size_t i = 0; i < one.parts.size(); ++i) {
                for (std::size_t j = 0; j < i; ++j)
                    separate(atom, minus(one.parts[j], one.parts[i]), one.ranges[j].second, one.ranges[i].second);
            }
        }
    }

    void minimize(LinearExpression const& objective) {
        LinearExpression const sum = collected(objective);
        bool const plain = sum.terms.size() == 1 && sum.terms[0].weight == 1 && sum.constant == 0;
        auto const& variable = system_.variables[system_.objective = plain ? sum.terms[0].item : name(sum)];
        std::vector<Weighted<Literal>> costs{{Literal(truth_), variable.lower}};
        for (std::size_t i = 0; i < variable.bits.size(); ++i) costs.push_back({variable.bits[i], Weight{1} << i});
        constexpr int first = std::numeric_limits<int>::max();
        if (program_.objective.levels().contains(first))
            refuse("the priority {} is needed for the integer objective", first);
        if (!program_.objective.add(first, costs))
            fail("integer overflow: the objective is beyond the limit of {}", limits::weight_sum);
    }

private:
    Literal choice(std::span<Literal const> body = {}) {
        Atom const atom = program_.rules.add_atom();
        program_.rules.add({{&atom, 1}, body, true});
        return Literal(atom);
    }

    Literal all(std::initializer_list<Literal> body) { return program_.literal_for(std::span(body)); }

    void add_digits(Range range) {
        system_.variables.push_back({range.first, range.second});
        std::vector<Atom> atoms(std::max<std::size_t>(
            1, std::bit_width(static_cast<std::uint64_t>(checked_sum(range.second, -range.first)))));
        for (Atom& atom : atoms) system_.variables.back().bits.emplace_back(atom = program_.rules.add_atom());
        program_.rules.add({atoms, {}, true});
    }

    // A new variable that equals the expression.
    IntegerId name(LinearExpression const& expression) {
        IntegerId const id = ranges_.append(range_of(expression, ranges_));
        add_digits(ranges_[id]);
        LinearExpression const difference = minus(expression, {{{id, 1}}});
        require(Literal(truth_), difference);
        require(Literal(truth_), shifted(difference, -1, 0));
        return id;
    }

    // "The expression is at most 0", in lowest terms. The ranges must leave it open.
    static IntegerSystem<Literal>::Constraint constraint(Literal condition, bool strict,
                                                         LinearExpression const& expression) {
        Weight divisor = 0;
        for (auto const term : expression.terms) divisor = std::gcd(divisor, term.weight);
        IntegerSystem<Literal>::Constraint result{condition, strict, expression.terms,
                                                  ceiling_divide(expression.constant, divisor)};
        for (auto& term : result.terms) term.weight /= -divisor;
        return result;
    }

    void require(Literal condition, LinearExpression const& expression) {
        auto const [least, most] = range_of(expression, ranges_);
        if (least > 0) program_.rules.add_constraint({condition});
        if (least <= 0 && most > 0) system_.constraints.push_back(constraint(condition, false, expression));
    }

    // A literal for "the expression is at most 0". Equal constraints, and opposite ones, share it.
    Literal test(LinearExpression const& expression) {
        auto const [least, most] = range_of(expression, ranges_);
        if (least > 0 || most <= 0) return Literal(truth_, least > 0);
        auto own = constraint({}, true, expression);
        bool const flipped = own.terms[0].weight < 0;
        if (flipped) own = own.converse();
        std::vector<Weight> key{own.bound};
        for (auto const [id, weight] : own.terms) key.insert(key.end(), {Weight{index(id)}, weight});
        auto const [entry, is_new] = tests_.try_emplace(std::move(key));
        if (is_new) {
            own.condition = entry->second = choice();
            system_.constraints.push_back(std::move(own));
        }
        return entry->second ^ flipped;
    }

    void define(IntegerStatement const& one) {
        using Kind = IntegerStatement::Kind;
        Literal const at_most = test(one.parts[0]);
        if (one.kind == Kind::at_most) return program_.rules.add_normal(one.atom, {at_most});
        Literal const equal = all({at_most, test(shifted(one.parts[0], -1, 0))});
        program_.rules.add_normal(one.atom, {equal ^ (one.kind == Kind::unequal)});
    }

    // The difference is at most -below, or at least above.
    void separate(Literal condition, LinearExpression const& difference, Weight below, Weight above) {
        Literal const first = choice({&condition, 1});
        require(first, shifted(difference, 1, below));
        require(all({condition, !first}), shifted(difference, -1, above));
    }

    void restrict(Literal condition, IntegerStatement const& one) {
        if (one.ranges.empty()) return program_.rules.add_constraint({condition});
        LinearExpression const& variable = one.parts[0];
        require(condition, shifted(variable, -1, one.ranges[0].first));
        Weight reached = one.ranges[0].second;
        for (auto const& [first, last] : one.ranges) {
            if (first > reached + 1)
                program_.rules.add_constraint(
                    {condition, !test(shifted(variable, 1, -reached)), !test(shifted(variable, -1, first))});
            reached = std::max(reached, last);
        }
        require(condition, shifted(variable, 1, -reached));
    }

    Literal has_value(IntegerId id, Weight value) {
        auto const [entry, is_new] = values_.try_emplace({id, value});
        if (is_new) entry->second = all({test({{{id, 1}}, -value}), test({{{id, -1}}, value})});
        return entry->second;
    }

    // An at-most-one constraint for each value, if there are few enough. With no value to spare, each is taken.
    bool distinguish_by_values(Literal condition, IntegerStatement const& one) {
        Weight atoms = 0;
        for (LinearExpression const& part : one.parts) {
            auto const [least, most] = part.terms.size() == 1 ? ranges_[part.terms[0].item] : range_of(part, ranges_);
            atoms += std::min(most - least + 1, most_value_atoms + 1);
        }
        if (atoms > std::min(most_value_atoms, values_per_pair * std::ssize(one.parts) * std::ssize(one.parts)))
            return false;
        std::map<Weight, std::vector<Literal>> takers;
        for (LinearExpression const& part : one.parts) {
            range_of(part, ranges_);
            bool const is_simple = part.terms.size() == 1;
            auto const [id, weight] = is_simple ? part.terms[0] : Weighted<IntegerId>{name(part), 1};
            Weight const constant = is_simple ? part.constant : 0;
            for (Weight value = ranges_[id].first; value <= ranges_[id].second; ++value)
                takers[weight * value + constant].push_back(has_value(id, value));
        }
        for (auto& [value, literals] : takers) {
            std::vector<Weight> const ones(literals.size(), 1);
            Atom const twice = program_.rules.add_atom();
            program_.rules.add({{&twice, 1}, literals, false, true, ones, 2});
            program_.rules.add_constraint({condition, Literal(twice)});
            if (takers.size() > one.parts.size()) continue;
            for (Literal& literal : literals) literal = !literal;
            literals.push_back(condition);
            program_.rules.add({{}, literals});
        }
        if (takers.size() < one.parts.size()) program_.rules.add_constraint({condition});
        return true;
    }

    Program& program_;
    IntegerSystem<Literal>& system_;
    Ranges ranges_;
    Atom truth_{};
    absl::flat_hash_map<std::vector<Weight>, Literal> tests_;
    absl::flat_hash_map<std::pair<IntegerId, Weight>, Literal> values_;
};

}  // namespace

void lower_integers(Program& program, Integers integers, std::size_t variables, IntegerOptions const& options) {
    Valuation<Atom> facts(program.rules.atom_count());
    for (RuleId const id : program.rules.ids()) {
        if (Rule const rule = program.rules[id]; rule.is_definite() && rule.bound() <= 0) facts.set(rule.head[0]);
    }
    Ranges ranges = find_ranges(integers, variables, facts, options);
    Program lowered = program;  // A failure must leave nothing half done.
    lowered.integers = std::move(integers);
    Lowering lowering(lowered, std::move(ranges));
    for (IntegerStatement const& one : lowered.integers.statements) on_behalf_of(one.atom, [&] { lowering.add(one); });
    if (lowered.integers.objective) on_behalf_of(Atom{}, [&] { lowering.minimize(*lowered.integers.objective); });
    program = std::move(lowered);
}

}  // namespace bvasp::core
