#include "sat/sat_solver.hpp"

#include <algorithm>
#include <limits>

#include <cadical.hpp>

#include "base/fail.hpp"
#include "base/work.hpp"
#include "sat/cadical_versions.hpp"

namespace bvasp::core {

class SatSolver::Hooks final : public CaDiCaL::Terminator, public CaDiCaL::Learner {
public:
    explicit Hooks(Stop const& stop) : stop_(stop) {}

    bool terminate() override {
        ++polls;
        return (work_limit >= 0 && work() >= work_limit) || stop_.raised() ||
               (observer != nullptr && observer->interrupts());
    }

    // The API has no conflict counter, but nearly every conflict offers a clause.
    bool learning(int size) override {
        ++conflicts;
        learnt_literals += size;
        return observer != nullptr && observer->wants(static_cast<std::size_t>(size), 0) && size > 0;
    }

    void learn(int lit) override {
        if (lit != 0) return clause_.push_back(Lit::from_int(lit));
        observer->learnt(clause_);
        clause_.clear();
    }

    /// Of the running call.
    [[nodiscard]] std::int64_t work() const {
        return (conflicts - conflicts_before) * work_per_conflict + polls / work::polls_per_unit +
               learnt_literals / work::learnt_literals_per_unit;
    }

    std::int64_t work_limit = -1;
    std::int64_t work_per_conflict = 1;
    std::int64_t conflicts_before = 0;
    std::int64_t polls = 0;
    std::int64_t learnt_literals = 0;
    std::int64_t conflicts = 0;
    Observer* observer = nullptr;

private:
    Stop const& stop_;
    std::vector<Lit> clause_;
};

SatSolver::SatSolver(Options const& options, Stop const& stop, std::string const& proof)
    : hooks_(std::make_unique<Hooks>(stop)), solver_(std::make_unique<CaDiCaL::Solver>()) {
    solver_->set("quiet", 1);
    solver_->set("profile", 0);
    solver_->set("lucky", 0);  // It ignores phases, and costs a pass over all clauses at each call.
    solver_->set("phase", 0);
    solver_->set("binary", 0);
    cadical::switch_off_newer_passes(*solver_);
    for (auto const& [name, value] : options) cadical::set_option(*solver_, name, value);
    if (!proof.empty() && !solver_->trace_proof(proof.c_str())) fail_system("cannot write the proof");
    solver_->connect_terminator(hooks_.get());
    solver_->connect_learner(hooks_.get());
}

SatSolver::~SatSolver() = default;

void SatSolver::declare_variables() { cadical::declare_variables(*solver_, static_cast<int>(variables())); }

void SatSolver::receive(std::span<Lit const> clause) {
    declare_variables();
    for (Lit const lit : clause) solver_->add(lit.to_int());
    solver_->add(0);
}

Verdict SatSolver::solve(std::span<Lit const> assumptions, Budget budget) {
    assumed_false_ = std::ranges::find(assumptions, Lit::never()) != assumptions.end();
    if (assumed_false_) return Verdict::unsatisfiable;
    // CaDiCaL aims at the first of its longest assignments. Only one more variable makes it let go of an old model.
    if (std::exchange(variables_of_model_, {}) == variables()) fresh();
    declare_variables();
    for (Lit const lit : assumptions) {
        if (!lit.constant()) solver_->assume(lit.to_int());
    }
    auto const as_int = [](std::int64_t limit) {
        return static_cast<int>(std::min<std::int64_t>(limit, std::numeric_limits<int>::max()));
    };
    solver_->limit("conflicts", as_int(budget.conflicts));
    solver_->limit("decisions", as_int(budget.decisions));
    hooks_->work_limit = budget.work;
    hooks_->work_per_conflict = work_per_conflict();
    hooks_->conflicts_before = conflicts();
    hooks_->polls = hooks_->learnt_literals = 0;
    eliminated_.reset(0);
    int const status = solver_->solve();
    work_ += 1 + hooks_->work() +
             variables() / (status == 10 ? work::variables_assigned_per_unit : 10 * work::variables_assigned_per_unit);
    if (status == 0) return Verdict::unknown;
    return status == 10 ? Verdict::satisfiable : Verdict::unsatisfiable;
}

bool SatSolver::value(Lit lit) const { return lit.constant() ? lit.negated() : cadical::holds(*solver_, lit.to_int()); }

bool SatSolver::failed(Lit assumption) const {
    if (assumed_false_ || assumption.constant()) return assumption == Lit::never();
    return solver_->failed(assumption.to_int());
}

bool SatSolver::fixed(Lit lit) const { return lit.constant() ? lit.negated() : solver_->fixed(lit.to_int()) > 0; }

bool SatSolver::is_eliminated(Lit lit) {
    if (eliminated_.size() == 0) {
        eliminated_.grow(std::size_t{variables()} + 1);
        cadical::for_each_eliminated(*solver_, [&](int number) { eliminated_.set(Lit::from_int(number).id()); });
    }
    return index(lit.id()) < eliminated_.size() && eliminated_[lit.id()];
}

void SatSolver::prefer(Lit lit) {
    declare_variables();
    if (!lit.constant()) solver_->phase(lit.to_int());
}

void SatSolver::forget_preference(Lit lit) {
    if (!lit.constant()) solver_->unphase(lit.to_int());
}

void SatSolver::observe(Observer& observer) { hooks_->observer = &observer; }

std::int64_t SatSolver::conflicts() const { return hooks_->conflicts; }

std::int64_t SatSolver::work_per_conflict() const {
    return 1 + std::max(variables() / work::variables_per_unit_of_a_conflict,
                        static_cast<std::int64_t>(clauses()) / work::clauses_per_unit_of_a_conflict);
}

}  // namespace bvasp::core
