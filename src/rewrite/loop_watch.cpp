#include "rewrite/loop_watch.hpp"

namespace bvasp::core {

void LoopWatch::catch_up(RuleSet const& rules) {
    Extent const since = std::exchange(indexed_, rules.extent());
    visits_.resize(rules.atom_count());
    readers_.append(rules.atom_count(), [&](auto put) {
        for (RuleId const id : rules.ids(since)) {
            for (Literal const literal : rules[id].body) {
                if (!literal.negated() && !rules[id].head.empty()) put(literal.id(), id);
            }
        }
    });
}

bool LoopWatch::step_reaches_back(RuleSet const& rules, Extent since, std::span<Atom const> closed) {
    std::vector<Atom> defined;
    for (RuleId const id : rules.ids(since)) {
        for (Atom const head : rules[id].head) {
            if (index(head) >= since.atoms) continue;
            if (!std::ranges::binary_search(closed, head)) return true;
            defined.push_back(head);
        }
    }
    if (defined.empty()) return false;

    catch_up(rules);
    ++visit_;
    std::vector<Atom> waiting;
    auto const reach = [&](RuleId id) {
        for (Atom const head : rules[id].head) {
            if (std::exchange(visits_[head], visit_) != visit_) waiting.push_back(head);
        }
    };
    std::ranges::sort(defined);
    defined.erase(std::unique(defined.begin(), defined.end()), defined.end());
    for (Atom const atom : defined) {
        for (RuleId const id : readers_[atom]) {
            if (index(id) < since.rules) reach(id);
        }
    }
    while (!waiting.empty()) {
        Atom const atom = waiting.back();
        waiting.pop_back();
        std::ranges::for_each(readers_[atom], reach);
    }
    return std::ranges::any_of(defined, [&](Atom atom) { return visits_[atom] == visit_; });
}

}  // namespace bvasp::core
