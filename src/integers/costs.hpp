// Integer objectives among the costs of a program.
//
// An objective costs the weights of its digits, so exports and the checker need nothing new. The search wants more: one
// variable that is the whole cost of the level, with the weights of any #minimize of that priority.
#pragma once

#include "integers/step_writer.hpp"

namespace bvasp::core {

/// The changes that one step makes to the costs. As StepWriter, it keeps them aside until commit().
class CostWriter {
public:
    CostWriter(StepWriter& out, Program const& program) : out_(out), program_(program) {}

    void add(int priority, LinearExpression const& sum);
    /// Takes the weights that have come from #minimize into the variable of each level that has one.
    void absorb_weights();
    /// The variable that difference logic minimises has got new digits.
    void follow_new_digits();
    void commit(Program& program);

private:
    LinearExpression level_so_far(int priority);
    void charge(int priority, IntegerId id, Weight paid);

    StepWriter& out_;
    Program const& program_;
    std::optional<Objective> objective_;  // A copy of the program's, once it has changed.
    std::vector<IntegerObjective> parts_;
    std::map<int, IntegerId> totals_;
};

/// Whether a level with integers has weights that its variable lacks.
bool has_unnamed_costs(Program const& program);
void name_costs(Program& program);

}  // namespace bvasp::core
