// The worker that has the linear relaxation. It is a specialist, so it has no thread of its own, but gets a share of
// another worker's: a small one at first, a large one while its bound is the best and near the costs, and else ever
// less.
#pragma once

#include "enumerate/joint_search.hpp"
#include "optimize/linear_search.hpp"
#include "optimize/optimizer.hpp"
#include "task/task.hpp"

namespace bvasp::core {

class LinearWorker {
public:
    LinearWorker(Context context, Settings settings);

    /// How much the other worker may do before this one wants a turn. Nothing if it has no use for the task.
    std::optional<std::int64_t> patience(Task const& task);
    /// The other worker has done so much. A stop may throw Interrupted.
    void follow(Task const& task, SharedState& shared, std::int64_t work);
    /// For a listing: its search, if that has been of use in the scope. It is valid until the next call of any member.
    std::optional<Assistant> assist(Task const& task);

private:
    void enter_scope(Task const& task);
    void find(Task const& task, SharedState& shared, std::int64_t work);
    bool improve(SharedState& shared, std::int64_t work);
    void judge(SharedState& shared);

    Context context_;
    Settings settings_;
    std::optional<Oracle> oracle_;
    std::optional<Optimizer> levels_;
    std::optional<LinearSearch> search_;
    LevelCost* level_ = nullptr;    // Of that search.
    std::uint64_t scope_ = 0;       // Of the oracle,
    std::uint64_t seen_scope_ = 0;  // and of the accounts.
    Task::Goal seen_goal_ = Task::Goal::find;
    Extent extent_;  // Of the rules that it has looked at for sums.
    bool has_sums_ = false;
    double share_ = 0;
    double credit_ = 0;
    std::int64_t others_work_ = 0;
    std::int64_t next_turn_ = 0;  // In the other's work.
    bool improved_ = false;
    bool found_ = false;                       // The first answer set of the oracle's scope.
    std::optional<std::size_t> useful_level_;  // The last of that scope on which its bound was strong.
};

}  // namespace bvasp::core
