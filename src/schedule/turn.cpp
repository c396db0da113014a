#include "schedule/turn.hpp"

namespace bvasp::core {

Oracle& Turn::oracle() {
    if (oracle_ == nullptr) use(*(lease_ = oracles_.rent(profile_, timer_.name)));
    return *oracle_;
}

void Turn::use(Oracle& oracle, Solve solve) {
    oracle_ = &oracle;
    start_ = oracle.work();
    solve_ = std::move(solve);
}

Verdict Turn::solve_in_direct_engine(std::span<Term const> assumptions, Budget budget, Interpretation const* model) {
    if (direct_ == nullptr) direct_ = (direct_lease_ = oracles_.rent(Profile::direct)).get();
    decider_ = direct_;
    std::int64_t const before = direct_->work();
    if (model != nullptr) direct_->prefer({}, model);
    Verdict const verdict = direct_->solve(assumptions, budget);
    if (model != nullptr) direct_->prefer({});
    add_work(direct_->work() - before);
    return verdict;
}

Verdict Turn::solve(std::span<Term const> assumptions, Oracle::Symmetry symmetry, Splitter* splitter) {
    Oracle& own = oracle();
    if (solve_) return solve_(assumptions, left());
    Budget const budget{.work = left()};
    return splitter != nullptr && splits_ ? splitter->solve(own, assumptions, budget, symmetry)
                                          : own.solve(assumptions, budget, symmetry);
}

// Only the direct engine has a say over its decisions. CaDiCaL still refutes, and its answer set shows the way. Of a
// hard program, any answer set will do for a sample.
Verdict Turn::search(std::span<Term const> assumptions, bool faithful, Oracle::Symmetry symmetry, Splitter* splitter) {
    Oracle& own = oracle();
    bool const guided = oracles_.problem().guided;
    bool const obeys = faithful && (guided || own.settings().samples());
    bool const needs_direct = obeys && own.settings().engines == Engines::sat && oracles_.is_incremental();
    Verdict verdict = Verdict::unknown;
    if (needs_direct && oracles_.settings().engines == Engines::sat)
        verdict = solve_in_direct_engine(assumptions, {.work = oracles_.tuning().opening}, nullptr);
    if (verdict == Verdict::unknown) {
        decider_ = &own;
        verdict = solve(assumptions, symmetry, obeys ? nullptr : splitter);  // A cube would overrule the decisions.
        if (verdict == Verdict::satisfiable && needs_direct && guided)
            verdict = solve_in_direct_engine(assumptions, {}, &own.model());
    }
    count(verdict);
    return verdict;
}

void Turn::count(Verdict verdict) {
    if (verdict == Verdict::unknown) return;
    ++gain;
    ++(verdict == Verdict::satisfiable ? timer_.answer_sets : timer_.refutations);
}

}  // namespace bvasp::core
