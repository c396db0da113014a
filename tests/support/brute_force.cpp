#include "support/brute_force.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace bvasp::test {
namespace {

// Whether `part` satisfies the reduct of the rules by `whole`.
bool satisfies_reduct(std::vector<CaseRule> const& rules, AtomSet part, AtomSet whole) {
    return std::ranges::all_of(rules, [&](CaseRule const& rule) {
        Weight reached = 0;
        for (auto const [literal, weight] : rule.body) {
            if (holds(literal > 0 ? part : whole, literal)) reached += rule.bound ? weight : 1;
        }
        if (reached < rule.bound.value_or(std::ssize(rule.body))) return true;
        if (rule.choice)
            return std::ranges::all_of(rule.head, [&](int atom) { return holds(part, atom) || !holds(whole, atom); });
        return std::ranges::any_of(rule.head, [&](int atom) { return holds(part, atom); });
    });
}

bool has_cycle(Case const& program, AtomSet set) {
    std::set<std::pair<int, int>> paths;
    for (auto const [from, to, literal] : program.edges) {
        if (holds(set, literal)) paths.emplace(from, to);
    }
    for (std::size_t round = 0; round < program.edges.size(); ++round) {
        for (auto const& first : std::set(paths)) {
            for (auto const& second : std::set(paths)) {
                if (first.second == second.first) paths.emplace(first.first, second.second);
            }
        }
    }
    return std::ranges::any_of(paths, [](auto path) { return path.first == path.second; });
}

std::vector<CaseRule> rules_with_externals(Case const& program) {
    constexpr int released = 3;
    std::map<int, int> values;
    for (auto const [atom, value] : program.externals) {
        if (!values.contains(atom) || values[atom] != released) values[atom] = value;
    }
    for (CaseRule const& rule : program.rules) {
        for (int const atom : rule.head) values.erase(atom);
    }
    std::vector<CaseRule> rules = program.rules;
    for (auto const& [atom, value] : values) {
        if (value <= 1) rules.push_back({{atom}, {}, value == 0});
    }
    return rules;
}

}  // namespace

bool holds(AtomSet set, int literal) {
    return ((set >> static_cast<unsigned>(std::abs(literal))) & 1U) == (literal > 0 ? 1U : 0U);
}

std::vector<AtomSet> answer_sets(Case const& program) {
    std::vector<CaseRule> const rules = rules_with_externals(program);
    std::vector<AtomSet> found;
    for (AtomSet set = 0; set < 2U << static_cast<unsigned>(program.atoms); set += 2) {
        bool stable = std::ranges::all_of(program.assumptions, [&](int literal) { return holds(set, literal); }) &&
                      satisfies_reduct(rules, set, set);
        for (AtomSet part = set; stable && part != 0;) {
            part = (part - 1) & set;
            stable = !satisfies_reduct(rules, part, set);
        }
        if (stable && !has_cycle(program, set)) found.push_back(set);
    }
    return found;
}

Costs costs_of(Case const& program, AtomSet set) {
    std::map<int, Weight, std::greater<>> levels;
    for (auto const& [priority, cost] : program.costs) levels[priority] += holds(set, cost.literal) ? cost.weight : 0;
    Costs costs;
    for (auto const& [priority, total] : levels) costs.push_back(total);
    return costs;
}

Names shown_in(Case const& program, AtomSet set) {
    Names names;
    for (auto const& [text, condition] : program.outputs) {
        if (std::ranges::all_of(condition, [&](int literal) { return holds(set, literal); })) names.push_back(text);
    }
    std::ranges::sort(names);
    return names;
}

}  // namespace bvasp::test
