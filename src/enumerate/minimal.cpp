#include "enumerate/minimal.hpp"

namespace bvasp::core {

bool list_minimal(Oracle& oracle, JointSearch& joint, Task const& task, SharedState& shared) {
    Rows<Literal> const& conditions = *task.conditions;
    std::vector<Term> failures;
    for (std::size_t i = 0; i < conditions.size(); ++i) failures.push_back(term_of(oracle, task, !condition_name(i)));
    for (Interpretation model = shared.incumbent()->model;; model = joint.model()) {
        std::vector<Literal> one_fails;
        std::vector<Literal> kept;
        for (std::size_t i = 0; i < conditions.size(); ++i)
            (all_hold(conditions[i], model) ? one_fails : kept).push_back(!condition_name(i));
        joint.require_any(one_fails);
        oracle.prefer(failures);
        Verdict verdict = joint.solve(kept);
        if (verdict == Verdict::unsatisfiable) {
            shared.report(model);
            if (oracle.stop().raised()) return false;
            verdict = joint.solve({}, true);
        }
        if (verdict != Verdict::satisfiable) return verdict == Verdict::unsatisfiable;
    }
}

}  // namespace bvasp::core
