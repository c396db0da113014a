#include "session/session.hpp"

#include "base/fail.hpp"
#include "portfolio/presets.hpp"
#include "sat/sat_solver.hpp"
#include "session/plan.hpp"
#include "translate/loop_strategy.hpp"

namespace bvasp::core {
namespace {

constexpr unsigned most_threads = 64;

// Only a heuristic that always applies and names a sign can be passed on to the SAT solver.
std::vector<Literal> sign_hints(Program const& program, Prepared const& prepared) {
    using Modifier = Heuristic::Modifier;
    std::vector<Heuristic> sorted = program.heuristics;
    std::ranges::stable_sort(sorted, {}, &Heuristic::priority);
    std::vector<Literal> hints;
    for (Heuristic const& hint : sorted) {
        bool const positive =
            hint.modifier == Modifier::make_true || (hint.modifier == Modifier::sign && hint.bias > 0);
        bool const negative =
            hint.modifier == Modifier::make_false || (hint.modifier == Modifier::sign && hint.bias < 0);
        auto const certain = [&](Literal literal) { return prepared.image(literal) == Literal::always(); };
        if ((positive || negative) && std::ranges::all_of(hint.condition, certain)) {
            hints.push_back(prepared.image(Literal(hint.atom, negative)));
        }
    }
    return hints;
}

}  // namespace

Session::Session(std::shared_ptr<Program const> program, SolverOptions options)
    : program_(std::move(program)), options_(std::move(options)) {
    if (options_.threads < 1 || options_.threads > most_threads)
        fail("the number of threads must be 1 to {}", most_threads);
    if (!options_.backend.empty() && options_.threads > 1)
        fail("several threads need the embedded solver, not a back end");
    if (options_.backend.empty() && options_.difference_logic)
        fail("difference logic needs an SMT back end, such as z3");
    LoopStrategy::validate(options_.loops, options_.strong);
    sat_options_ = user_settings(options_).tuning.sat;
}

void Session::validate(Query const& query) const {
    if (query.best != 0 &&
        (query.reasoning != Reasoning::answer_sets || query.optimization != Optimization::optimum || query.models)) {
        fail("--best cannot be combined with a number of models, --opt-mode or consequences");
    }
    if (remotes_ != nullptr && !options_.backend.empty())
        fail("several processes need the embedded solver, not a back end");
    if (query.proof.empty()) return;
    if (options_.threads > 1 || remotes_ != nullptr || !options_.backend.empty())
        fail("a proof needs one thread and the embedded solver");
}

void Session::prepare() {
    if (problem_) return;
    monitor_.enter("rewrite");
    monitor_.note("atoms read", program_->rules.atom_count() - 1);
    monitor_.note("rules read", program_->rules.size());
    prepared_.emplace(program_, Rewriting{options_.simplify, options_.normalize}, cancel_);
    // CaDiCaL may start late or never, so its options are tried now.
    if (!sat_options_.empty()) SatSolver const trial(sat_options_, cancel_);
    problem_.emplace(prepared_->rules(), prepared_->known_tight());
    problem_->objective = prepared_->image(program_->objective);
    problem_->hints = sign_hints(*program_, *prepared_);
    monitor_.note("atoms", prepared_->rules().atom_count() - 1);
    monitor_.note("rules", prepared_->rules().size());
    monitor_.note("components", problem_->structure.component_count());
    search_.emplace(*problem_, options_, remotes_, cancel_, monitor_);
}

Result Session::solve(Query const& query, Verifier::Receiver receiver) {
    Result result;
    try {
        validate(query);
        prepare();
        if (!query.proof.empty() && problem_->structure.has_head_cycle())
            fail("no proof can be given for a program with head cycles");
        search_->assemble(Plan::purpose(query, *program_), !query.proof.empty());
        monitor_.limit_conflicts(query.conflict_limit, cancel_);
        Verifier verifier(*program_, *prepared_, query, cancel_, std::move(receiver));
        result = Plan(*program_, *prepared_, *search_, query, verifier).carry_out();
        if (result.verdict == Verdict::unsatisfiable && !query.proof.empty())
            search_->write_proof(query.proof, cancel_);
    } catch (Interrupted const&) {
        result = {};
    } catch (...) {
        if (search_) search_->retire_workers();
        cancel_.lower();
        throw;
    }
    monitor_.pause();
    cancel_.lower();
    return result;
}

}  // namespace bvasp::core
