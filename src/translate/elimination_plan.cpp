#include "translate/elimination_plan.hpp"

#include <array>
#include <optional>
#include <queue>

#include <absl/container/flat_hash_map.h>

namespace bvasp::core {
namespace {

class Eliminator {
public:
    Eliminator(std::size_t vertices, std::span<std::pair<Vertex, Vertex> const> arcs) : vertices_(vertices) {
        for (auto const& [from, to] : arcs) arc(from, to);
        for (Vertex const vertex : IdRange<Vertex>(0, vertices)) queue_.emplace(cost(vertex), vertex);
    }

    EliminationPlan run(EliminationLimits limits) && {
        std::optional<std::array<std::size_t, 3>> cheap_part;
        while (!queue_.empty()) {
            auto const [product, vertex] = queue_.top();
            queue_.pop();
            if (vertices_[vertex].gone || product != cost(vertex)) continue;
            if (!cheap_part && product > limits.degree_product) {
                cheap_part = {plan_.triangles.size(), plan_.opposites.size(), plan_.arcs.size()};
            }
            if (cheap_part && std::ssize(plan_.triangles) + product > limits.triangles) {
                plan_.triangles.resize((*cheap_part)[0]);
                plan_.opposites.resize((*cheap_part)[1]);
                plan_.arcs.resize((*cheap_part)[2]);
                return std::move(plan_);
            }
            eliminate(vertex);
        }
        plan_.complete = true;
        return std::move(plan_);
    }

private:
    struct Neighbour {
        Vertex vertex;
        std::uint32_t arc;
    };
    struct VertexState {
        std::vector<Neighbour> in;  // These lists keep neighbours that are gone; the degrees do not.
        std::vector<Neighbour> out;
        std::int64_t in_degree = 0;
        std::int64_t out_degree = 0;
        bool gone = false;
    };
    using Entry = std::pair<std::int64_t, Vertex>;

    [[nodiscard]] std::int64_t cost(Vertex vertex) const {
        return vertices_[vertex].in_degree * vertices_[vertex].out_degree;
    }

    std::uint32_t arc(Vertex from, Vertex to) {
        auto const number = static_cast<std::uint32_t>(plan_.arcs.size());
        auto const [entry, is_new] = numbers_.try_emplace({from, to}, number);
        if (!is_new) return entry->second;
        plan_.arcs.emplace_back(from, to);
        vertices_[from].out.push_back({to, number});
        ++vertices_[from].out_degree;
        vertices_[to].in.push_back({from, number});
        ++vertices_[to].in_degree;
        if (auto const back = numbers_.find(std::pair(to, from)); back != numbers_.end()) {
            plan_.opposites.emplace_back(back->second, number);
        }
        return number;
    }

    void eliminate(Vertex vertex) {
        VertexState state = std::move(vertices_[vertex]);
        vertices_[vertex].gone = true;
        auto const is_gone = [&](Neighbour neighbour) { return vertices_[neighbour.vertex].gone; };
        std::erase_if(state.in, is_gone);
        std::erase_if(state.out, is_gone);
        for (Neighbour const before : state.in) {
            --vertices_[before.vertex].out_degree;
            for (Neighbour const after : state.out) {
                if (before.vertex != after.vertex)
                    plan_.triangles.push_back({before.arc, after.arc, arc(before.vertex, after.vertex)});
            }
        }
        for (Neighbour const after : state.out) --vertices_[after.vertex].in_degree;
        for (auto const* const side : {&state.in, &state.out}) {
            for (Neighbour const neighbour : *side) queue_.emplace(cost(neighbour.vertex), neighbour.vertex);
        }
    }

    Table<Vertex, VertexState> vertices_;
    absl::flat_hash_map<std::pair<Vertex, Vertex>, std::uint32_t> numbers_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
    EliminationPlan plan_;
};

}  // namespace

EliminationPlan plan_elimination(std::size_t vertices, std::span<std::pair<Vertex, Vertex> const> arcs,
                                 EliminationLimits limits) {
    return Eliminator(vertices, arcs).run(limits);
}

}  // namespace bvasp::core
