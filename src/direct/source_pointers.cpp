#include "direct/source_pointers.hpp"

#include <numeric>

#include "base/work.hpp"

namespace bvasp::core {
namespace {

constexpr std::uint64_t room_between_ages = 1U << 20U;

}  // namespace

void SourcePointers::catch_up() {
    IdRange<Head> const heads(states_.size(), graph_.heads.size());
    IdRange<SupportId> const ids(missing_.size(), graph_.supports.size());
    auto const old_heads = std::ssize(states_);
    first_support_.resize(graph_.heads.size() + 1);
    missing_.resize(graph_.supports.size());
    states_.resize(graph_.heads.size(), {.listed = true});
    uses_.append(graph_.heads.size(), [&](auto put) {
        for (SupportId const id : ids) {
            for (auto const part : graph_.parts(id)) {
                if (part.premise != LoopGraph::no_head) put(part.premise, id);
            }
        }
    });
    weakened_.append(2 * trail_.variables(), [&](auto put) {
        for (SupportId const id : ids) {
            put(!graph_.supports[id].body, id);
            if (graph_.supports[id].weighted == 0) continue;
            for (auto const part : graph_.parts(id)) put(!part.lit, id);
        }
    });
    for (SupportId const id : ids) ++first_support_[index(graph_.supports[id].head) + 1];
    std::partial_sum(first_support_.begin() + old_heads, first_support_.end(), first_support_.begin() + old_heads);
    for (Head const head : heads) {
        searching_.push_back(head);
        for (SupportId const id : uses_[head]) ++missing_[id];
    }
}

bool SourcePointers::can_be_source(SupportId id) const {
    LoopGraph::Support const& support = graph_.supports[id];
    trail_.ticks += work::ticks_per_support;
    if (support.weighted == 0) return missing_[id] == 0 && !trail_.is_false(support.body);
    if (trail_.is_false(support.body)) return false;
    trail_.ticks += std::ssize(graph_.parts(id));
    return graph_.reaches(id, [&](LoopGraph::Part part) {
        return !trail_.is_false(part.lit) && (part.premise == LoopGraph::no_head || has_source(part.premise));
    });
}

// Walks back along the sources from a rule's premises, through those that are no older than its head. Unless that
// leads to the head, they all become older than it, in their order. It gives up at weight rules.
bool SourcePointers::make_older(SupportId id) {
    State const& head = states_[graph_.supports[id].head];
    std::uint64_t floor = 0;
    bool possible = true;
    set_.clear();
    for (path_.assign(1, {id, 0}); possible && !path_.empty();) {
        auto const [rule, next] = path_.back();
        trail_.ticks += work::ticks_per_support;
        if (next == graph_.parts(rule).size()) {
            path_.pop_back();
            if (!path_.empty()) set_.push_back(graph_.supports[rule].head);
            continue;
        }
        State& premise = states_[graph_.parts(rule)[path_.back().second++].premise];
        if (premise.age < head.age) floor = std::max(floor, premise.age);
        if (premise.age < head.age || premise.in_set) continue;
        possible = &premise != &head && !premise.rests_on_head && graph_.supports[premise.source].weighted == 0;
        if (!possible) break;
        premise.in_set = true;
        path_.emplace_back(premise.source, 0);
    }
    for (std::size_t i = 1; i < path_.size(); ++i) {
        State& state = states_[stack_.emplace_back(graph_.supports[path_[i].first].head)];
        state.in_set = false;
        state.rests_on_head = true;
    }
    std::uint64_t const step = possible ? (head.age - floor) / (set_.size() + 1) : 0;
    for (Head const ancestor : set_) {
        states_[ancestor].in_set = false;
        if (step > 0) states_[ancestor].age = floor += step;
    }
    return step > 0;
}

// A rule whose premises are all older cannot close a cycle, so nothing that rests on the head needs to know.
bool SourcePointers::swap_source(Head head) {
    State& state = states_[head];
    auto const is_older = [&](LoopGraph::Part part) {
        if (trail_.is_false(part.lit)) return false;
        return part.premise == LoopGraph::no_head ||
               (has_source(part.premise) && states_[part.premise].age < state.age);
    };
    bool swapped = false;
    stack_.clear();
    for (SupportId const id : supports_of(head)) {
        swapped =
            can_be_source(id) && (graph_.supports[id].weighted == 0 ? make_older(id) : graph_.reaches(id, is_older));
        if (!swapped) continue;
        state.source = id;
        break;
    }
    for (Head const dependent : stack_) states_[dependent].rests_on_head = false;
    return swapped;
}

// It goes through false atoms too, whose sources count again after backtracking.
void SourcePointers::drop_source(Head head) {
    states_[head].source = no_source;
    for (stack_.assign(1, head); !stack_.empty();) {
        Head const lost = stack_.back();
        stack_.pop_back();
        if (!std::exchange(states_[lost].listed, true)) searching_.push_back(lost);
        trail_.ticks += work::ticks_per_support * std::ssize(uses_[lost]);
        for (SupportId const id : uses_[lost]) {
            ++missing_[id];
            Head const user = graph_.supports[id].head;
            if (states_[user].source != id) continue;
            states_[user].source = no_source;
            stack_.push_back(user);
        }
    }
}

// Breadth first, which keeps the trees of sources shallow.
void SourcePointers::set_source(SupportId id) {
    auto const take = [&](SupportId source) {
        Head const head = graph_.supports[source].head;
        states_[head].source = source;
        states_[head].age = clock_ += room_between_ages;
        stack_.push_back(head);
    };
    stack_.clear();
    take(id);
    for (std::size_t at = 0; at < stack_.size(); ++at) {  // NOLINT(modernize-loop-convert): it grows
        trail_.ticks += work::ticks_per_support * std::ssize(uses_[stack_[at]]);
        for (SupportId const use : uses_[stack_[at]]) {
            --missing_[use];
            if (!has_source(graph_.supports[use].head) && can_be_source(use)) take(use);
        }
    }
}

void SourcePointers::find_sources() {
    for (Head const head : searching_) {
        for (SupportId const id : supports_of(head)) {
            if (has_source(head) || is_false(head)) break;
            if (can_be_source(id)) set_source(id);
        }
    }
    for (Head const head : searching_) {
        states_[head].listed = !has_source(head);
        if (states_[head].listed) unfounded_.push_back(head);
    }
    searching_.clear();
}

bool SourcePointers::propagate() {
    for (; read_ < trail_.size(); ++read_) {
        if (index(trail_[read_]) >= weakened_.keys()) continue;
        for (SupportId const id : weakened_[trail_[read_]]) {
            Head const head = graph_.supports[id].head;
            trail_.ticks += work::ticks_per_support;
            // A false head stays false for as long as this literal stays true.
            if (states_[head].source == id && !is_false(head) && !swap_source(head)) drop_source(head);
        }
    }
    find_sources();
    for (; !unfounded_.empty(); unfounded_.pop_back()) {
        Head const head = unfounded_.back();
        if (has_source(head)) {
            states_[head].listed = false;
        } else if (is_false(head)) {
            parked_.emplace_back(trail_.size(), head);
        } else {
            collect_set(head);
            return falsify_set();
        }
    }
    return true;
}

// A small unfounded set: each rule that could still apply needs one of its atoms.
void SourcePointers::collect_set(Head start) {
    auto const lacks = [&](LoopGraph::Part part) {
        return part.premise != LoopGraph::no_head && !has_source(part.premise) && !trail_.is_false(part.lit);
    };
    auto const inside = [&](LoopGraph::Part part) { return states_[part.premise].in_set; };
    set_.assign(1, start);
    states_[start].in_set = true;
    for (std::size_t at = 0; at < set_.size(); ++at) {  // NOLINT(modernize-loop-convert): it grows
        for (SupportId const id : supports_of(set_[at])) {
            trail_.ticks += 2 * work::ticks_per_support;
            bool const normal = graph_.supports[id].weighted == 0;
            if (trail_.is_false(graph_.supports[id].body) || (normal && std::ranges::any_of(graph_.parts(id), inside)))
                continue;
            for (auto const part : graph_.parts(id)) {
                if (!lacks(part) || std::exchange(states_[part.premise].in_set, true)) continue;
                set_.push_back(part.premise);
                if (normal) break;
            }
        }
    }
}

void SourcePointers::add_external_support(SupportId id) {
    auto const outside = [&](LoopGraph::Part part) {
        return part.premise == LoopGraph::no_head || !states_[part.premise].in_set;
    };
    if (!graph_.reaches(id, outside)) return;
    if (trail_.is_false(graph_.supports[id].body)) return cause_lits_.push_back(graph_.supports[id].body);
    for (auto const part : graph_.parts(id)) {
        if (trail_.is_false(part.lit)) cause_lits_.push_back(part.lit);
    }
}

bool SourcePointers::falsify_set() {
    causes_.push_back({trail_.size(), cause_lits_.size()});
    for (Head const head : set_) {
        for (SupportId const id : supports_of(head)) add_external_support(id);
    }
    for (Head const head : set_) states_[head].in_set = false;
    Reason const why = reason(causes_.size() - 1);
    return std::ranges::all_of(set_, [&](Head head) { return trail_.imply(!graph_.heads[head], why); });
}

void SourcePointers::undo() {
    read_ = std::min(read_, trail_.size());
    for (; !causes_.empty() && causes_.back().place >= trail_.size(); causes_.pop_back())
        cause_lits_.resize(causes_.back().first_lit);
    for (; !parked_.empty() && parked_.back().first > trail_.size(); parked_.pop_back())
        searching_.push_back(parked_.back().second);
    searching_.insert(searching_.end(), unfounded_.begin(), unfounded_.end());
    unfounded_.clear();
}

void SourcePointers::explain(std::uint32_t data, std::vector<Lit>& rest) const {
    std::size_t const end = data + 1 < causes_.size() ? causes_[data + 1].first_lit : cause_lits_.size();
    rest.insert(rest.end(), cause_lits_.data() + causes_[data].first_lit, cause_lits_.data() + end);
}

// With only the given literals false, some atom of the implied literal has no derivation.
bool SourcePointers::entails(std::uint32_t /*data*/, Lit implied, std::span<Lit const> rest) const {
    auto const fails = [&](Lit lit) { return std::ranges::count(rest, lit) > 0; };
    Valuation<Head> derived(graph_.heads.size());
    auto const counts = [&](LoopGraph::Part part) {
        return !fails(part.lit) && (part.premise == LoopGraph::no_head || derived[part.premise]);
    };
    for (bool growing = true; std::exchange(growing, false);) {
        for (SupportId const id : IdRange<SupportId>(0, graph_.supports.size())) {
            LoopGraph::Support const& support = graph_.supports[id];
            if (derived[support.head] || fails(support.body) || !graph_.reaches(id, counts)) continue;
            derived.set(support.head, growing = true);
        }
    }
    for (Head const head : IdRange<Head>(0, graph_.heads.size())) {
        if (!derived[head] && graph_.heads[head] == !implied) return true;
    }
    return false;
}

}  // namespace bvasp::core
