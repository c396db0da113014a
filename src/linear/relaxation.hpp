// The linear relaxation of what the direct engine holds at the root of a search.
//
// All rows are exact, and wait in a pool. The simplex gets a row only once its solution violates that, and loses it
// again when it has long been slack. So the many clauses that say nothing about the costs take no time.
#pragma once

#include <absl/container/flat_hash_set.h>

#include "base/tuning.hpp"
#include "direct/trail.hpp"
#include "linear/simplex.hpp"

namespace bvasp::core {

/// The weights of the true literals add up to at least the bound. No weight is negative.
struct LinearRow {
    std::vector<Weighted<Lit>> terms;
    Weight bound = 0;
    /// If the relaxation traces premises: the row holds wherever these literals of the root do.
    std::vector<Lit> premises{};
    /// As a premise: the row rests on all assumptions.
    static constexpr Lit whole_root = Lit::never();

    /// For a row of the pool.
    [[nodiscard]] bool is_clause() const { return bound <= 1; }
};

class Relaxation {
public:
    static constexpr double tolerance = 1e-6;

    /// The first `root` levels of the trail hold assumptions. What they imply now must follow from all later ones.
    /// With `traces_premises`, each row knows which of those it rests on, so that a refutation can name a core.
    Relaxation(Trail& trail, Tuning const& tuning, std::uint32_t root, std::vector<Weighted<Lit>> const& costs,
               bool traces_premises);

    [[nodiscard]] Trail& trail() const { return trail_; }
    [[nodiscard]] Tuning const& tuning() const { return tuning_; }
    [[nodiscard]] bool is_settled(Lit lit) const { return !trail_.is_open(lit) && trail_.level(lit) <= root_; }
    [[nodiscard]] bool traces_premises() const { return traces_premises_; }
    /// If it traces premises: appends those of the row at that place, and what has settled any of its literals since.
    void append_premises(std::size_t place, std::vector<Lit>& premises) const;

    // Rows.
    void add(LinearRow row);
    /// Takes the row if the solution violates it clearly. One that is not `lasting` leaves the pool with the simplex.
    bool add_cut(LinearRow row, bool lasting);
    /// Returns how many rows of the pool it has activated. With `sums_first`, clauses wait until no sum is violated.
    std::size_t activate_violated(bool sums_first = false);
    /// Activates the rows of two literals by which one literal forces another that costs.
    void activate_pairs_to_costs();
    /// Counts one more round for the slack rows, and takes out those with more than this many.
    void retire_slack_rows(int rounds);
    [[nodiscard]] std::size_t row_count() const { return active_.size(); }
    [[nodiscard]] LinearRow const& row(std::size_t place) const { return pool_[active_[place]].row; }
    [[nodiscard]] bool is_original(std::size_t place) const { return active_[place] < originals_; }
    /// From the simplex's multiplier of a row to that of the exact one.
    [[nodiscard]] double row_scale(std::size_t place) const { return pool_[active_[place]].scale; }
    /// All rows so far are the program's own.
    void end_originals() { originals_ = pool_.size(); }

    // The pool, before the first solve().
    [[nodiscard]] std::size_t pool_size() const { return pool_.size(); }
    [[nodiscard]] LinearRow const& pooled(std::size_t number) const { return pool_[number].row; }
    /// Empties a row that the simplex does not have.
    void discard(std::size_t number);

    // Columns.
    [[nodiscard]] std::vector<Var> const& columns() const { return columns_; }
    [[nodiscard]] bool has_column(Var var) const { return index(var) < column_of_.size() && column_of_[var] >= 0; }
    [[nodiscard]] std::size_t variables() const { return column_of_.size(); }
    /// The costs are this, plus those of the true variables.
    [[nodiscard]] Weight fixed_cost() const { return fixed_cost_; }
    [[nodiscard]] Weight cost(Var var) const { return costs_[var]; }
    /// Any two costs differ by a multiple of this. It is 0 if they never differ.
    [[nodiscard]] Weight granularity() const { return granularity_; }
    [[nodiscard]] double cost_scale() const { return cost_scale_; }

    // Solutions.
    /// Within the trail's assignment. It may stop once the costs are above `most`.
    Simplex::Outcome solve(int iterations, std::optional<Weight> most);
    /// What the costs would be at least with this literal, by a guess. The solution stays.
    double try_literal(Lit lit, int iterations, std::optional<Weight> most);
    [[nodiscard]] double objective() const { return objective_; }
    [[nodiscard]] double value(Lit lit) const {
        if (!has_column(lit.id())) return trail_.is_open(lit) ? (lit.negated() ? 1 : 0) : trail_.is_true(lit) ? 1 : 0;
        return lit.negated() ? 1 - values_[lit.id()] : values_[lit.id()];
    }
    [[nodiscard]] bool is_fractional(Lit lit) const {
        return value(lit) > 100 * tolerance && value(lit) < 1 - 100 * tolerance;
    }
    [[nodiscard]] double activity(LinearRow const& row) const;
    Simplex& simplex() { return simplex_; }

private:
    struct Entry {
        LinearRow row;
        double scale = 1;
        std::uint64_t hash = 0;
        int idle_rounds = 0;
        bool active = false;
        bool lasting = true;
    };
    enum class Range : std::uint8_t { open, zero, one };

    bool normalize(LinearRow& row) const;
    bool store(LinearRow row, bool lasting);
    [[nodiscard]] double efficacy(LinearRow const& row) const;
    int column(Var var);
    void hand_over();
    void set_range(std::size_t column, Range range);
    Simplex::Outcome run(int iterations, std::optional<Weight> most);

    Trail& trail_;
    std::uint32_t root_;
    bool traces_premises_;
    bool has_costs_;
    Tuning const& tuning_;
    Simplex simplex_;
    std::vector<Entry> pool_;
    std::size_t originals_ = 0;
    std::int64_t pool_terms_ = 0;
    std::int64_t active_terms_ = 0;
    absl::flat_hash_set<std::uint64_t> hashes_;
    std::vector<std::size_t> active_;
    std::vector<std::size_t> waiting_;  // To become active.
    std::vector<Var> columns_;
    std::vector<Range> ranges_;  // As the simplex has them.
    Table<Var, int> column_of_;
    Table<Var, Weight> costs_;
    Table<Var, double> values_;
    Weight fixed_cost_ = 0;
    Weight granularity_ = 0;
    double cost_scale_ = 1;
    double objective_ = 0;
};

}  // namespace bvasp::core
