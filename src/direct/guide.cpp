#include "direct/guide.hpp"

#include <algorithm>

namespace bvasp::core {

Guide::Setting& Guide::setting(Change const& change) {
    return settings_.try_emplace({change.var, change.aspect}, Setting{change.aspect == Modifier::factor ? 1 : 0})
        .first->second;
}

Guide::Change Guide::put(Change change) {
    Setting const old = std::exchange(setting(change), {change.value, change.priority});
    Order::Guidance guidance = order_.guidance(change.var);
    if (change.aspect == Modifier::init) order_.add_score(change.var, static_cast<double>(change.value) - old.value);
    if (change.aspect == Modifier::level) guidance.level = change.value;
    if (change.aspect == Modifier::sign) guidance.sign = change.value;
    if (change.aspect == Modifier::factor) guidance.factor = change.value;
    order_.guide(change.var, guidance);
    return {change.var, change.aspect, old.value, old.priority};
}

void Guide::add(Change change, Lit condition) {
    if (trail_.is_true(condition) && change.priority >= setting(change).priority) put(change);
    if (!trail_.is_open(condition) || change.aspect == Modifier::init) return;
    waiting_.add(condition, change);
    if (change.aspect == Modifier::level) level_conditions_.push_back(condition);
}

bool Guide::has_open_levels() const {
    return std::ranges::any_of(level_conditions_, [&](Lit condition) { return trail_.is_open(condition); });
}

bool Guide::propagate() {
    for (; read_ < trail_.size(); ++read_) {
        for (Change const& change : waiting_[trail_[read_]]) {
            if (change.priority >= setting(change).priority) undone_by_.emplace_back(read_, put(change));
        }
    }
    return true;
}

void Guide::undo() {
    read_ = std::min(read_, trail_.size());
    for (; !undone_by_.empty() && undone_by_.back().first >= trail_.size(); undone_by_.pop_back())
        put(undone_by_.back().second);
}

}  // namespace bvasp::core
