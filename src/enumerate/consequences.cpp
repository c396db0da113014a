#include "enumerate/consequences.hpp"

#include <numeric>
#include <random>

namespace bvasp::core {

bool settle_conditions(Oracle& oracle, Task const& task, SharedState& shared) {
    Budget const steered{oracle.tuning().steered_conflicts};
    bool const brave = task.goal == Task::Goal::brave;
    Rows<Literal> const& conditions = *task.conditions;
    std::vector<std::size_t> open(conditions.size());
    std::iota(open.begin(), open.end(), 0);
    std::mt19937 random(oracle.settings().seed);
    std::size_t aimed_at = open.size();
    for (Interpretation model = shared.incumbent()->model;; model = oracle.model()) {
        shared.report(model);
        std::erase_if(open, [&](std::size_t i) { return all_hold(conditions[i], model) == brave; });
        std::vector<Term> settles;
        settles.reserve(open.size());
        for (std::size_t const i : open) settles.push_back(oracle.completion().all_hold(conditions[i]) ^ !brave);
        oracle.scope().require_any(settles);
        std::shuffle(settles.begin(), settles.end(), random);

        Verdict verdict = Verdict::unknown;
        for (aimed_at = std::min(2 * aimed_at + 1, open.size()); !oracle.stop().raised(); aimed_at /= 4) {
            oracle.prefer(std::span(settles).first(aimed_at), &model);
            verdict = oracle.solve({}, steered);
            if (verdict != Verdict::unknown || aimed_at == 0) break;
        }
        oracle.prefer({});
        if (verdict == Verdict::unknown) verdict = oracle.solve();
        if (verdict != Verdict::satisfiable || oracle.stop().raised()) return verdict == Verdict::unsatisfiable;
    }
}

}  // namespace bvasp::core
