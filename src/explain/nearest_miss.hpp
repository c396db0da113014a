// The fewest instances that an answer set must break: an optimisation with a free atom that excuses each instance.
#pragma once

#include "explain/checked_program.hpp"
#include "explain/searches.hpp"

namespace bvasp::core {

/// The whole program must have no answer set.
class MissSearch {
public:
    MissSearch(CheckedProgram const& program, Searches& searches, std::function<void()> on_change)
        : program_(program), searches_(searches), on_change_(std::move(on_change)) {}

    /// Takes an answer set of the program without some instances, if it is the nearest so far.
    void offer(Interpretation const& model);
    void improve(std::optional<std::uint64_t> conflict_limit);

    [[nodiscard]] bool is_fewest() const { return is_fewest_; }
    /// Empty until there is a miss.
    [[nodiscard]] std::vector<InstanceId> const& broken() const { return broken_; }
    [[nodiscard]] Interpretation const& model() const { return model_; }

private:
    [[nodiscard]] Program with_excuses() const;

    CheckedProgram const& program_;
    Searches& searches_;
    std::function<void()> on_change_;
    std::unique_ptr<Session> session_;
    std::vector<InstanceId> broken_;
    Interpretation model_;
    bool is_fewest_ = false;
};

}  // namespace bvasp::core
