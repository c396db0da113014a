#include "integers/tasks.hpp"

#include "integers/terms.hpp"

namespace bvasp::core {
namespace {

constexpr Weight most_value_atoms = 400'000;  // For one &distinct. Beyond that it is stated by pairs.
constexpr Weight values_per_pair = 16;
constexpr std::size_t most_ordered_tasks = 300;  // With more, a resource has no literals for the order of two.

// An at-most-one constraint for each value, if there are few enough. With no value to spare, each is taken.
bool distinguish_by_values(StepWriter& out, IntegerStatement const& one) {
    Literal const condition(one.atom);
    Weight atoms = 0;
    for (LinearExpression const& part : one.parts) {
        auto const [least, most] =
            part.terms.size() == 1 ? out.ranges()[part.terms[0].item] : range_of(part, out.ranges());
        atoms += std::min(most - least + 1, most_value_atoms + 1);
    }
    if (atoms > std::min(most_value_atoms, values_per_pair * std::ssize(one.parts) * std::ssize(one.parts)))
        return false;
    std::map<Weight, std::vector<Literal>> takers;
    for (std::size_t i = 0; i < one.parts.size(); ++i) {
        LinearExpression const& part = one.parts[i];
        range_of(part, out.ranges());
        bool const is_simple = part.terms.size() == 1;
        auto const [id, weight] = is_simple ? part.terms[0] : Weighted<IntegerId>{out.name(part), 1};
        Weight const constant = is_simple ? part.constant : 0;
        for (Weight value = out.ranges()[id].first; value <= out.ranges()[id].second; ++value)
            takers[weight * value + constant].push_back(out.all({out.has_value(id, value), one.tasks[i].present}));
    }
    auto const certain =
        static_cast<std::size_t>(std::ranges::count(one.tasks, Literal::always(), &IntegerStatement::Task::present));
    RuleSet& rules = out.rules();
    for (auto& [value, literals] : takers) {
        std::vector<Weight> const ones(literals.size(), 1);
        Atom const twice = rules.add_atom();
        rules.add({{&twice, 1}, literals, false, true, ones, 2});
        rules.add_constraint({condition, Literal(twice)});
        if (takers.size() > certain) continue;
        for (Literal& literal : literals) literal = !literal;
        literals.push_back(condition);
        rules.add({{}, literals});
    }
    if (takers.size() < certain) rules.add_constraint({condition});
    return true;
}

// Two tasks that cannot run together get a literal for their order, which the search can decide and learn about.
void order_pairs(StepWriter& out, IntegerStatement const& one) {
    for (std::size_t i = 0; i < one.parts.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            auto const& [first, second] = std::tie(one.tasks[j], one.tasks[i]);
            if (first.use + second.use <= one.capacity) continue;
            out.separate(out.all({Literal(one.atom), first.present, second.present}), minus(one.parts[j], one.parts[i]),
                         first.length, second.length);
        }
    }
}

void add_resource(StepWriter& out, IntegerStatement const& one, bool is_implied) {
    IntegerSystem<Literal>::Resource resource{{}, one.capacity, is_implied};
    Weight total = 0;
    for (std::size_t i = 0; i < one.parts.size(); ++i) {
        auto const [condition, length, use] = one.tasks[i];
        Literal const present = out.all({Literal(one.atom), condition});
        if (use > one.capacity) {
            out.rules().add_constraint({present});
            continue;
        }
        range_of(shifted(one.parts[i], 1, length), out.ranges());
        total = checked_sum(total, use);
        resource.tasks.push_back({present, out.name({one.parts[i].terms}), one.parts[i].constant, length, use});
    }
    if (total > one.capacity) out.add(std::move(resource));
}

}  // namespace

void lower_tasks(StepWriter& out, IntegerStatement const& one) {
    if (one.capacity < 0) return out.rules().add_constraint({Literal(one.atom)});
    if (one.kind == IntegerStatement::Kind::distinct && distinguish_by_values(out, one)) return;
    bool const by_pairs = one.tasks.size() <= most_ordered_tasks;
    if (by_pairs) order_pairs(out, one);
    bool const is_implied = by_pairs && one.kind != IntegerStatement::Kind::cumulative;
    if (!is_implied || (one.kind == IntegerStatement::Kind::disjoint && one.tasks.size() > 2))
        add_resource(out, one, is_implied);
}

}  // namespace bvasp::core
