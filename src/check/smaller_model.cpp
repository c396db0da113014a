#include "check/smaller_model.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <optional>

#include "sat/sat_solver.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t most_partial_sums = 200'000;

// A literal that is true if the weights reach the bound, through one literal for each reachable partial sum.
// Gives nothing if there are too many of them.
std::optional<Lit> reaches_by_table(SatSolver& solver, std::vector<Weighted<Lit>> const& addends, Weight bound) {
    Weight remaining = 0;
    for (auto const addend : addends) remaining += addend.weight;
    Lit const reached = solver.fresh();
    std::map<Weight, Lit> sums{{0, Lit::always()}};
    std::vector<std::array<Lit, 3>> clauses;
    for (auto const [lit, weight] : addends) {
        remaining -= weight;
        std::map<Weight, Lit> next;
        auto const state = [&](Weight sum) {
            if (sum >= bound) return reached;
            if (sum + remaining < bound) return Lit::always();
            return next.contains(sum) ? next[sum] : next[sum] = solver.fresh();
        };
        for (auto const& [sum, before] : sums) {
            clauses.push_back({!before, Lit::never(), state(sum)});
            clauses.push_back({!before, !lit, state(sum + weight)});
        }
        if (clauses.size() > most_partial_sums) return std::nullopt;
        sums = std::move(next);
    }
    for (auto const& clause : clauses) solver.add(clause);
    return reached;
}

// The same by schoolbook addition, starting from 2^62 - bound so that the top bit tells.
Lit reaches_by_addition(SatSolver& solver, std::vector<Weighted<Lit>> const& addends, Weight bound) {
    constexpr unsigned top = 62;
    auto const has_bit = [](Weight value, unsigned bit) {
        return ((static_cast<std::uint64_t>(value) >> bit) & 1U) != 0;
    };
    std::vector<Lit> total;
    for (unsigned bit = 0; bit <= top; ++bit) total.push_back(Lit::never() ^ has_bit((Weight{1} << top) - bound, bit));
    for (auto const [lit, weight] : addends) {
        Lit carry = Lit::never();
        for (unsigned bit = 0; bit <= top; ++bit) {
            std::array const in{total[bit], has_bit(weight, bit) ? lit : Lit::never(), carry};
            total[bit] = solver.fresh();
            carry = solver.fresh();
            for (unsigned row = 0; row < 8; ++row) {
                int const ones = std::popcount(row);
                std::array clause{in[0] ^ has_bit(row, 0), in[1] ^ has_bit(row, 1), in[2] ^ has_bit(row, 2),
                                  carry ^ (ones < 2)};
                solver.add(clause);
                clause[3] = total[bit] ^ (ones % 2 == 0);
                solver.add(clause);
            }
        }
    }
    return total[top];
}

// Literals of which one is true unless the rule's body holds in the reduct.
std::vector<Lit> body_fails(SatSolver& solver, Rule const& rule, Interpretation const& model,
                            Table<Atom, Lit> const& kept) {
    std::vector<Weighted<Lit>> open;
    Weight missing = rule.bound();
    for (std::size_t i = 0; i < rule.body.size(); ++i) {
        if (!model[rule.body[i]]) continue;
        if (rule.body[i].negated() || kept[rule.body[i].id()] == Lit::always()) {
            missing -= rule.weight(i);
        } else {
            open.push_back({kept[rule.body[i].id()], rule.weight(i)});
        }
    }
    if (missing <= 0) return {};
    if (rule.weighted) {
        std::ranges::sort(open, std::greater(), &Weighted<Lit>::weight);
        auto const reached = reaches_by_table(solver, open, missing);
        return {reached ? !*reached : !reaches_by_addition(solver, open, missing)};
    }
    std::vector<Lit> lits;
    lits.reserve(open.size());
    for (auto const premise : open) lits.push_back(!premise.item);
    return lits;
}

}  // namespace

bool has_smaller_model(RuleSet const& rules, Interpretation const& model, Valuation<Atom> const& certain,
                       Stop const& stop) {
    SatSolver solver({}, stop);
    Table<Atom, Lit> kept(rules.atom_count());
    std::vector<Lit> one_dropped;
    for (Atom const atom : rules.atoms()) {
        if (!model[atom]) continue;
        kept[atom] = certain[atom] ? Lit::always() : solver.fresh();
        one_dropped.push_back(!kept[atom]);
    }
    solver.add(one_dropped);
    for (RuleId const id : rules.ids()) {
        Rule const rule = rules[id];
        auto const is_certain = [&](Atom head) { return certain[head]; };
        if (!rule.body_holds(model) || (!rule.choice && std::ranges::any_of(rule.head, is_certain))) continue;
        std::vector<Lit> clause = body_fails(solver, rule, model, kept);
        for (Atom const head : rule.head) {
            if (!model[head]) continue;
            clause.push_back(kept[head]);
            if (!rule.choice) continue;
            solver.add(clause);
            clause.pop_back();
        }
        if (!rule.choice) solver.add(clause);
    }
    Verdict const verdict = solver.solve();
    if (verdict == Verdict::unknown) throw Interrupted();
    return verdict == Verdict::satisfiable;
}

}  // namespace bvasp::core
