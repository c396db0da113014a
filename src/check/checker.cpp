// A model is an answer set if no smaller one satisfies its reduct. We derive what every model of the reduct inside
// it must hold. If that is everything, it is minimal. If not, it can still be minimal only through a disjunction
// with several true head atoms, and then we search for a smaller model.
//
// For a supported model, a rule derives its head as soon as its body holds in the model.
#include "check/checker.hpp"

#include <algorithm>
#include <unordered_map>

#include "base/fail.hpp"
#include "check/held_check.hpp"

namespace bvasp::core {

// The quick test takes an index of the program, so it waits for a long run, and longer in a large program. It is
// tried ever more rarely while it fails.
std::optional<std::string> Checker::fault(Interpretation const& model) {
    constexpr std::size_t long_run = 4;
    constexpr std::size_t longest_run = 32;
    constexpr std::size_t rules_per_check = 1000;
    if (auto fault = check_statements(model)) return fault;
    bool const worth_a_try =
        recheck_ ? (full_checks_ & (full_checks_ - 1)) == 0
                 : full_checks_ >= std::min(longest_run, long_run + program_.rules.size() / rules_per_check);
    if (worth_a_try && !recheck_) recheck_.emplace(program_);
    if (worth_a_try && recheck_->confirms(model, 2 * program_.rules.literal_count())) {
        full_checks_ = 0;
        return std::nullopt;
    }
    ++full_checks_;
    return check_from_scratch(model);
}

std::optional<std::string> Checker::check_statements(Interpretation const& model) const {
    for (auto const& [atom, value] : program_.externals) {
        if (value != External::free && model[atom] != (value == External::assigned_true))
            return fmt::format("external {} is {}", index(atom), model[atom]);
    }
    for (Literal const literal : program_.assumptions) {
        if (!model[literal]) return fmt::format("the assumption {} fails", literal.to_int());
    }
    for (HeldConstraint const& constraint : program_.held) {
        if (is_violated(constraint, model, stop_)) return fmt::format("it violates {}", constraint.place);
    }
    if (!program_.edges.empty() && !edges_acyclic(model)) return "the edges form a cycle";
    return std::nullopt;
}

std::optional<std::string> Checker::check_from_scratch(Interpretation const& model) {
    std::size_t const atoms = program_.rules.atom_count();
    derived_.reset(atoms);
    first_link_.assign(atoms, 0);
    links_.assign(1, {});
    waiting_.clear();
    news_.clear();
    ambiguous_ = false;

    for (auto const& [atom, value] : program_.externals) {
        if (value == External::assigned_true || value == External::free) derived_.set(atom, model[atom]);
    }
    if (auto fault = check_rules(model)) return fault;
    spread(model);
    for (Atom const atom : program_.rules.atoms()) {
        if (!model[atom] || derived_[atom]) continue;
        if (program_.supported_models) return fmt::format("atom {} has no support", index(atom));
        if (!ambiguous_) return fmt::format("atom {} has no derivation", index(atom));
        if (has_smaller_model(model)) return "it is not minimal";
        break;
    }
    return std::nullopt;
}

bool Checker::has_smaller_model(Interpretation const& model) {
    if (!std::exchange(in_series_, true)) return SmallerModels(program_.rules, false, stop_).exists(model, derived_);
    if (!smaller_models_) smaller_models_.emplace(program_.rules, true, stop_);
    return smaller_models_->exists(model, derived_);
}

std::optional<std::string> Checker::check_rules(Interpretation const& model) {
    for (RuleId const id : program_.rules.ids()) {
        Rule const rule = program_.rules[id];
        if (!rule.body_holds(model)) continue;
        if (std::ranges::none_of(rule.head, [&](Atom head) { return model[head]; })) {
            if (!rule.choice) return fmt::format("rule {} is violated", index(id) + 1);
        } else if (program_.supported_models) {
            support(rule, model);
        } else {
            wait_or_apply(id, rule, model);
        }
    }
    return std::nullopt;
}

void Checker::wait_or_apply(RuleId id, Rule const& rule, Interpretation const& model) {
    auto const awaited = [&](Literal literal) { return !literal.negated() && !derived_[literal.id()]; };
    Weight missing = rule.bound();
    for (std::size_t i = 0; i < rule.body.size(); ++i) {
        if (model[rule.body[i]] && !awaited(rule.body[i])) missing -= rule.weight(i);
    }
    if (missing <= 0) return apply(rule, model);
    for (std::size_t i = 0; i < rule.body.size(); ++i) {
        if (!model[rule.body[i]] || !awaited(rule.body[i])) continue;
        std::uint32_t& first = first_link_[rule.body[i].id()];
        links_.push_back({static_cast<std::uint32_t>(waiting_.size()), first, rule.weight(i)});
        first = static_cast<std::uint32_t>(links_.size() - 1);
    }
    waiting_.push_back({id, missing});
}

// As in clasp, an atom gets no support from a conjunction that it is part of.
void Checker::support(Rule const& rule, Interpretation const& model) {
    for (Atom const head : rule.head) {
        if (!model[head] || derived_[head]) continue;
        auto const is_rival = [&](Atom other) { return other != head && model[other]; };
        if (rule.is_disjunctive() && std::ranges::any_of(rule.head, is_rival)) return;
        if (rule.weighted || std::ranges::find(rule.body, Literal(head)) == rule.body.end()) derived_.set(head);
    }
}

void Checker::apply(Rule const& rule, Interpretation const& model) {
    for (Atom const head : rule.head) {
        if (!model[head] || derived_[head]) continue;
        if (rule.is_disjunctive() &&
            std::ranges::any_of(rule.head, [&](Atom other) { return other != head && model[other]; })) {
            ambiguous_ = true;
            return;
        }
        derived_.set(head);
        if (first_link_[head] != 0) news_.push_back(head);
    }
}

void Checker::spread(Interpretation const& model) {
    while (!news_.empty()) {
        Atom const atom = news_.back();
        news_.pop_back();
        for (std::uint32_t at = first_link_[atom]; at != 0; at = links_[at].next) {
            Waiting& waiting = waiting_[links_[at].waiting];
            if (waiting.missing <= 0) continue;
            waiting.missing -= links_[at].weight;
            if (waiting.missing <= 0) apply(program_.rules[waiting.rule], model);
        }
    }
}

// Removes nodes that no edge enters, until none is left or a cycle is.
bool Checker::edges_acyclic(Interpretation const& model) const {
    struct NodeState {
        std::vector<std::int32_t> successors;
        std::size_t entering = 0;
    };
    std::unordered_map<std::int32_t, NodeState> nodes;
    for (Edge const& edge : program_.edges) {
        if (!std::ranges::all_of(edge.condition, [&](Literal literal) { return model[literal]; })) continue;
        nodes[edge.from].successors.push_back(edge.to);
        ++nodes[edge.to].entering;
    }
    std::vector<std::int32_t> removed;
    for (auto const& [number, node] : nodes) {
        if (node.entering == 0) removed.push_back(number);
    }
    for (std::size_t at = 0; at < removed.size(); ++at) {
        for (std::int32_t const successor : nodes[removed[at]].successors) {
            if (--nodes[successor].entering == 0) removed.push_back(successor);
        }
    }
    return removed.size() == nodes.size();
}

}  // namespace bvasp::core
