#include "lemmas/colouring/colouring_search.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "lemmas/colouring/palette.hpp"

namespace bvasp::core {
namespace {

// What it is worth to take a colour from a vertex that has so many.
constexpr std::array<std::uint8_t, Palette::most_colours + 1> worth{0, 64, 27, 9, 3, 1, 1, 1, 1,
                                                                    1, 1,  1,  1, 1, 1, 1, 1};

}  // namespace

ColouringSearch::ColouringSearch(Graph const& graph, std::uint32_t colours)
    : graph_(graph),
      left_(graph.keys(), (Colours{1} << colours) - 1),
      sizes_(graph.keys(), static_cast<std::uint8_t>(colours)),
      colouring_(graph.keys()) {
    for (Vertex const vertex : IdRange<Vertex>(0, graph.keys())) open_.push_back(vertex);
}

std::uint32_t ColouringSearch::pressure(Vertex vertex) {
    std::uint32_t total = 0;
    for (Vertex const other : graph_[vertex]) {
        Colours const common = left_[vertex] & left_[other];
        total += worth[sizes_[other]] * ((common != 0 ? 1U : 0U) + (common == left_[vertex] ? 1U : 0U));
    }
    steps_ += 2 * std::ssize(graph_[vertex]);
    return total;
}

// A place in `open_`.
std::size_t ColouringSearch::choose() {
    std::uint8_t fewest = sizes_[open_[0]];
    for (std::size_t at = 0; at < open_.size(); ++at, ++steps_) {
        if (sizes_[open_[at]] == 1) return at;
        fewest = std::min(fewest, sizes_[open_[at]]);
    }
    std::pair<std::uint32_t, std::size_t> best;
    for (std::size_t at = 0; at < open_.size(); ++at, ++steps_) {
        if (sizes_[open_[at]] == fewest) best = std::max(best, {1 + pressure(open_[at]), at});
    }
    return best.second;
}

void ColouringSearch::branch() {
    std::swap(open_[choose()], open_.back());
    Vertex const vertex = open_.back();
    open_.pop_back();
    Colours const used =
        branches_.empty() ? 0 : branches_.back().used | Colours{1} << colouring_[branches_.back().vertex];
    Colours const offered = left_[vertex] & (2 * used + 1);
    branches_.push_back({vertex, std::exchange(left_[vertex], 0), offered, offered, used, narrowed_.size()});
}

// Returns false if that leaves a neighbour without a colour.
bool ColouringSearch::try_next(Branch& branch) {
    colouring_[branch.vertex] = static_cast<std::uint8_t>(std::countr_zero(branch.untried));
    Colours const colour = Colours{1} << colouring_[branch.vertex];
    branch.untried ^= colour;
    steps_ += 4 * std::ssize(graph_[branch.vertex]);
    for (Vertex const other : graph_[branch.vertex]) {
        if ((left_[other] & colour) == 0) continue;
        left_[other] ^= colour;
        narrowed_.push_back(other);
        if (--sizes_[other] == 0) return false;
    }
    if (narrowed_.size() == branch.narrowed) branch.untried = 0;  // It hinders nobody, so no other would do better.
    return true;
}

void ColouringSearch::take_back(Branch const& branch) {
    for (; narrowed_.size() > branch.narrowed; narrowed_.pop_back()) {
        left_[narrowed_.back()] |= Colours{1} << colouring_[branch.vertex];
        ++sizes_[narrowed_.back()];
    }
}

ColouringSearch::Outcome ColouringSearch::run(std::int64_t limit, Stop const& stop) {
    while (steps_ < limit && !stop.raised()) {
        if (consistent_ && open_.empty()) return Outcome::coloured;
        if (consistent_) branch();
        if (branches_.empty()) return Outcome::impossible;
        Branch& last = branches_.back();
        take_back(last);
        if (last.untried != 0) {
            consistent_ = try_next(last);
            continue;
        }
        left_[last.vertex] = last.left;
        open_.push_back(last.vertex);
        branches_.pop_back();
    }
    return Outcome::open;
}

double ColouringSearch::progress() const {
    double refuted = 0;
    double share = 1;
    for (Branch const& branch : branches_) {
        share /= std::popcount(branch.offered);
        refuted += share * (std::popcount(branch.offered ^ branch.untried) - 1);
    }
    return refuted;
}

}  // namespace bvasp::core
