// The dual simplex method of COIN-OR's Clp, in floating point. Nothing that it says is taken on trust.
#pragma once

#include <cstdint>
#include <memory>
#include <random>
#include <span>
#include <vector>

namespace bvasp::core {

/// Minimises over columns within 0 and 1, and rows that each have a lower bound.
class Simplex {
public:
    struct Row {
        std::vector<int> columns;
        std::vector<double> weights;
        double bound = 0;
    };
    enum class Outcome {
        optimal,
        beyond_cutoff,
        infeasible,
        unfinished,
    };

    /// For tests, that percentage of the numbers that it returns are nonsense.
    explicit Simplex(std::int64_t nonsense);
    ~Simplex();

    void add_columns(std::span<double const> costs);
    void add_rows(std::span<Row const> rows);
    void remove_rows(std::span<int const> rows);
    void set_bounds(int column, double lower, double upper);

    /// Starts from the last basis.
    Outcome solve(int iterations, double cutoff);
    [[nodiscard]] int iterations() const;
    double objective();
    std::span<double const> values();
    /// A multiplier for each row. If the rows are infeasible, they or their negatives show that.
    std::span<double const> multipliers(bool of_infeasibility);
    [[nodiscard]] bool is_slack(int row) const;

    // After Outcome::optimal.
    /// The column at each place of the basis, or -1 for a slack. It is empty if there is no factorisation.
    [[nodiscard]] std::vector<int> basis() const;
    /// The multipliers that give the row of the tableau at that place.
    std::span<double const> tableau_multipliers(int place);

private:
    struct Library;
    std::span<double const> handed_out(std::vector<double>& numbers);

    std::unique_ptr<Library> clp_;
    bool reshaped_ = true;
    std::vector<double> values_;
    std::vector<double> multipliers_;
    std::int64_t nonsense_;
    std::minstd_rand random_;
};

}  // namespace bvasp::core
