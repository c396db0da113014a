#include "linear/probing_cuts.hpp"

#include <algorithm>

#include <absl/container/flat_hash_map.h>

namespace bvasp::core {
namespace {

class Prober {
public:
    Prober(Core& core, Relaxation& lp)
        : core_(core),
          lp_(lp),
          rows_of_(2 * lp.variables(),
                   [&](auto put) {
                       for (std::size_t place = 0; place < lp.row_count(); ++place) {
                           if (!lp.is_original(place) || lp.row(place).terms.size() < 3) continue;
                           for (auto const [lit, weight] : lp.row(place).terms)
                               put(lit, Weighted<std::size_t>{place, weight});
                       }
                   }),
          gains_(lp.row_count()) {}

    void probe(Lit lit) {
        Trail const& trail = core_.trail();
        std::size_t const start = trail.size();
        std::uint32_t const root = trail.level();
        std::vector<Lit>& excluded = conflicts_[lit];
        bool const possible = core_.push(lit);
        for (std::size_t place = start; possible && place < trail.size(); ++place) {
            if (lp_.has_column(trail[place].id())) excluded.push_back(!trail[place]);
        }
        core_.backtrack(root);
        std::ranges::sort(excluded);
        if (!possible) return add({{{!lit, 1}}, 1, premises_of(lit, {})});
        lift_rows(lit, excluded);
    }

    // Greedily, by value. Literals that the solution leaves at 0 make the cut stronger for later.
    void add_clique(Lit first) {
        std::vector<Lit> candidates = conflicts_[first];
        std::ranges::stable_sort(candidates, std::greater(), [&](Lit lit) { return lp_.value(lit); });
        std::vector<Lit> clique{first};
        double total = lp_.value(first);
        for (Lit const lit : candidates) {
            if (lp_.value(lit) < Relaxation::tolerance && total <= 1) return;
            if (lit.id() == first.id() ||
                !std::ranges::all_of(clique, [&](Lit member) { return exclude(member, lit); }))
                continue;
            clique.push_back(lit);
            total += lp_.value(lit);
        }
        if (total <= 1) return;
        LinearRow row{{}, std::ssize(clique) - 1};
        for (Lit const lit : clique) row.terms.push_back({!lit, 1});
        for (std::size_t i = 0; lp_.traces_premises() && i < clique.size(); ++i) {
            std::vector<Lit> implied;
            for (Lit const other : clique) {
                if (lists(clique[i], other) && (clique[i] < other || !lists(other, clique[i])))
                    implied.push_back(!other);
            }
            if (!implied.empty()) std::ranges::copy(premises_of(clique[i], implied), std::back_inserter(row.premises));
        }
        add(std::move(row));
    }

    std::size_t added = 0;

private:
    void add(LinearRow row) { added += lp_.add_cut(std::move(row), true) ? 1 : 0; }

    // If the relaxation traces premises: by which literals of the root this one implies those, or else a conflict.
    std::vector<Lit> premises_of(Lit lit, std::vector<Lit> implied) {
        if (!lp_.traces_premises()) return {};
        std::uint32_t const root = core_.trail().level();
        if (!core_.push(lit)) implied = core_.in_conflict() ? core_.conflicting_literals() : std::vector{!lit};
        bool const repeats =
            !implied.empty() && std::ranges::all_of(implied, [&](Lit one) { return core_.trail().is_true(one); });
        std::vector<Lit> premises = repeats ? core_.causes_up_to(root, implied) : std::vector{LinearRow::whole_root};
        core_.backtrack(root);
        return premises;
    }

    [[nodiscard]] bool lists(Lit probed, Lit other) const {
        auto const known = conflicts_.find(probed);
        return known != conflicts_.end() && std::ranges::binary_search(known->second, other);
    }

    bool exclude(Lit one, Lit other) {
        lp_.trail().ticks += 10;
        return lists(one, other) || lists(other, one);
    }

    void lift_rows(Lit lit, std::vector<Lit> const& excluded) {
        std::vector<std::size_t> touched;
        for (Lit const other : excluded) {
            for (auto const [place, weight] : rows_of_[!other]) {
                if (std::exchange(gains_[place], gains_[place] + weight) == 0) touched.push_back(place);
            }
            lp_.trail().ticks += 3 + std::ssize(rows_of_[!other]);
        }
        std::size_t const before = added;
        for (std::size_t const place : touched) {
            LinearRow const& row = lp_.row(place);
            Weight const spare = std::exchange(gains_[place], 0) - row.bound;
            if (spare <= 0 || added >= before + static_cast<std::size_t>(lp_.tuning().lp_lifted_rows)) continue;
            lp_.trail().ticks += std::ssize(row.terms);
            if (lp_.activity(row) >= static_cast<double>(row.bound) + static_cast<double>(spare) * lp_.value(lit))
                continue;
            LinearRow lifted{row.terms, row.bound + spare};
            lifted.terms.push_back({!lit, spare});
            if (lp_.traces_premises()) {
                std::vector<Lit> implied;
                for (auto const term : row.terms) {
                    if (std::ranges::binary_search(excluded, !term.item)) implied.push_back(term.item);
                }
                lifted.premises = premises_of(lit, implied);
                lp_.append_premises(place, lifted.premises);
            }
            add(std::move(lifted));
        }
    }

    Core& core_;
    Relaxation& lp_;
    Lists<Lit, Weighted<std::size_t>> rows_of_;
    std::vector<Weight> gains_;
    absl::flat_hash_map<Lit, std::vector<Lit>> conflicts_;  // Sorted. No two of these hold together.
};

}  // namespace

std::size_t add_probing_cuts(Core& core, Relaxation& relaxation) {
    std::vector<Lit> lits;
    for (Var const var : relaxation.columns()) {
        if (core.trail().is_open(Lit(var)) && relaxation.is_fractional(Lit(var)))
            lits.insert(lits.end(), {Lit(var), !Lit(var)});
    }
    std::ranges::stable_sort(lits, {}, [&](Lit lit) { return std::abs(relaxation.value(lit) - 0.5); });
    Prober prober(core, relaxation);
    std::int64_t const probing_ticks = relaxation.tuning().lp_probing_ticks;
    std::int64_t const start = core.trail().ticks;
    std::size_t probed = 0;
    while (probed < lits.size() && core.trail().ticks < start + probing_ticks) prober.probe(lits[probed++]);
    for (std::size_t i = 0; i < probed && core.trail().ticks < start + 2 * probing_ticks; ++i)
        prober.add_clique(lits[i]);
    return prober.added;
}

}  // namespace bvasp::core
