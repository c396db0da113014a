// The engine that has the linear relaxation, with what its subsolvers keep from task to task.
//
// It has a translation of its own, since factored bodies give weak rows, and integers must be sums of their digits.
#pragma once

#include "optimize/cost_levels.hpp"
#include "optimize/linear_search.hpp"
#include "schedule/turn.hpp"

namespace bvasp::core {

/// One thread at a time may use it. The scheduler sees to that, for the subsolvers of Profile::relaxation.
class LinearSolver {
public:
    explicit LinearSolver(OraclePool& oracles) : oracles_(oracles) {}

    /// Whether the problem is to get a relaxation, in this task.
    bool suits(Task const& task);
    /// The work of a task before the relaxation starts, if it waits so many times as long as for costs.
    [[nodiscard]] std::int64_t opening(std::int64_t factor) const;
    /// Translates, and opens the task's scope, unless it has.
    Oracle& oracle(Task const& task);
    /// After oracle(): the search for any answer set.
    LinearSearch& search_without_costs(Task const& task);
    /// After suits(): whether the program has sums other than at-most-one constraints, or integers.
    [[nodiscard]] bool has_knapsacks() const { return has_knapsacks_ || !oracles_.problem().integers.empty(); }
    /// After oracle(): the search on the level that follows those with these optimal costs.
    LinearSearch& search_below(std::span<Weight const> proved);
    /// Frees the relaxation. The next search builds one afresh.
    void drop_search() { search_.reset(); }

    /// The search of the current scope has found the first answer set, or has had a strong bound on this level.
    void note_success(std::optional<std::size_t> level) { success_ = {translation_->scope(), level}; }
    /// Whether it has had such a success, and so may help to list. Only the direct engine obeys the heuristics.
    [[nodiscard]] bool can_list(Task const& task) const {
        return success_.scope == task.scope && !oracles_.problem().guided;
    }
    /// In a task that lists: makes the turn search with the relaxation, and returns the oracle of that.
    Oracle& serve_listing(Turn& turn, Task const& task);

    /// How the search without costs has fared in earlier queries.
    struct History {
        std::int64_t refuting_work = 0;  // The most that a refutation has taken, or 0 if there has been none.
        std::int64_t misses = 0;         // Queries in a row that it has worked on and not refuted.
    } history;

private:
    struct Success {
        std::uint64_t scope = 0;
        std::optional<std::size_t> level;
    };

    LinearSearch& search_for_listing(Task const& task);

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
