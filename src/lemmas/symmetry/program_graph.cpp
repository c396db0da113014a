#include "lemmas/symmetry/program_graph.hpp"

#include <map>

namespace bvasp::core {
namespace {

class GraphBuilder {
public:
    GraphBuilder(std::size_t atoms, Objective const& objective, std::span<Literal const> assumptions)
        : negations_(atoms), heads_(atoms) {
        // A cost on a negation is its opposite on the atom, plus a constant.
        std::map<Atom, std::map<int, Weight>> costs;
        for (auto const& [priority, level] : objective.levels()) {
            for (auto const [literal, weight] : level.costs)
                costs[literal.id()][priority] += literal.negated() ? -weight : weight;
        }
        Valuation<Literal> assumed(2 * atoms);
        for (Literal const literal : assumptions) assumed.set(literal);
        for (Atom const atom : IdRange<Atom>(0, atoms)) {
            Colour colour{atom == Atom{} ? falsity : of_atom, assumed[Literal(atom)] ? 1 : 0,
                          assumed[!Literal(atom)] ? 1 : 0};
            if (auto const own = costs.find(atom); own != costs.end()) {
                for (auto const& [priority, weight] : own->second) colour.insert(colour.end(), {priority, weight});
            }
            add_vertex(colour);
        }
    }

    void add(Rule const& rule) {
        std::vector<Weighted<Literal>> body;
        for (std::size_t i = 0; i < rule.body.size(); ++i) body.push_back({rule.body[i], rule.weight(i)});
        merge_repetitions(body);
        if (rule.is_constraint() && !rule.weighted && body.size() == 2 && !body[0].item.negated() &&
            !body[1].item.negated())
            return join(vertex_of(body[0].item), vertex_of(body[1].item));
        bool const uniform = !rule.weighted || body.empty() || body.front().weight == body.back().weight;
        Colour colour{rule.choice ? of_choice : of_rule};
        if (rule.weighted) colour.insert(colour.end(), {rule.lower, uniform && !body.empty() ? body[0].weight : -1});
        Vertex const own = add_vertex(colour);
        for (Atom const head : rule.head) join(own, beside(heads_, head, of_head));
        Vertex anchor = own;
        for (std::size_t i = 0; i < body.size(); ++i) {
            if (!uniform && (i == 0 || body[i].weight != body[i - 1].weight))
                join(own, anchor = add_vertex({of_weight, body[i].weight}));
            join(anchor, vertex_of(body[i].item));
        }
    }

    ColouredGraph finish() {
        std::sort(edges_.begin(), edges_.end());
        edges_.erase(std::unique(edges_.begin(), edges_.end()), edges_.end());
        Graph edges(colours_.size(), [&](auto put) {
            for (auto const& [one, other] : edges_) {
                put(one, other);
                put(other, one);
            }
        });
        return {std::move(edges), std::move(colours_)};
    }

private:
    using Colour = std::vector<Weight>;
    static constexpr Weight falsity = 0;
    static constexpr Weight of_atom = 1;
    static constexpr Weight of_negation = 2;
    static constexpr Weight of_head = 3;
    static constexpr Weight of_rule = 4;
    static constexpr Weight of_choice = 5;
    static constexpr Weight of_weight = 6;

    // Leaves them in the order of their weights.
    static void merge_repetitions(std::vector<Weighted<Literal>>& body) {
        std::sort(body.begin(), body.end(), [](auto one, auto other) { return one.item < other.item; });
        std::size_t kept = 0;
        for (auto const next : body) {
            if (kept > 0 && body[kept - 1].item == next.item) {
                body[kept - 1].weight += next.weight;
            } else {
                body[kept++] = next;
            }
        }
        body.resize(kept);
        std::sort(body.begin(), body.end(), [](auto one, auto other) { return one.weight < other.weight; });
    }

    Vertex add_vertex(Colour const& colour) {
        return colours_.append(palette_.try_emplace(colour, static_cast<std::uint32_t>(palette_.size())).first->second);
    }
    void join(Vertex one, Vertex other) { edges_.emplace_back(std::min(one, other), std::max(one, other)); }
    Vertex beside(Table<Atom, Vertex>& known, Atom atom, Weight kind) {
        if (known[atom] == Vertex{}) join(Vertex{index(atom)}, known[atom] = add_vertex({kind}));
        return known[atom];
    }
    Vertex vertex_of(Literal literal) {
        return literal.negated() ? beside(negations_, literal.id(), of_negation) : Vertex{index(literal.id())};
    }

    Table<Atom, Vertex> negations_;
    Table<Atom, Vertex> heads_;
    std::map<Colour, std::uint32_t> palette_;
    Table<Vertex, std::uint32_t> colours_;
    std::vector<std::pair<Vertex, Vertex>> edges_;
};

}  // namespace

ColouredGraph program_graph(RuleSet const& rules, Objective const& objective, std::span<Literal const> assumptions) {
    GraphBuilder builder(rules.atom_count(), objective, assumptions);
    for (RuleId const id : rules.ids()) builder.add(rules[id]);
    return builder.finish();
}

}  // namespace bvasp::core
