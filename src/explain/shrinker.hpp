// Shrinks a set of groups of instances that has no answer set, until no group can be dropped.
//
// It is deletion with refinement by cores, as for minimal unsatisfiable subsets. It tries to drop several groups at
// once, more after a success and fewer after a failure. Each try goes to two solvers in turn, under a limit on
// conflicts:
//
// - One lives on and has an assumption for each group, so it keeps what it learns, and a refutation gives a core.
// - If that fails, a fresh one gets the groups as plain constraints. It gives no core, but only it has the simplifier,
//   the lemmas and the symmetries that may have refuted the program in the first place.
//
// A group that neither decides waits for the next round, which has a higher limit.
#pragma once

#include "explain/checked_program.hpp"
#include "explain/searches.hpp"

namespace bvasp::core {

class Shrinker {
public:
    struct Listener {
        std::function<void()> on_smaller;
        std::function<void(Interpretation const&)> on_model;  // Of the program without some groups.
    };

    Shrinker(CheckedProgram const& program, Searches& searches, Rows<InstanceId> groups, std::uint64_t conflict_limit,
             Listener listener);

    /// One try. Call it only while the set is not minimal.
    void step();
    [[nodiscard]] bool is_minimal() const { return untried_.empty() && postponed_.empty(); }
    /// How often the limit has been raised.
    [[nodiscard]] unsigned round() const { return round_; }
    /// Those of the groups that are left, in order.
    [[nodiscard]] std::vector<InstanceId> instances() const;

private:
    enum class Group : std::uint32_t {};
    enum class State : std::uint8_t { open, on_trial, needed, dropped };

    [[nodiscard]] IdRange<Group> groups() const { return {0, states_.size()}; }
    [[nodiscard]] Program with_guards(std::function<Literal(Group, RuleSet&)> const& guard_of) const;
    [[nodiscard]] std::vector<bvasp::Literal> signs_of_breaking() const;
    void renew_live_solver();
    Verdict ask_live_solver();
    Verdict ask_fresh_solver();
    Result ask(Session& session, std::vector<bvasp::Literal> assumptions, bool is_last);
    void take_model(Interpretation const& model);
    void drop_trial();

    CheckedProgram const& program_;
    Searches& searches_;
    Rows<InstanceId> members_;
    std::uint64_t conflict_limit_;
    Listener listener_;
    Table<Group, State> states_;
    std::vector<Group> untried_;  // The open groups are in these two.
    std::vector<Group> postponed_;
    std::vector<Group> trial_;
    std::vector<Group> broken_;   // Those on trial that the last answer set breaks.
    std::size_t trial_size_ = 0;  // The first try drops nothing, and only asks for a core.
    unsigned round_ = 0;
    std::unique_ptr<Session> live_;
    std::vector<std::pair<Group, Literal>> selectors_;  // Of the groups that were open when the live solver was made.
};

}  // namespace bvasp::core
