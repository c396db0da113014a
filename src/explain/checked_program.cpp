#include "explain/checked_program.hpp"

#include <charconv>
#include <limits>

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include "base/fail.hpp"
#include "explain/odd_loops.hpp"
#include "explain/value_order.hpp"
#include "input/probes.hpp"

namespace bvasp::core {
namespace {

template <class Number>
std::optional<Number> whole_number(std::string const& text) {
    Number value{};
    auto const [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
    return fault == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

}  // namespace

CheckedProgram::CheckedProgram(Program program, Annotation const& annotation)
    : annotation_(annotation), rest_(std::move(program)) {
    rest_.merge_steps();
    probes_ = rest_.outputs.extract(is_probe);
    sort_probes();
    rules_ = std::exchange(rest_.rules, RuleSet());
    find_constraints();
    replace_classical_constraints();
}

Probe CheckedProgram::probe_at(std::size_t output) const {
    auto const probe = Probe::read(probes_.text(output));
    if (!probe) internal_error("a probe is malformed");
    return *probe;
}

void CheckedProgram::sort_probes() {
    if (!annotation_.wanted.empty()) wanted_ = Literal::never();
    std::vector<std::pair<Probe, std::uint32_t>> instances;
    for (std::uint32_t output = 0; output < probes_.size(); ++output) {
        auto const probe = Probe::read(probes_.text(output));
        if (!probe) continue;  // An atom of ours, which is shown because the program has no #show.
        switch (probe->kind) {
            case Probe::Kind::instance: instances.emplace_back(*probe, output); break;
            case Probe::Kind::cost: costs_.push_back(output); break;
            case Probe::Kind::looping: looping_.push_back(output); break;
            case Probe::Kind::variables: variables_[probe->number] = probe->values(); break;
            case Probe::Kind::wanted: wanted_ = rest_.literal_for(probes_.condition(output)); break;
        }
    }
    std::ranges::sort(instances, [](auto const& a, auto const& b) {
        return a.first.number != b.first.number ? a.first.number < b.first.number
                                                : precedes_as_values(a.first.arguments, b.first.arguments);
    });
    for (auto const& [probe, output] : instances) instances_.push_back(output);
    std::ranges::stable_sort(costs_, {}, [&](std::uint32_t output) { return probe_at(output).number; });
}

// Where the rules for a broken atom are the bodies of a constraint, they become its constraints. Any other instance
// gets a constraint against the condition under which it is shown.
void CheckedProgram::find_constraints() {
    Valuation<Atom> is_read(rules_.atom_count());
    for (RuleId const id : rules_.ids()) {
        Rule const rule = rules_[id];
        for (Literal const literal : rule.body) is_read.set(literal.id());
        for (Atom const head : rule.head) is_read.set(head, is_read[head] || !rule.is_definite());
    }
    Table<Atom, InstanceId> instance_of(rules_.atom_count(), in_no_check);
    std::vector<InstanceId> others;
    for (InstanceId const instance : IdRange<InstanceId>(0, instances_.size())) {
        auto const condition = probes_.condition(instances_[instance]);
        bool const is_plain = condition.size() == 1 && !condition[0].negated() && !is_read[condition[0].id()] &&
                              instance_of[condition[0].id()] == in_no_check;
        if (is_plain) instance_of[condition[0].id()] = instance;
        if (!is_plain) others.push_back(instance);
    }
    for (RuleId const id : rules_.ids())
        owners_.push_back(rules_[id].is_definite() ? instance_of[rules_[id].head[0]] : in_no_check);
    for (InstanceId const instance : others) {
        rules_.add({{}, probes_.condition(instances_[instance])});
        owners_.push_back(instance);
    }
    constraints_ = {instances_.size(), [&](auto put) {
                        for (RuleId const id : rules_.ids()) {
                            if (owners_[id] != in_no_check) put(owners_[id], id);
                        }
                    }};
}

// The grounder's constraint has both atoms, while the rule for the broken atom has lost those that are facts.
void CheckedProgram::replace_classical_constraints() {
    auto const is_classical = [](Check const& check) { return check.kind == Instances::Kind::negation; };
    if (std::ranges::none_of(annotation_.checks, is_classical)) return;
    Valuation<Atom> is_fact(rules_.atom_count());
    for (RuleId const id : rules_.ids()) {
        if (Rule const rule = rules_[id]; rule.is_definite() && rule.body.empty()) is_fact.set(rule.head[0]);
    }
    auto const open_atoms = [&](Rule const& rule) {
        std::vector<Literal> open;
        std::ranges::copy_if(rule.body, std::back_inserter(open),
                             [&](Literal literal) { return !literal.negated() && !is_fact[literal.id()]; });
        std::ranges::sort(open);
        return open;
    };
    absl::flat_hash_map<std::vector<Literal>, std::size_t> unmatched;
    for (InstanceId const instance : IdRange<InstanceId>(0, instances_.size())) {
        if (!is_classical(annotation_.checks[check_of(instance)])) continue;
        for (RuleId const id : constraints_[instance]) ++unmatched[open_atoms(rules_[id])];
    }
    for (RuleId const id : rules_.ids()) {
        Rule const rule = rules_[id];
        if (owners_[id] != in_no_check || !rule.is_constraint() || rule.weighted || rule.body.size() != 2 ||
            rule.body[0].negated() || rule.body[1].negated())
            continue;
        auto const match = unmatched.find(open_atoms(rule));
        if (match == unmatched.end() || match->second == 0) continue;
        --match->second;
        owners_[id] = replaced;
    }
}

bool CheckedProgram::is_broken(InstanceId instance, Interpretation const& model) const {
    return std::ranges::any_of(constraints_[instance], [&](RuleId id) { return rules_[id].body_holds(model); });
}

std::span<Literal const> CheckedProgram::signs_of_breaking(InstanceId instance) const {
    auto const own = constraints_[instance];
    return own.size() == 1 && !rules_[own[0]].weighted ? rules_[own[0]].body : std::span<Literal const>();
}

std::vector<Instances> CheckedProgram::describe(std::span<InstanceId const> instances, bool lists_all) const {
    constexpr std::size_t most_listed = 10'000;
    std::vector<Instances> described;
    while (!instances.empty()) {
        std::size_t const number = check_of(instances[0]);
        auto const own = instances.first(static_cast<std::size_t>(
            std::ranges::partition_point(instances, [&](InstanceId one) { return check_of(one) == number; }) -
            instances.begin()));
        Check const& check = annotation_.checks[number];
        Instances& entry = described.emplace_back(Instances{check.statement, check.kind, own.size(), check.variables});
        if (auto const own_names = variables_.find(number); own_names != variables_.end()) {
            entry.variables = own_names->second;
            entry.rewritten = true;
        }
        if (lists_all || own.size() <= most_listed) {
            for (InstanceId const instance : own) entry.values.push_back(probe_of(instance).values());
        }
        instances = instances.subspan(own.size());
    }
    return described;
}

void CheckedProgram::add_rules(RuleSet& rules, Table<InstanceId, Literal> const& guards, bool with_wanted_atom) const {
    Draft constraint;
    for (RuleId const id : rules_.ids()) {
        InstanceId const owner = owners_[id];
        if (owner == in_no_check) rules.add(rules_[id]);
        Literal const guard = owner == in_no_check || owner == replaced ? Literal::never() : guards[owner];
        if (guard == Literal::never()) continue;
        constraint.assign(rules_[id]);
        constraint.head.clear();
        if (guard != Literal::always() && constraint.weighted) {
            constraint.head = {rules.add_atom()};
            rules.add(constraint.view());
            rules.add_constraint({Literal(constraint.head[0]), guard});
            continue;
        }
        if (guard != Literal::always()) constraint.body.push_back(guard);
        rules.add(constraint.view());
    }
    if (!with_wanted_atom || wanted_ == Literal::always()) return;
    wanted_ == Literal::never() ? rules.add_constraint({}) : rules.add_constraint({!wanted_});
}

Program CheckedProgram::whole(bool with_wanted_atom) const {
    Program program = rest_;
    program.rules = RuleSet(rules_.atom_count());
    program.rules.reserve_like(rules_);
    add_rules(program.rules, Table<InstanceId, Literal>(instances_.size(), Literal::always()), with_wanted_atom);
    return program;
}

Program CheckedProgram::without_rules() const {
    Program program;
    program.rules = RuleSet(rules_.atom_count());
    program.externals = rest_.externals;
    program.assumptions = rest_.assumptions;
    program.edges = rest_.edges;
    program.heuristics = rest_.heuristics;
    program.held = rest_.held;
    program.integers = rest_.integers;
    program.integers.drop_objectives();
    return program;
}

std::vector<std::string> CheckedProgram::shown(Interpretation const& model) const {
    std::vector<std::string_view> texts = rest_.outputs.shown(model);
    std::erase_if(texts, [](std::string_view text) { return text.starts_with("__bvasp_"); });
    return {texts.begin(), texts.end()};
}

std::vector<CostShare> CheckedProgram::shares(Interpretation const& model) const {
    std::map<std::pair<int, std::size_t>, CostShare> by_level_and_statement;
    absl::flat_hash_set<std::string_view> counted;
    for (std::uint32_t const output : costs_) {
        Probe const probe = probe_at(output);
        std::vector<std::string> const tuple = probe.values();
        auto const weight = whole_number<Weight>(tuple[0]);
        auto const priority = whole_number<int>(tuple[1]);
        if (!weight || !priority) continue;  // The grounder has ignored it too.
        auto const [entry, is_new] = by_level_and_statement.try_emplace({*priority, probe.number});
        if (is_new) entry->second = {annotation_.weak_constraints[probe.number], *priority};
        if (!probes_.holds(output, model) || !counted.insert(probe.arguments).second) continue;
        entry->second.cost += *weight;
        ++entry->second.tuples;
    }
    std::vector<CostShare> found;
    for (auto const& [priority, variable] : rest_.integers.system.costs)
        found.push_back({annotation_.integer_objective, priority, rest_.integers.cost(priority, model).value_or(0), 1});
    for (auto& [key, share] : by_level_and_statement) found.push_back(std::move(share));
    std::ranges::stable_sort(found, std::greater(),
                             [](CostShare const& one) { return std::pair(one.priority, one.cost); });
    return found;
}

std::set<syntax::Predicate> CheckedProgram::on_odd_loops() const {
    std::set<syntax::Predicate> found;
    if (looping_.empty()) return found;
    Valuation<Atom> const is_odd = in_components_with_odd_loops(rules_);
    for (std::uint32_t const output : looping_) {
        if (std::ranges::any_of(probes_.condition(output), [&](Literal literal) { return is_odd[literal.id()]; }))
            found.insert(annotation_.looping[probe_at(output).number]);
    }
    return found;
}

}  // namespace bvasp::core
