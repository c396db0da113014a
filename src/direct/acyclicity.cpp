#include "direct/acyclicity.hpp"

#include <algorithm>

namespace bvasp::core {
namespace {

constexpr std::size_t growth_to_shrink = 8;  // The vertices that are active for good must grow by one in so many.

}  // namespace

// An arc of a vertex that is never active would only cost time. One that is always active, and has one arc coming in,
// hands its own arcs to the vertex before it.
std::vector<Acyclicity::Arc> Acyclicity::contracted(std::span<Lit const> active, std::span<Arc const> arcs) const {
    std::vector<Arc> live;
    Table<Vertex, std::uint32_t> coming_in(active.size());
    for (auto const& [from, to] : arcs) {
        if (trail_.is_false(active[index(from)]) || trail_.is_false(active[index(to)])) continue;
        live.emplace_back(from, to);
        ++coming_in[to];
    }
    Table<Vertex, Vertex> heirs;
    for (Vertex const vertex : IdRange<Vertex>(0, active.size())) heirs.push_back(vertex);
    auto const heir = [&](Vertex vertex) {
        while (heirs[vertex] != vertex) vertex = heirs[vertex] = heirs[heirs[vertex]];
        return vertex;
    };
    std::vector<Arc> kept;
    for (auto const& [from, to] : live) {
        if (coming_in[to] == 1 && trail_.is_true(active[index(to)]) && heir(from) != to) {
            heirs[to] = from;
        } else {
            kept.emplace_back(from, to);
        }
    }
    for (Arc& arc : kept) arc.first = heir(arc.first);
    return kept;
}

void Acyclicity::link(std::span<Arc const> arcs) {
    forwards_.append(lits_.size(), [&](auto put) {
        for (auto const& [from, to] : arcs) put(from, to);
    });
    backwards_.append(lits_.size(), [&](auto put) {
        for (auto const& [from, to] : arcs) put(to, from);
    });
    active_successors_.resize(lits_.size());
}

void Acyclicity::add(std::span<Lit const> active, std::span<Arc const> all_arcs) {
    auto const shifted = [first = static_cast<std::uint32_t>(lits_.size())](Vertex vertex) {
        return Vertex{first + index(vertex)};
    };
    for (Lit const lit : active) {
        Vertex const vertex = lits_.append(lit);
        if (trail_.is_true(lit)) certain_.push_back(vertex);
        if (trail_.is_open(lit)) vertices_.add(lit, vertex);
    }
    std::vector<Arc> arcs = contracted(active, all_arcs);
    for (Arc& arc : arcs) arc = {shifted(arc.first), shifted(arc.second)};
    link(arcs);
    ranks_.resize(lits_.size(), inactive);
    ahead_.resize(lits_.size());
    met_.resize(lits_.size());
    parents_.resize(lits_.size());
}

template <class Arcs, class Passable, class Meet>
void Acyclicity::search(Arcs const& arcs, Vertex start, Passable passable, Meet meet) const {
    ++searches_;
    queue_.assign(1, start);
    for (std::size_t at = 0; at < queue_.size(); ++at) {  // NOLINT(modernize-loop-convert): it grows
        trail_.ticks += 2 + std::ssize(arcs[queue_[at]]);
        for (Vertex const next : arcs[queue_[at]]) {
            if (std::exchange(met_[next], searches_) == searches_) continue;
            parents_[next] = queue_[at];
            if (!meet(next)) return;
            if (passable(next)) queue_.push_back(next);
        }
    }
}

// At level 0, where the active vertices form no cycle. An arc between two of them is a shortcut if a longer path
// through active vertices has the same ends.
std::vector<Acyclicity::Arc> Acyclicity::arcs_without_shortcuts() const {
    auto const is_active = [&](Vertex vertex) { return ranks_[vertex] != inactive; };
    std::vector<Arc> arcs;
    for (Vertex const from : IdRange<Vertex>(0, lits_.size())) {
        std::uint64_t const mark = ++searches_;
        if (is_active(from) && active_successors_[from].size() > 1) {
            search(active_successors_, from, is_active, [](Vertex /*next*/) { return true; });
            for (Vertex const between : std::span(queue_).subspan(1)) {
                for (Vertex const next : active_successors_[between]) ahead_[next] = mark;
            }
        }
        for (Vertex const to : forwards_[from]) {
            if (std::exchange(ahead_[to], mark) != mark) arcs.emplace_back(from, to);
        }
    }
    return arcs;
}

void Acyclicity::shrink_if_settled() {
    if (active_.size() <= active_when_shrunk_ + active_when_shrunk_ / growth_to_shrink) return;
    active_when_shrunk_ = active_.size();
    auto const relink = [&](std::vector<Arc> const& arcs) {
        forwards_ = backwards_ = {};
        active_successors_.clear();
        link(arcs);
        for (auto const& [place, vertex] : active_) {
            for (Vertex const before : backwards_[vertex]) active_successors_[before].push_back(vertex);
        }
    };
    std::vector<Arc> arcs;
    for (Vertex const from : IdRange<Vertex>(0, lits_.size())) {
        for (Vertex const to : forwards_[from]) arcs.emplace_back(from, to);
    }
    relink(contracted(lits_, arcs));
    relink(arcs_without_shortcuts());
}

bool Acyclicity::forbid(Vertex vertex) {
    causes_.push_back({trail_.size(), vertex, static_cast<std::uint32_t>(active_.size())});
    return trail_.imply(!lits_[vertex], reason(causes_.size() - 1));
}

bool Acyclicity::activate(Vertex vertex) {
    auto const is_active = [&](Vertex other) { return ranks_[other] != inactive; };
    bool closed = false;
    search(forwards_, vertex, is_active, [&](Vertex next) {
        ahead_[next] = searches_;
        return !(closed = next == vertex);
    });
    if (closed) return forbid(vertex);
    ranks_[vertex] = static_cast<std::uint32_t>(active_.size());
    active_.emplace_back(read_, vertex);
    for (Vertex const before : backwards_[vertex]) active_successors_[before].push_back(vertex);
    std::uint64_t const forward = searches_;
    search(backwards_, vertex, is_active,
           [&](Vertex next) { return ahead_[next] != forward || !trail_.is_open(lits_[next]) || forbid(next); });
    return true;
}

bool Acyclicity::propagate() {
    for (; !certain_.empty(); certain_.pop_back()) {
        if (!activate(certain_.back())) return false;
    }
    if (trail_.level() == 0 && read_ == trail_.size()) shrink_if_settled();
    for (std::size_t const end = trail_.size(); read_ < end && trail_.size() == end;) {
        for (Vertex const vertex : vertices_[trail_[read_++]]) {
            if (!activate(vertex)) return false;
        }
    }
    return true;
}

void Acyclicity::undo() {
    read_ = std::min(read_, trail_.size());
    while (!causes_.empty() && causes_.back().place >= trail_.size()) causes_.pop_back();
    for (; !active_.empty() && active_.back().first > trail_.size(); active_.pop_back()) {
        ranks_[active_.back().second] = inactive;
        for (Vertex const before : backwards_[active_.back().second]) active_successors_[before].pop_back();
    }
}

void Acyclicity::explain(std::uint32_t data, std::vector<Lit>& rest) const {
    Cause const& why = causes_[data];
    std::uint64_t const mark = ++searches_;
    for (Vertex const before : backwards_[why.vertex]) ahead_[before] = mark;
    if (ahead_[why.vertex] == mark) return;
    auto const was_active = [&](Vertex vertex) { return ranks_[vertex] < why.count; };
    Vertex last = why.vertex;
    search(active_successors_, why.vertex, was_active, [&](Vertex next) {
        if (was_active(next) && ahead_[next] == mark) last = next;
        return last == why.vertex;
    });
    for (Vertex on = last; on != why.vertex; on = parents_[on]) {
        if (lits_[on] != lits_[why.vertex] && !lits_[on].constant()) rest.push_back(!lits_[on]);
    }
}

bool Acyclicity::entails(std::uint32_t data, Lit implied, std::span<Lit const> rest) const {
    Vertex const start = causes_[data].vertex;
    auto const is_active = [&](Vertex vertex) {
        Lit const lit = lits_[vertex];
        return lit == Lit::always() || lit == !implied || std::ranges::count(rest, !lit) > 0;
    };
    search(forwards_, start, is_active, [](Vertex /*next*/) { return true; });
    return is_active(start) && met_[start] == searches_;
}

}  // namespace bvasp::core
