#include "joins/instantiator.hpp"

#include "base/fail.hpp"
#include "joins/holding.hpp"

namespace bvasp::joins {

Instantiator::Instantiator(core::Program& program, core::Tuning const& tuning, core::Stop const& stop)
    : program_(program),
      tuning_(tuning),
      stop_(stop),
      helpers_(program.rules),
      is_fact_(program.rules.atom_count()),
      can_hold_(program.rules.atom_count()) {
    for (core::RuleId const id : program.rules.ids()) {
        core::Rule const rule = program.rules[id];
        for (core::Atom const atom : rule.head) can_hold_.set(atom);
        if (rule.is_definite() && rule.bound() <= 0) is_fact_.set(rule.head[0]);
    }
    for (auto const& [atom, value] : program.externals) can_hold_.set(atom);
}

AtomTable& Instantiator::table_of(syntax::Predicate const& predicate) {
    auto known = tables_.find(predicate);
    if (known == tables_.end()) known = tables_.emplace(predicate, AtomTable{Tuples(predicate.arity)}).first;
    return known->second;
}

// The grounder shows a fact under the negation of an atom without rules.
void Instantiator::add_atom(syntax::Predicate const& predicate, std::string_view arguments,
                            std::span<Literal const> condition) {
    if (condition.size() > 1) throw LeftToGrounder();
    Literal literal = condition.empty() ? Literal::always() : condition[0];
    if (literal.negated() ? !can_hold_[literal.id()] : is_fact_[literal.id()]) literal = Literal::always();
    tuple_.clear();
    values_.read_list(arguments, tuple_);
    AtomTable& table = table_of(predicate);
    if (tuple_.size() != predicate.arity || core::index(table.arguments.add(tuple_)) != table.literals.size())
        throw LeftToGrounder();
    table.literals.push_back(literal);
}

Value Instantiator::value_of(std::string_view text) {
    tuple_.clear();
    values_.read_list(text, tuple_);
    if (tuple_.size() != 1) throw LeftToGrounder();
    return tuple_[0];
}

Factor Instantiator::relation_for(Pattern const& atom, Evaluator const& evaluate) {
    Variables variables = 0;
    for (Expression const& argument : atom.arguments) variables |= argument.variables();
    auto const relation = std::make_shared<Relation>(variables);
    AtomTable const& table = table_of(atom.predicate);
    Binding binding{};
    for (Row const row : table.arguments.rows()) {
        Variables bound = 0;
        std::size_t matched = 0;
        while (matched < atom.arguments.size() &&
               evaluate.match(atom.arguments[matched], table.arguments[row][matched], binding, bound))
            ++matched;
        if (matched == atom.arguments.size()) relation->add(binding, table.literals[row]);
    }
    return factor_of(relation);
}

Factor Instantiator::lookup_for(Pattern const& negated_atom, Evaluator const& evaluate) {
    Factor factor;
    for (Expression const& argument : negated_atom.arguments) factor.variables |= argument.variables();
    factor.lookup = [&negated_atom, &evaluate, &table = table_of(negated_atom.predicate),
                     tuple = std::vector<Value>()](Binding const& binding) mutable {
        tuple.clear();
        for (Expression const& argument : negated_atom.arguments) tuple.push_back(evaluate(argument, binding));
        auto const row = table.arguments.find(tuple);
        return row ? !table.literals[*row] : Literal::always();
    };
    return factor;
}

Factor Instantiator::range_for(Variable variable, std::vector<std::string_view> const& values) {
    auto const relation = std::make_shared<Relation>(only(variable));
    Binding binding{};
    for (std::string_view const text : values) {
        binding[variable] = value_of(text);
        relation->add(binding, Literal::always());
    }
    return factor_of(relation);
}

void Instantiator::show(std::string const& name, std::string const& arguments, std::span<Literal const> condition) {
    program_.outputs.add(arguments.empty() ? name : fmt::format("{}({})", name, arguments), condition);
}

void Instantiator::add_constraints(JoinStatement const& statement, Join& join, Variables left,
                                   std::optional<Report> const& report) {
    if (!report)
        return join.run([&](Binding const& /*binding*/, std::span<Literal const> body) {
            program_.rules.add({{}, body});
        });
    std::string names;
    for (Variable variable = 0; variable < statement.variable_names.size(); ++variable) {
        if ((left & only(variable)) != 0) names += (names.empty() ? "" : ",") + statement.variable_names[variable];
    }
    show(report->variables, names, {});
    Columns const columns(left);
    join.run([&](Binding const& binding, std::span<Literal const> body) {
        show(report->instances, values_.list_text(columns.read(binding)), body);
    });
}

// For a report, the whole constraint is one instance. A free atom switches it off, and stands for its being broken.
void Instantiator::add_held(core::HeldConstraint constraint, std::optional<Report> const& report) {
    if (report) {
        core::Atom const broken = program_.rules.add_atom();
        program_.rules.add({{&broken, 1}, {}, true});
        constraint.tables.push_back({.literals = {!Literal(broken)}});
        show(report->variables, "", {});
        show(report->instances, "", std::array{Literal(broken)});
    }
    if (constraint.tables.empty()) constraint.tables.push_back({.literals = {Literal::always()}});
    program_.held.push_back(std::move(constraint));
}

Instantiator::Outcome Instantiator::add(JoinStatement const& statement,
                                        std::vector<std::vector<std::string_view>> const& values,
                                        std::string const& place, std::optional<Report> const& report) {
    Outcome outcome;
    if (std::ranges::any_of(values, [](auto const& own) { return own.empty(); })) return outcome;  // No instance.
    std::vector<Value> constants;
    constants.reserve(values.size());
    for (std::uint32_t term = 0; term < values.size(); ++term) {
        bool const is_range = std::ranges::any_of(statement.ranges, [&](auto range) { return range.second == term; });
        if (values[term].size() > 1 && !is_range)
            throw LeftToGrounder();  // A script has given a constant several values.
        constants.push_back(value_of(values[term][0]));
    }
    Evaluator const evaluate(values_, statement, std::move(constants));
    Factors factors;
    for (Pattern const& atom : statement.positive) factors.push_back(relation_for(atom, evaluate));
    for (auto const& [variable, term] : statement.ranges) factors.push_back(range_for(variable, values[term]));
    for (Comparison const& one : statement.comparisons)
        factors.push_back({.variables = one.variables(), .comparison = &one});
    for (Pattern const& atom : statement.negative) factors.push_back(lookup_for(atom, evaluate));
    Variables kept = 0;
    for (Expression const& term : statement.cost) kept |= term.variables();

    Workbench const bench{evaluate, helpers_, tuning_, stop_};
    project_lone_variables(factors, statement.anonymous, bench);  // As the grounder does.
    constexpr double unlimited = std::numeric_limits<double>::infinity();
    auto const [instances, is_rewritten, fits] =
        eliminate(factors, kept, statement.cost.empty() ? static_cast<double>(tuning_.join_held) : unlimited, bench);
    if (!fits) {
        double const most_rows = tuning_.join_gain > 0 ? instances / static_cast<double>(tuning_.join_gain) : unlimited;
        if (auto held = hold_back(factors, most_rows, bench)) {
            held->place = place;
            add_held(std::move(*held), report);
            return {.plain_rules = instances, .is_held_back = true};
        }
    }
    if ((!fits && eliminate(factors, kept, unlimited, bench).is_rewritten) || is_rewritten)
        outcome.plain_rules = instances;
    Join join(factors, evaluate, stop_);
    if (statement.cost.empty()) {
        add_constraints(statement, join, variables_of(factors), report);
        return outcome;
    }
    Costs& costs = costs_.try_emplace(statement.cost.size(), Costs{Tuples(statement.cost.size())}).first->second;
    join.run([&](Binding const& binding, std::span<Literal const> body) {
        tuple_.clear();
        for (Expression const& term : statement.cost) tuple_.push_back(evaluate(term, binding));
        bool const counts = is_integer(tuple_[0]) && is_integer(tuple_[1]);
        outcome.ignores_a_tuple = outcome.ignores_a_tuple || !counts;
        if (!counts) return;
        costs.derivations.add(costs.tuples.add(tuple_), body);
        if (report) show(report->instances, values_.list_text(tuple_), body);
        ++outcome.cost_rules;
        outcome.cost_literals += 1 + body.size();
    });
    return outcome;
}

void Instantiator::add_costs() {
    std::map<int, std::vector<core::Weighted<Literal>>> by_priority;
    std::optional<Literal> truth;
    for (auto const& [length, costs] : costs_) {
        core::Table<Row, Literal> const literals = helpers_.define(costs.derivations, costs.tuples.size());
        for (Row const row : costs.tuples.rows()) {
            if (literals[row].constant() && !truth) truth = !Literal(program_.rules.add_atom());
            by_priority[static_cast<int>(costs.tuples[row][1])].push_back(
                {literals[row].constant() ? truth.value_or(Literal()) : literals[row], costs.tuples[row][0]});
        }
    }
    for (auto const& [priority, costs] : by_priority) {
        if (!program_.objective.add(priority, costs))
            core::fail("the costs of one priority add up to more than the limit of {}", core::limits::weight_sum);
    }
}

}  // namespace bvasp::joins
