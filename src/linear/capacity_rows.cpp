#include "linear/capacity_rows.hpp"

#include <algorithm>

namespace bvasp::core {
namespace {

// The graph has an edge for each binary clause. At most one literal of a clique is false.
class CliqueMerger {
public:
    explicit CliqueMerger(Relaxation& lp)
        : lp_(lp),
          edges_(2 * lp.variables(),
                 [&](auto put) {
                     for (std::size_t row = 0; row < lp.pool_size(); ++row) {
                         if (!is_edge(row)) continue;
                         auto const& terms = lp.pooled(row).terms;
                         put(terms[0].item, Edge{terms[1].item, row});
                         put(terms[1].item, Edge{terms[0].item, row});
                     }
                 }),
          neighbours_in_clique_(2 * lp.variables()),
          covered_(lp.pool_size()) {}

    void merge() {
        std::int64_t const deadline = lp_.trail().ticks + lp_.tuning().lp_capacity_ticks;
        for (std::size_t row = 0; row < covered_.size() && lp_.trail().ticks < deadline; ++row) {
            if (!covered_[row] && is_edge(row)) grow(lp_.pooled(row).terms[0].item, lp_.pooled(row).terms[1].item);
        }
        for (std::size_t row = 0; row < covered_.size(); ++row) {
            if (covered_[row]) lp_.discard(row);
        }
    }

private:
    struct Edge {
        Lit to;
        std::size_t row;
    };

    [[nodiscard]] bool is_edge(std::size_t row) const {
        return lp_.pooled(row).is_clause() && lp_.pooled(row).terms.size() == 2;
    }
    std::span<Edge const> edges(Lit lit) {
        lp_.trail().ticks += std::ssize(edges_[lit]);
        return edges_[lit];
    }
    [[nodiscard]] bool fits(Lit lit) const { return neighbours_in_clique_[lit] == clique_.size(); }
    void join(Lit lit) {
        clique_.push_back(lit);
        for (Edge const edge : edges(lit)) ++neighbours_in_clique_[edge.to];
    }

    // Greedily. The candidates that are adjacent to most other candidates come first.
    void grow(Lit first, Lit second) {
        join(first);
        join(second);
        std::vector<std::pair<std::int64_t, Lit>> candidates;
        for (Edge const edge : edges(first)) {
            if (fits(edge.to))
                candidates.emplace_back(-std::ranges::count_if(edges(edge.to), [&](Edge on) { return fits(on.to); }),
                                        edge.to);
        }
        std::ranges::sort(candidates);
        for (auto const& [rank, lit] : candidates) {
            if (fits(lit)) join(lit);
        }
        if (clique_.size() > 2) add_row();
        for (Lit const member : std::exchange(clique_, {})) {
            for (Edge const edge : edges(member)) neighbours_in_clique_[edge.to] = 0;
        }
    }

    void add_row() {
        std::ranges::sort(clique_);
        LinearRow row{{}, std::ssize(clique_) - 1};
        for (Lit const member : clique_) {
            row.terms.push_back({member, 1});
            for (Edge const edge : edges(member)) {
                if (edge.to < member || !std::ranges::binary_search(clique_, edge.to)) continue;
                covered_[edge.row] = true;
                std::ranges::copy(lp_.pooled(edge.row).premises, std::back_inserter(row.premises));
            }
        }
        lp_.add(std::move(row));
    }

    Relaxation& lp_;
    Lists<Lit, Edge> edges_;
    Table<Lit, std::size_t> neighbours_in_clique_;
    std::vector<bool> covered_;  // By the row of the edge.
    std::vector<Lit> clique_;
};

// A row says that its false literals weigh at most its capacity. A switch is a negative literal that makes a heavier
// part of them true. That part's false literals weigh 0 if the switch holds, and at most the capacity otherwise.
class CapacityLifter {
public:
    CapacityLifter(Core& core, Relaxation& lp)
        : core_(core),
          lp_(lp),
          sums_of_(2 * lp.variables(),
                   [&](auto put) {
                       for (std::size_t row = 0; row < lp.pool_size(); ++row) {
                           if (lp.pooled(row).is_clause()) continue;
                           for (auto const [lit, weight] : lp.pooled(row).terms)
                               put(lit, Weighted<std::size_t>{row, weight});
                       }
                   }),
          capacities_(lp.pool_size()),
          parts_(lp.pool_size()) {}

    void lift() {
        Valuation<Var> is_switch(lp_.variables());
        for (std::size_t row = 0; row < capacities_.size(); ++row) {
            LinearRow const& given = lp_.pooled(row);
            capacities_[row] = -given.bound;
            for (auto const [lit, weight] : given.terms) {
                capacities_[row] += weight;
                if (lit.negated() && given.terms.size() > 2) is_switch.set(lit.id());
            }
        }
        std::int64_t const deadline = lp_.trail().ticks + lp_.tuning().lp_capacity_ticks;
        for (Var const var : IdRange<Var>(1, lp_.variables())) {
            if (is_switch[var] && lp_.trail().ticks < deadline) probe(!Lit(var));
        }
    }

private:
    void probe(Lit off) {
        Trail const& trail = core_.trail();
        std::uint32_t const root = trail.level();
        std::size_t const start = trail.size();
        bool const possible = core_.push(off);
        std::vector<std::size_t> touched;
        for (std::size_t place = start + 1; possible && place < trail.size(); ++place) {
            lp_.trail().ticks += 3 * std::ssize(sums_of_[trail[place]]);
            for (auto const [row, weight] : sums_of_[trail[place]]) {
                if (parts_[row].terms.empty()) touched.push_back(row);
                parts_[row].terms.push_back({trail[place], weight});
                parts_[row].bound += weight;
            }
        }
        for (std::size_t const row : touched) {
            LinearRow part = std::exchange(parts_[row], {});
            if (part.bound <= capacities_[row]) continue;
            if (lp_.traces_premises()) {
                std::vector<Lit> implied;
                for (auto const term : part.terms) implied.push_back(term.item);
                part.premises = core_.causes_up_to(root, implied);
                std::ranges::copy(lp_.pooled(row).premises, std::back_inserter(part.premises));
            }
            part.terms.push_back({!off, capacities_[row]});
            lp_.add(std::move(part));
        }
        core_.backtrack(root);
    }

    Core& core_;
    Relaxation& lp_;
    Lists<Lit, Weighted<std::size_t>> sums_of_;
    std::vector<Weight> capacities_;
    std::vector<LinearRow> parts_;  // Of each row: what the current switch makes true, and its weight as the bound.
};

}  // namespace

void merge_cliques(Relaxation& relaxation) { CliqueMerger(relaxation).merge(); }

void add_conditional_capacities(Core& core, Relaxation& relaxation) { CapacityLifter(core, relaxation).lift(); }

}  // namespace bvasp::core
