#include "session/session.hpp"

#include "base/fail.hpp"
#include "integers/costs.hpp"
#include "sat/sat_solver.hpp"
#include "schedule/profiles.hpp"
#include "session/plan.hpp"
#include "session/propagator_setup.hpp"
#include "translate/loop_strategy.hpp"

namespace bvasp::core {
namespace {

// A heuristic is for one literal, so an output with a longer condition gets an atom.
void shorten_conditions(Program& program) {
    Outputs outputs;
    for (std::size_t i = 0; i < program.outputs.size(); ++i) {
        std::vector<Literal> condition(program.outputs.condition(i).begin(), program.outputs.condition(i).end());
        if (condition.size() > 1) condition = {program.literal_for(condition)};
        outputs.add(program.outputs.text(i), condition);
    }
    program.outputs = std::move(outputs);
}

}  // namespace

Session::Stage::Stage(Session& session, bool by_steps)
    : prepared(session.builder_.data_, {session.options_.simplify, session.options_.normalize, false, by_steps},
               session.cancel_),
      problem(prepared.rules(), prepared.known_tight()),
      adviser(prepared, problem, session.options_.heuristics && session.options_.backend.empty(),
              session.default_heuristic_),
      search(problem, session.options_, session.remotes_, session.cancel_, session.monitor_),
      widenings(session.program().integers.widenings) {
    if (!session.user_propagators_.all.empty()) problem.user_propagators = &session.user_propagators_;
    for (HeldConstraint const& constraint : session.program().held)
        problem.held.emplace_back(constraint.mapped([&](Literal literal) { return prepared.image(literal); }));
}

void Session::Stage::take_integers(Integers const& integers) {
    IntegerExtent const earlier = problem.integers.extent();
    problem.integers.take_from(integers.system, earlier, [&](Literal literal) { return prepared.image(literal); });
    problem.values_count = integers.dialect == IntegerTheory::csp;
    if (problem.integers.extent() != earlier) problem.mark_digits();
}

Session::Session(bvasp::Program program, SolverOptions options) : builder_(std::move(program)) {
    user_propagators_.image = [this](Literal literal) { return stage_->prepared.image(literal); };
    configure(std::move(options));
}

void Session::configure(SolverOptions options) {
    if (options.threads < 1 || options.threads > limits::threads)
        refuse("the number of threads must be 1 to {}", limits::threads);
    if (!options.backend.empty() && options.threads > 1)
        refuse("several threads need the embedded solver, not a back end");
    if (options.backend.empty() && options.difference_logic)
        refuse("difference logic needs an SMT back end, such as z3");
    LoopStrategy::validate(options.loops, options.strong);
    user_settings(options);
    default_heuristic_ = DefaultHeuristic::parse(options.default_heuristic);
    stage_.reset();
    options_ = std::move(options);
}

void Session::add_propagator(bvasp::Propagator& propagator) {
    if (in_query_) refuse("a propagator cannot be added during a query");
    if (user_propagators_.all.empty()) stage_.reset();
    user_propagators_.all.push_back({&propagator});
}

bool Session::can_go_by_steps() const { return options_.backend.empty() && !options_.normalize && remotes_ == nullptr; }

void Session::validate(Query const& query) const {
    if (query.best != 0 &&
        (query.reasoning != Reasoning::answer_sets || query.optimization != Optimization::optimum || query.models)) {
        refuse("--best cannot be combined with a number of models, --opt-mode or consequences");
    }
    if ((query.minimal || query.minimal_by_heuristics) &&
        (query.best != 0 || query.reasoning != Reasoning::answer_sets))
        refuse("minimal answer sets cannot be combined with --best or consequences");
    if (Plan::is_survey(query) && (query.best != 0 || query.reasoning != Reasoning::answer_sets || query.minimal ||
                                   query.minimal_by_heuristics || query.models.value_or(0) != 0)) {
        refuse(
            "--count, --shares, --sample and --diverse cannot be combined with a number of models, --best, "
            "consequences "
            "or minimal answer sets");
    }
    if (query.diverse != 0 && (query.count || query.shares || query.samples != 0))
        refuse("--diverse cannot be combined with --count, --shares or --sample");
    if ((query.diverse != 0 || !query.start.empty() || !query.start_values.empty()) && !options_.backend.empty())
        refuse("--diverse and --start-from need the embedded solver, not a back end");
    if (query.minimal_by_heuristics && !options_.backend.empty())
        refuse("domRec needs the embedded solver; use --minimal");
    if (remotes_ != nullptr && !options_.backend.empty())
        refuse("several processes need the embedded solver, not a back end");
    if (!user_propagators_.all.empty() &&
        (!can_go_by_steps() || user_settings(options_).engines == Engines::sat || !query.proof.empty()))
        refuse(
            "propagators need the direct engine, so they go with none of --engine=sat, --loops, --backend, --normalize "
            "and --proof");
    if (program().integers.exist() && options_.normalize) refuse("integer constraints do not go with --normalize");
    if (query.proof.empty()) return;
    if (options_.threads > 1 || remotes_ != nullptr || !options_.backend.empty())
        refuse("a proof needs one thread and the embedded solver");
}

// Returns false if the program must be translated afresh.
bool Session::extend() {
    if (stage_->widenings != program().integers.widenings) return false;
    if (stage_->problem.held.size() != program().held.size()) return false;
    Extent const before = stage_->prepared.rules().extent();
    if (!stage_->prepared.extend(program(), cancel_)) return false;
    if (stage_->prepared.rules().extent() == before) return true;
    stage_->problem.structure.extend(stage_->prepared.known_tight());
    stage_->problem.lemmas.clear();
    return true;
}

void Session::prepare(Query const& query) {
    if (stage_ && builder_.state_ == Builder::State::solved) return;
    monitor_.enter("rewrite");
    if (program().supported_models != options_.supported_models) {
        builder_.edit().supported_models = options_.supported_models;
        checked_ = nullptr;  // The checker builds on the last model, which was one of the other kind.
    }
    for (; options_.heuristics && !default_heuristic_.empty() && single_outputs_ < program().outputs.size();
         ++single_outputs_) {
        if (program().outputs.condition(single_outputs_).size() > 1) shorten_conditions(builder_.edit());
    }
    if (has_unnamed_costs(program())) name_costs(builder_.edit());
    monitor_.note("atoms read", program().rules.atom_count() - 1);
    monitor_.note("rules read", program().rules.size());
    if (!stage_ || !extend()) {
        stage_.reset();
        cancel_.check();
        // CaDiCaL may start late or never, so its options are tried now.
        if (auto const sat = user_settings(options_).tuning.sat; !sat.empty()) SatSolver const trial(sat, cancel_);
        stage_.emplace(*this, can_go_by_steps() && (!query.last || !user_propagators_.all.empty()));
        monitor_.note("translations", ++translations_);
    }
    Problem& problem = stage_->problem;
    stage_->take_integers(program().integers);
    problem.objective = stage_->prepared.image(program().objective);
    stage_->adviser.catch_up(program());
    user_propagators_.atom_count = program().rules.atom_count();
    monitor_.note("atoms", problem.structure.rules().atom_count() - 1);
    monitor_.note("rules", problem.structure.rules().size());
    if (!problem.held.empty()) monitor_.note("constraints held back", problem.held.size());
    monitor_.note("components", problem.structure.component_count());
    builder_.state_ = Builder::State::solved;
}

void Session::start_user_propagators(Query const& query) {
    for (UserPropagator& user : user_propagators_.all) {
        user.watches.resize(
            std::min(user.watches.size(), 2 * user_propagators_.atom_count));  // The rest were for one query.
    }
    bvasp::Propagator::Assignment const* assignment = nullptr;
    auto const catch_up = [&]() -> bvasp::Propagator::Assignment const& {
        if (assignment != nullptr && builder_.state_ == Builder::State::solved) return *assignment;
        prepare(query);
        stage_->search.assemble(Plan::purpose(query, program()), false);
        return *(assignment = &stage_->search.assignment_of_user_propagators());
    };
    for (UserPropagator& user : user_propagators_.all) {
        PropagatorSetup setup(user, builder_, catch_up);
        user.propagator->init(setup);
    }
}

Result Session::carry_out(Query const& query, Verifier::Receiver receiver) {
    validate(query);
    start_user_propagators(query);
    prepare(query);
    builder_.state_ = Builder::State::solving;
    auto& [prepared, problem, adviser, search, widenings] = *stage_;
    if (!query.proof.empty() && problem.structure.has_head_cycle())
        refuse("no proof can be given for a program with head cycles");
    search.assemble(Plan::purpose(query, program()), !query.proof.empty());
    monitor_.limit_conflicts(query.conflict_limit, cancel_);
    problem.added.clear();
    if (std::exchange(checked_, &program()) != &program()) checker_.emplace(program(), cancel_);
    Verifier verifier(program(), prepared, *checker_, query, problem.added, std::move(receiver));
    Result result = Plan(program(), prepared, search, query, verifier).carry_out();
    if (result.verdict == Verdict::unsatisfiable && !query.proof.empty()) search.write_proof(query.proof, cancel_);
    return result;
}

Result Session::solve(Query const& query, Verifier::Receiver receiver) {
    if (std::exchange(in_query_, true)) refuse("a query cannot start within another");
    auto const finish = [&] {
        if (builder_.state_ == Builder::State::solving) builder_.state_ = Builder::State::solved;
        in_query_ = false;
        monitor_.pause();
        cancel_.lower();
    };
    Result result;
    try {
        try {
            result = carry_out(query, std::move(receiver));
        } catch (Interrupted const&) {
            result = {};
        }
        if (stage_ && !user_propagators_.all.empty()) stage_->search.rest_user_propagators();
    } catch (...) {
        if (stage_) stage_->search.retire_workers();
        finish();
        throw;
    }
    finish();
    return result;
}

}  // namespace bvasp::core
