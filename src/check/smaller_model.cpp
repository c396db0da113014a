#include "check/smaller_model.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <optional>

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

}  // namespace

// Eliminating variables does not pay in a series: they soon turn up in assumptions or new clauses.
SmallerModels::SmallerModels(RuleSet const& rules, bool series, Stop const& stop)
    : rules_(rules), series_(series), solver_({{"elim", series ? 0 : 1}}, stop) {}

Lit SmallerModels::kept(Atom atom) {
    if (!series_ && (!(*model_)[atom] || (*certain_)[atom])) return Lit::never() ^ (*model_)[atom];
    Lit& lit = variables_[atom].kept;
    return lit.constant() ? lit = solver_.fresh() : lit;
}

Lit SmallerModels::in_model(Atom atom) {
    if (!series_) return Lit::never() ^ (*model_)[atom];
    Lit& lit = variables_[atom].in_model;
    return lit.constant() ? lit = solver_.fresh() : lit;
}

// Literals of which one is true unless the rule's body holds in the reduct.
std::vector<Lit> SmallerModels::body_fails(Rule const& rule) {
    std::vector<Weighted<Lit>> open;
    Weight missing = rule.bound();
    for (std::size_t i = 0; i < rule.body.size(); ++i) {
        Lit const lit = rule.body[i].negated() ? !in_model(rule.body[i].id()) : kept(rule.body[i].id());
        if (lit == Lit::always()) missing -= rule.weight(i);
        if (!lit.constant()) open.push_back({lit, rule.weight(i)});
    }
    if (missing <= 0) return {};
    if (rule.weighted) {
        std::ranges::sort(open, std::greater(), &Weighted<Lit>::weight);
        auto const reached = reaches_by_table(solver_, open, missing);
        return {reached ? !*reached : !reaches_by_addition(solver_, open, missing)};
    }
    std::vector<Lit> lits;
    lits.reserve(open.size());
    for (auto const premise : open) lits.push_back(!premise.item);
    return lits;
}

void SmallerModels::encode(Rule const& rule) {
    std::vector<Lit> clause = body_fails(rule);
    for (Atom const head : rule.head) {
        clause.push_back(kept(head));
        if (!rule.choice) continue;
        clause.push_back(!in_model(head));
        solver_.add(clause);
        clause.resize(clause.size() - 2);
    }
    if (!rule.choice) solver_.add(clause);
}

void SmallerModels::require_a_dropped_atom() {
    std::size_t const known = one_dropped_.size();
    for (Atom const atom : rules_.atoms()) {
        if (!(*model_)[atom] || (*certain_)[atom] || !variables_[atom].dropped.constant()) continue;
        Lit const dropped = one_dropped_.emplace_back(series_ ? solver_.fresh() : !kept(atom));
        if (series_) solver_.add({!dropped, !kept(atom)});
        variables_[atom].dropped = dropped;
    }
    if (one_dropped_.size() == known) return;
    if (known > 0) solver_.add({!wants_one_dropped_});
    if (series_) wants_one_dropped_ = solver_.fresh();
    one_dropped_.push_back(!wants_one_dropped_);
    solver_.add(one_dropped_);
    one_dropped_.pop_back();
}

std::vector<Lit> SmallerModels::assumptions() const {
    std::vector<Lit> lits{wants_one_dropped_};
    auto const assume = [&](Lit lit, bool value) {
        if (!lit.constant()) lits.push_back(lit ^ !value);
    };
    for (Atom const atom : rules_.atoms()) {
        bool const holds = (*model_)[atom];
        assume(variables_[atom].in_model, holds);
        if (!holds || (*certain_)[atom]) assume(variables_[atom].kept, holds);
        if (!holds) assume(variables_[atom].dropped, false);
    }
    return lits;
}

bool SmallerModels::exists(Interpretation const& model, Valuation<Atom> const& certain) {
    model_ = &model;
    certain_ = &certain;
    variables_.resize(rules_.atom_count());
    encoded_.grow(rules_.size());
    require_a_dropped_atom();
    auto const is_certain = [&](Atom head) { return certain[head]; };
    for (RuleId const id : rules_.ids()) {
        if (encoded_[id]) continue;
        Rule const rule = rules_[id];
        auto const is_open = [&](Atom head) { return model[head] && !certain[head]; };
        if (std::ranges::none_of(rule.head, is_open) || !rule.body_holds(model) ||
            (!rule.choice && std::ranges::any_of(rule.head, is_certain)))
            continue;
        encode(rule);
        encoded_.set(id);
    }
    Verdict const verdict = solver_.solve(assumptions());
    if (verdict == Verdict::unknown) throw Interrupted();
    return verdict == Verdict::satisfiable;
}

}  // namespace bvasp::core
