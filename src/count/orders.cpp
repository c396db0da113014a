#include "count/orders.hpp"

#include <numeric>
#include <queue>

#include "base/graph.hpp"

namespace bvasp::count {
namespace {

using core::Vertex;

// The atoms are the first vertices. Each rule that the root leaves open is one more, next to its open atoms.
core::Graph incidence_graph(Propagation const& root) {
    core::RuleSet const& rules = root.rules();
    return {rules.atom_count() + rules.size(), [&](auto put) {
                for (core::RuleId const id : rules.ids()) {
                    core::Rule const rule = rules[id];
                    auto const is_false = [&](core::Literal literal) { return root.is_true(!literal); };
                    if (rule.body.empty() ? rule.choice : !rule.weighted && std::ranges::any_of(rule.body, is_false))
                        continue;
                    Vertex const own{static_cast<std::uint32_t>(rules.atom_count() + index(id))};
                    auto const link = [&](core::Atom atom) {
                        put(own, Vertex{index(atom)});
                        put(Vertex{index(atom)}, own);
                    };
                    for (core::Atom const head : rule.head) {
                        if (!root.is_true(!core::Literal(head))) link(head);
                    }
                    for (core::Literal const literal : rule.body) {
                        if (root.is_open(literal.id())) link(literal.id());
                    }
                }
            }};
}

// The last vertex of one search is a far end, from which the next one starts.
std::vector<Vertex> breadth_first(core::Graph const& graph) {
    constexpr std::uint8_t searches = 3;
    std::vector<Vertex> order;
    core::Table<Vertex, std::uint8_t> visits(graph.keys());
    for (Vertex start : core::IdRange<Vertex>(0, graph.keys())) {
        std::size_t const first = order.size();
        for (; visits[start] < searches; start = order.back()) {
            order.resize(first);
            order.push_back(start);
            std::uint8_t const search = ++visits[start];
            for (std::size_t at = first; at < order.size(); ++at) {
                for (Vertex const next : graph[order[at]]) {
                    if (std::exchange(visits[next], search) != search) order.push_back(next);
                }
            }
        }
    }
    return order;
}

// Once the steps are spent, the vertices that are left go by their degrees, and nothing is filled in.
std::vector<Vertex> by_least_degree(core::Graph const& graph, std::int64_t steps) {
    core::Table<Vertex, std::vector<Vertex>> neighbours(graph.keys());
    using Entry = std::pair<std::size_t, Vertex>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    for (Vertex const vertex : core::IdRange<Vertex>(0, graph.keys())) {
        std::vector<Vertex>& own = neighbours[vertex];
        own.assign(graph[vertex].begin(), graph[vertex].end());
        std::ranges::sort(own);
        own.erase(std::unique(own.begin(), own.end()), own.end());
        queue.emplace(own.size(), vertex);
    }
    std::vector<Vertex> order;
    core::Valuation<Vertex> is_gone(graph.keys());
    std::vector<Vertex> merged;
    for (; !queue.empty();) {
        auto const [degree, vertex] = queue.top();
        queue.pop();
        if (is_gone[vertex] || degree != neighbours[vertex].size()) continue;
        is_gone.set(order.emplace_back(vertex));
        std::vector<Vertex> const own = std::move(neighbours[vertex]);
        for (Vertex const next : steps > 0 ? std::span(own) : std::span<Vertex const>()) {
            merged.clear();
            std::ranges::set_union(neighbours[next], own, std::back_inserter(merged));
            std::erase_if(merged, [&](Vertex one) { return one == next || is_gone[one]; });
            steps -= std::ssize(merged);
            neighbours[next] = merged;
            queue.emplace(merged.size(), next);
        }
    }
    return order;
}

// In the elimination tree (Liu, 1986), a vertex's ancestors separate its subtree from the rest. One subtree is finished
// before the next begins, since a long rule may still tie them together.
std::vector<Vertex> down_the_tree(core::Graph const& graph, std::vector<Vertex> const& eliminated) {
    core::Table<Vertex, std::vector<Vertex>> children(graph.keys());
    core::Table<Vertex, Vertex> ancestors(graph.keys());
    core::Valuation<Vertex> is_gone(graph.keys());
    for (Vertex const vertex : eliminated) {
        ancestors[vertex] = vertex;
        for (Vertex next : graph[vertex]) {
            while (is_gone[next] && ancestors[next] != vertex) {
                Vertex const above = std::exchange(ancestors[next], vertex);
                if (above == next) children[vertex].push_back(next);
                next = above;
            }
        }
        is_gone.set(vertex);
    }
    std::vector<Vertex> open;
    std::ranges::copy_if(eliminated, std::back_inserter(open), [&](Vertex one) { return ancestors[one] == one; });
    std::vector<Vertex> order;
    while (!open.empty()) {
        std::vector<Vertex> const& below = children[order.emplace_back(open.back())];
        open.pop_back();
        open.insert(open.end(), below.begin(), below.end());
    }
    return order;
}

}  // namespace

Order order_of(OrderKind kind, CountedProgram const& program, core::Tuning const& tuning) {
    std::vector<Vertex> vertices;
    Order order(program.engine->rules().atom_count());
    if (kind == OrderKind::program) {
        for (Vertex const vertex : core::IdRange<Vertex>(0, order.size())) vertices.push_back(vertex);
    } else {
        core::Graph const graph = incidence_graph(*program.engine);
        vertices = kind == OrderKind::sweep ? breadth_first(graph)
                                            : down_the_tree(graph, by_least_degree(graph, tuning.count_order_steps));
    }
    for (std::size_t place = 0; place < vertices.size(); ++place) {
        if (core::index(vertices[place]) >= order.size()) continue;
        core::Atom const atom{core::index(vertices[place])};
        bool const waits = kind != OrderKind::elimination && program.is_derived[atom];
        order[atom] = place + vertices.size() * ((program.tells[atom] ? 0 : 2) + (waits ? 1 : 0));
    }
    return order;
}

}  // namespace bvasp::count
