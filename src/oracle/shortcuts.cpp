#include "oracle/shortcuts.hpp"

namespace bvasp::core {

Shortcuts::Shortcuts(Site const& site)
    : site_(site),
      structure_(site.structure()),
      possible_([site](Literal literal) { return !site.engine.refuted(site.translation.holds(literal)); }),
      patience_(site.tuning().shortcuts),
      rounds_to_wait_(patience_) {}

bool Shortcuts::propose(std::span<Term const> assumptions) {
    if (tentative_.empty()) return false;
    std::vector<Term> terms(assumptions.begin(), assumptions.end());
    for (Literal const literal : std::exchange(tentative_, {})) terms.push_back(site_.translation.holds(literal));
    if (site_.engine.solve(terms, {site_.tuning().tentative_conflicts}) == Verdict::satisfiable) return true;
    rounds_to_wait_ = patience_ *= 2;
    return false;
}

bool Shortcuts::refute(Candidate& candidate) {
    if (candidate.derivation == nullptr) return false;
    auto const& sets = candidate.unfounded;
    Derivation const& derivation = *candidate.derivation;
    tentative_.clear();
    if (sets.empty()) rounds_to_wait_ = patience_;
    if (sets.empty() || --rounds_to_wait_ > 0) return false;
    founded_ = derivation.derived();
    seen_.grow(structure_.rules().atom_count());
    effort_left_ = static_cast<std::int64_t>(structure_.rules().size());
    std::vector<Component> to_repair;
    for (std::vector<Atom> const& set : sets) {
        Component const component = structure_.component(set[0]);
        if (structure_.has_head_cycle(component)) continue;
        if (structure_.is_linear(component) || std::ssize(structure_.atoms(component)) < site_.tuning().repair) {
            connect(set);
        } else {
            to_repair.push_back(component);
        }
    }
    if (!to_repair.empty())
        std::ranges::copy(plan_repair(derivation, candidate.model, to_repair, possible_),
                          std::back_inserter(tentative_));
    return false;
}

// A breadth-first search from the set, back through the rules that lack at most one premise.
void Shortcuts::connect(std::span<Atom const> set) {
    for (Step const step : std::exchange(steps_, {})) seen_.set(step.atom, false);
    for (Atom const atom : set) {
        steps_.push_back({atom, steps_.size()});
        seen_.set(atom);
    }
    for (std::size_t at = 0; at < steps_.size() && effort_left_ > 0; ++at) {
        Atom const head = steps_[at].atom;
        for (RuleId const id : structure_.definition(head)) {
            --effort_left_;
            std::optional<Atom> const missing = only_missing_premise(structure_.rules()[id], head);
            if (missing == Atom{}) {
                // A path of one step is no more than the loop formula asks for.
                if (at >= set.size()) assume_path(at, id);
                return;
            }
            if (!missing || seen_[*missing]) continue;
            seen_.set(*missing);
            steps_.push_back({*missing, at, id});
        }
    }
}

// Atom 0 if no premise is missing. Nothing if several are, or the rule is of no use.
std::optional<Atom> Shortcuts::only_missing_premise(Rule const& rule, Atom head) const {
    if (rule.weighted || !std::ranges::all_of(rule.body, possible_)) return std::nullopt;
    Atom missing{};
    for (Literal const literal : rule.body) {
        if (!structure_.is_premise(literal, head) || founded_[literal.id()]) continue;
        if (std::exchange(missing, literal.id()) != Atom{}) return std::nullopt;
    }
    return missing;
}

// The rule derives the step's atom, and from there the path leads back to the set.
void Shortcuts::assume_path(std::size_t step, RuleId rule) {
    for (;; step = steps_[step].from) {
        std::ranges::copy(structure_.rules()[rule].body, std::back_inserter(tentative_));
        founded_.set(steps_[step].atom);
        if (steps_[step].from == step) return;
        rule = steps_[step].rule;
    }
}

}  // namespace bvasp::core
