#include "enumerate/minimal.hpp"

namespace bvasp::core {

bool list_minimal(Oracle& oracle, Task const& task, SharedState& shared) {
    Rows<Literal> const& conditions = *task.conditions;
    std::vector<Term> failures;
    for (std::size_t i = 0; i < conditions.size(); ++i)
        failures.push_back(!oracle.completion().all_hold(conditions[i]));
    std::vector<Term> kept;
    for (Interpretation model = shared.incumbent()->model;; model = oracle.model()) {
        std::vector<Term> one_fails;
        kept.clear();
        for (std::size_t i = 0; i < conditions.size(); ++i)
            (all_hold(conditions[i], model) ? one_fails : kept).push_back(failures[i]);
        oracle.scope().require_any(std::move(one_fails));
        oracle.prefer(failures);
        Verdict verdict = oracle.solve(kept);
        if (verdict == Verdict::unsatisfiable) {
            shared.report(model);
            if (oracle.stop().raised()) return false;
            verdict = oracle.solve({}, {.faithful = true});
        }
        if (verdict != Verdict::satisfiable) return verdict == Verdict::unsatisfiable;
    }
}

}  // namespace bvasp::core
