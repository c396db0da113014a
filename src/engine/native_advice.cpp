#include "engine/native_advice.hpp"

namespace bvasp::core {

Lit NativeAdvice::carrier(Advice const& advice) {
    auto const [entry, is_new] = carriers_.try_emplace(advice.subject);
    if (!is_new) return entry->second;
    Lit lit = blaster_.exact(completion_.holds(advice.target));
    if (lit.constant()) return entry->second = lit;
    carries_.grow(core_.variables() + 2);
    if (carries_[lit.id()]) {
        Lit const twin = core_.fresh();
        core_.add({!twin, lit});
        core_.add({twin, !lit});
        lit = twin;
    }
    carries_.set(lit.id());
    subjects_.push_back({advice.target, lit});
    return entry->second = lit;
}

void NativeAdvice::catch_up(std::span<Advice const> advice) {
    std::vector<std::pair<Guide::Change, Lit>> changes;
    for (Advice const& one : advice.subspan(std::exchange(taken_, advice.size()))) {
        Lit const lit = carrier(one);
        if (lit.constant()) continue;
        bool const flipped = one.aspect == Modifier::sign && lit.negated();
        changes.push_back({{lit.id(), one.aspect, flipped ? -one.value : one.value, one.priority},
                           blaster_.exact(completion_.all_hold(one.condition))});
    }
    if (changes.empty()) return;
    core_.start_walk();
    if (guide_ == nullptr) guide_ = &core_.add_propagator<Guide>(core_.order());
    for (auto const& [change, condition] : changes) guide_->add(change, condition);
}

}  // namespace bvasp::core
