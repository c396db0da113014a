#include "mpi/wire.hpp"

#include <tuple>

#include "base/fail.hpp"

namespace bvasp::mpi {
namespace {

constexpr std::uint32_t word_bits = 64;

// The members that workers need, for writing and reading alike.
auto fields_of_options(auto& options) {
    return std::tie(options.loops, options.strong.local, options.strong.global, options.threads, options.seed,
                    options.tuning, options.engines, options.sign, options.random_decisions);
}

auto fields_of_task(auto& task) {
    return std::tie(task.goal, task.scope, task.final, task.costs_matter, task.assumptions, task.bound, task.excluded,
                    task.optimum);
}

auto fields_of_advice(auto& advice) {
    return std::tie(advice.subject, advice.target, advice.aspect, advice.value, advice.priority, advice.condition);
}

auto fields_of_held(auto& held) { return std::tie(held.tables, held.tests, held.solutions); }
auto fields_of_table(auto& table) { return std::tie(table.width, table.variables, table.cells, table.literals); }
auto fields_of_test(auto& test) {
    return std::tie(test.left, test.right, test.allows_less, test.allows_equal, test.allows_greater);
}
auto fields_of_rule(auto& rule) {
    return std::tie(rule.head, rule.body, rule.choice, rule.weighted, rule.weights, rule.lower);
}

template <class Part>
auto fields_of_part(Part& part) {
    using Plain = std::remove_const_t<Part>;
    if constexpr (std::same_as<Plain, Integers::Variable>) {
        return std::tie(part.lower, part.upper, part.bits);
    } else if constexpr (std::same_as<Plain, Integers::Constraint>) {
        return std::tie(part.condition, part.strict, part.terms, part.bound);
    } else if constexpr (std::same_as<Plain, Integers::Task>) {
        return std::tie(part.present, part.start, part.offset, part.length, part.use);
    } else {
        return std::tie(part.tasks, part.capacity, part.is_implied);
    }
}

auto fields_of_integers(auto& integers) {
    return std::tie(integers.variables, integers.constraints, integers.resources, integers.maximized);
}

}  // namespace

template <class Part>
requires is_part_of_integers<Part>
void Packet::put(Part const& part) { put_all(fields_of_part(part)); }

template <class Part>
requires is_part_of_integers<Part>
void Packet::get(Part& part) { get_all(fields_of_part(part)); }

void Packet::put(Integers const& integers) {
    put_all(fields_of_integers(integers));
    put(integers.costs.size());
    for (auto const& [priority, variable] : integers.costs) put(priority), put(variable);
}

void Packet::get(Integers& integers) {
    get_all(fields_of_integers(integers));
    for (auto count = take<std::size_t>(); count > 0; --count) {
        int const priority = take<int>();
        get(integers.costs[priority]);
    }
}

void Packet::put(core::Advice const& advice) { put_all(fields_of_advice(advice)); }

void Packet::get(core::Advice& advice) { get_all(fields_of_advice(advice)); }

void Packet::put(core::Interpretation const& model) {
    put(model.size());
    for (std::uint32_t first = 0; first < model.size(); first += word_bits) {
        std::uint64_t word = 0;
        for (std::uint32_t bit = 0; bit < word_bits && first + bit < model.size(); ++bit) {
            word |= std::uint64_t{model[core::Atom{first + bit}] ? 1U : 0U} << bit;
        }
        put(word);
    }
}

void Packet::get(core::Interpretation& model) {
    model.reset(take<std::size_t>());
    std::uint64_t word = 0;
    for (std::uint32_t atom = 0; atom < model.size(); ++atom, word /= 2) {
        if (atom % word_bits == 0) get(word);
        model.set(core::Atom{atom}, word % 2 != 0);
    }
}

void Packet::put(core::Rows<core::Literal> const& rows) {
    put(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) put(rows[i]);
}

void Packet::get(core::Rows<core::Literal>& rows) {
    for (auto count = take<std::size_t>(); count > 0; --count) rows.push_back(take<std::vector<core::Literal>>());
}

void Packet::put(core::RuleSet const& rules) {
    put(rules.atom_count());
    put(rules.size());
    for (core::RuleId const id : rules.ids()) {
        core::Rule const rule = rules[id];
        put_all(fields_of_rule(rule));
    }
}

void Packet::get(core::RuleSet& rules) {
    rules = core::RuleSet(take<std::size_t>());
    core::Draft rule;
    for (auto count = take<std::size_t>(); count > 0; --count) {
        get_all(fields_of_rule(rule));
        rules.add(rule.view());
    }
}

void Packet::put(core::Objective const& objective) {
    put(objective.levels().size());
    for (auto const& [priority, level] : objective.levels()) {
        put(priority);
        put(level.costs);
    }
}

void Packet::get(core::Objective& objective) {
    for (auto count = take<std::size_t>(); count > 0; --count) {
        int const priority = take<int>();
        if (!objective.add(priority, take<std::vector<core::Weighted<core::Literal>>>()))
            core::internal_error("a message is damaged");
    }
}

void Packet::put(core::HeldConstraint const& constraint) { put_all(fields_of_held(constraint)); }
void Packet::get(core::HeldConstraint& constraint) { get_all(fields_of_held(constraint)); }

void Packet::put(core::HeldConstraint::Table const& table) { put_all(fields_of_table(table)); }
void Packet::get(core::HeldConstraint::Table& table) { get_all(fields_of_table(table)); }

void Packet::put(core::HeldConstraint::Test const& test) { put_all(fields_of_test(test)); }
void Packet::get(core::HeldConstraint::Test& test) { get_all(fields_of_test(test)); }

void Packet::put(SolverOptions const& options) { put_all(fields_of_options(options)); }

void Packet::get(SolverOptions& options) { get_all(fields_of_options(options)); }

void Packet::put(core::Task const& task) {
    put_all(fields_of_task(task));
    put(task.conditions.has_value());
    if (task.conditions) put(*task.conditions);
}

void Packet::get(core::Task& task) {
    get_all(fields_of_task(task));
    if (take<bool>()) get(task.conditions.emplace());
}

}  // namespace bvasp::mpi
