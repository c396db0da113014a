#include "search/session.hpp"

#include "base/fail.hpp"
#include "counting/lemmas.hpp"
#include "sat/proof.hpp"
#include "search/plan.hpp"
#include "search/worker.hpp"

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
    tuning_.apply(options_.tuning);
    if (!options_.backend.empty()) SolverCommand::parse(options_.backend, options_.difference_logic);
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
    problem_.emplace(prepared_->rules(), prepared_->known_tight());
    problem_->objective = prepared_->image(program_->objective);
    problem_->hints = sign_hints(*program_, *prepared_);
    monitor_.note("atoms", prepared_->rules().atom_count() - 1);
    monitor_.note("rules", prepared_->rules().size());
    monitor_.note("components", problem_->structure.component_count());
}

void Session::assemble_crew(Purpose purpose, bool lemmas_allowed) {
    bool const serves = crew_purpose_ == purpose || purpose != Purpose::optimum;
    if (crew_ && !crew_spent_ && serves && (lemmas_allowed || !problem_->lemmas_allowed)) return;
    crew_.reset();
    problem_->lemmas = {};
    problem_->lemmas_allowed = lemmas_allowed;
    if (lemmas_allowed && tuning_.counting != 0) {
        monitor_.enter("count");
        problem_->lemmas = counting_lemmas(problem_->structure);
        monitor_.note("lemmas", problem_->lemmas.size());
    }
    crew_.emplace(*problem_, options_, purpose, Place{0, remotes_ != nullptr ? remotes_->ranks() : 1}, halt_, monitor_);
    if (remotes_ != nullptr) remotes_->prepare(*problem_, options_, purpose);
    crew_purpose_ = purpose;
    crew_spent_ = false;
}

Result Session::solve(Query const& query, Witness::Receiver receiver) {
    Result result;
    try {
        validate(query);
        prepare();
        if (!query.proof.empty() && problem_->structure.has_head_cycle())
            fail("no proof can be given for a program with head cycles");
        // A proof must not take lemmas on trust, and a back end is to get the plain translation.
        assemble_crew(Plan::purpose(query, *program_), query.proof.empty() && options_.backend.empty());
        Witness witness(*program_, *prepared_, query, cancel_, std::move(receiver));
        result = Plan(*this, query, witness).carry_out();
        if (result.verdict == Verdict::unsatisfiable && !query.proof.empty()) write_proof(query.proof);
    } catch (Interrupted const&) {
        result = {};
    } catch (...) {
        crew_spent_ = true;
        cancel_.lower();
        throw;
    }
    monitor_.pause();
    cancel_.lower();
    return result;
}

std::unique_ptr<Board> Session::open_scope(Task& task) {
    task.scope = ++scopes_;
    crew_spent_ = task.final;
    monitor_.set_lower({});
    return std::make_unique<Board>(*problem_, halt_, monitor_);
}

void Session::run(Task const& task, Board& board, Board::Receiver receiver) {
    board.begin(task, std::move(receiver));
    if (remotes_ == nullptr) return crew_->run(task, board);
    crew_->run(task, board, [&] { remotes_->serve(task, board, halt_, monitor_); });
}

bool Session::nothing_to_choose() const {
    RuleSet const& rules = prepared_->rules();
    Valuation<Atom> forced(rules.atom_count());
    for (RuleId const id : rules.ids()) {
        Rule const rule = rules[id];
        if (rule.is_constraint() && !rule.weighted && rule.body.size() == 1) forced.set(rule.body[0].id());
    }
    for (Atom const atom : rules.atoms()) {
        if (!forced[atom]) return false;
    }
    return true;
}

void Session::write_proof(std::string const& path) {
    monitor_.enter("proof");
    Oracle& oracle = crew_->first().oracle();
    core::write_proof(oracle.theory(), oracle.scope(), oracle.tuning(), path, cancel_);
}

}  // namespace bvasp::core
