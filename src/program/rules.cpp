#include "program/rules.hpp"

#include <algorithm>

#include "base/fail.hpp"

namespace bvasp::core {

bool Rule::body_holds(Interpretation const& model) const {
    if (!weighted) return all_hold(body, model);
    Weight sum = 0;
    for (std::size_t i = 0; i < body.size(); ++i) sum += model[body[i]] ? weights[i] : 0;
    return sum >= lower;
}

void Draft::clear() {
    head.clear();
    body.clear();
    weights.clear();
    choice = weighted = false;
    lower = 0;
}

void Draft::assign(Rule const& rule) {
    head.assign(rule.head.begin(), rule.head.end());
    body.assign(rule.body.begin(), rule.body.end());
    weights.assign(rule.weights.begin(), rule.weights.end());
    choice = rule.choice;
    weighted = rule.weighted;
    lower = rule.lower;
}

Atom RuleSet::add_atom() {
    if (atom_count_ > limits::atoms) fail("the program has more than {} atoms, which is the limit", limits::atoms);
    return Atom{static_cast<std::uint32_t>(atom_count_++)};
}

void RuleSet::add(Rule const& rule) {
    if (size() >= limits::rules || literal_count() + rule.head.size() + rule.body.size() > limits::literals) {
        fail("the program has more than {} rules or {} literals, which are the limits", limits::rules,
             limits::literals);
    }
    for (Atom const atom : rule.head) heads_.push_back(atom);
    for (Literal const literal : rule.body) bodies_.push_back(literal);
    if (rule.weighted) {
        weights_.push_back(rule.lower);
        weights_.insert(weights_.end(), rule.weights.begin(), rule.weights.end());
    }
    ends_.push_back({static_cast<std::uint32_t>(heads_.size()) & 0x7FFFFFFFU, rule.choice ? 1U : 0U,
                     static_cast<std::uint32_t>(bodies_.size()), static_cast<std::uint32_t>(weights_.size())});
}

void RuleSet::truncate(Extent extent) {
    atom_count_ = extent.atoms;
    ends_.resize(extent.rules + 1);
    heads_.resize(ends_.back().head);
    bodies_.resize(ends_.back().body);
    weights_.resize(ends_.back().weights);
}

void RuleSet::reserve_like(RuleSet const& other) {
    ends_.reserve(other.ends_.size());
    heads_.reserve(other.heads_.size());
    bodies_.reserve(other.bodies_.size());
}

}  // namespace bvasp::core
