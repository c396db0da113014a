#include "oracle/representatives.hpp"

#include "lemmas/symmetry/symmetry.hpp"

namespace bvasp::core {

bool Representatives::give_up(Theory& theory) {
    assumptions_.reset();
    if (!exist()) return false;
    theory.require(!std::exchange(guard_, Term::always()));
    return true;
}

std::int64_t Representatives::look(Context const& context, Completion& completion) {
    constexpr std::size_t literals_per_unit_of_work = 100;
    if (!assumptions_) return 0;
    Monitor::Timing const timing(context.monitor.timer("symmetry"));
    Problem const& problem = context.problem;
    Comparisons const comparisons =
        find_symmetries(problem.structure.rules(), problem.objective, *assumptions_, context.stop);
    assumptions_.reset();
    auto const work = static_cast<std::int64_t>(problem.structure.rules().literal_count() / literals_per_unit_of_work);
    if (comparisons.empty()) return work;
    context.monitor.note("symmetries", comparisons.size());
    Theory& theory = completion.theory();
    guard_ = theory.fresh_symbol();
    for (std::size_t i = 0; i < comparisons.size(); ++i) {
        Term tied = guard_;
        for (auto const& [atom, image] : comparisons[i]) {
            Term const greater = completion.holds(atom);
            Term const lesser = completion.holds(image);
            if (greater == lesser) continue;
            theory.require_any({!tied, greater, !lesser});
            Term const next = theory.fresh_symbol();
            theory.require_any({!tied, greater, next});
            theory.require_any({!tied, !lesser, next});
            tied = next;
        }
    }
    return work;
}

}  // namespace bvasp::core
