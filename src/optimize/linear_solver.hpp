// The engine that has the linear relaxation, with what its subsolvers keep from task to task.
//
// It has a translation of its own, since factored bodies give weak rows, and integers must be sums of their digits.
#pragma once

#include "optimize/cost_levels.hpp"
#include "optimize/linear_search.hpp"
#include "schedule/oracle_pool.hpp"

namespace bvasp::core {

/// One thread at a time may use it. The scheduler sees to that, for the subsolvers of Profile::relaxation.
class LinearSolver {
public:
    explicit LinearSolver(OraclePool& oracles) : oracles_(oracles) {}

    /// Whether the problem is to get a relaxation, in a task with costs or without.
    bool suits(bool with_costs);
    /// Translates, and opens the task's scope, unless it has.
    Oracle& oracle(Task const& task);
    /// After oracle(): the search for any answer set.
    LinearSearch& search_without_costs();
    /// After oracle(): the search on the level that follows those with these optimal costs.
    LinearSearch& search_below(std::span<Weight const> proved);

    /// The search of the current scope has found the first answer set, or has had a strong bound on this level.
    void note_success(std::optional<std::size_t> level) { success_ = {translation_->scope(), level}; }
    /// Whether it has had such a success, and so may help to list.
    [[nodiscard]] bool can_list(Task const& task) const { return success_.scope == task.scope; }
    /// After oracle(): the search among the answer sets of a task that lists.
    LinearSearch& search_for_listing(Task const& task);

private:
    struct Success {
        std::uint64_t scope = 0;
        std::optional<std::size_t> level;
    };

    OraclePool& oracles_;
    Extent extent_;  // Of the rules that it has looked at for knapsacks.
    bool has_knapsacks_ = false;
    std::optional<SharedTranslation> translation_;
    std::optional<Oracle> oracle_;
    std::optional<CostLevels> levels_;
    std::optional<LinearSearch> search_;
    bool lists_ = false;  // That search is for a listing.
    Success success_;
};

}  // namespace bvasp::core
