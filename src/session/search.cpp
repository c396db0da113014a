#include "session/search.hpp"

#include "engine/direct_engine.hpp"
#include "enumerate/diversity.hpp"
#include "sat/proof.hpp"

namespace bvasp::core {

void Search::assemble(Purpose purpose, bool for_proof) {
    counter_.reset();
    bool const serves = (purpose_ == purpose || purpose != Purpose::optimum) && (problem_.for_proof || !for_proof);
    auto const is_cluttered = [&] { return oracles().has_translated() && oracles().translation().is_cluttered(); };
    if (pool_ && !spent_ && serves && !is_cluttered()) return;
    pool_.reset();
    problem_.for_proof = for_proof;
    pool_.emplace(problem_, options_, purpose, Place{0, remotes_ != nullptr ? remotes_->ranks() : 1}, halt_, monitor_);
    if (remotes_ != nullptr) remotes_->prepare(problem_, options_, purpose);
    purpose_ = purpose;
    spent_ = false;
}

std::unique_ptr<MasterState> Search::open_scope(Task& task) {
    task.scope = ++scopes_;
    spent_ = task.final;
    monitor_.set_lower({});
    return new_state();
}

std::unique_ptr<MasterState> Search::new_state() {
    return std::make_unique<MasterState>(problem_, oracles().is_alone(), halt_, monitor_);
}

void Search::run(Task const& task, MasterState& state, MasterState::Receiver receiver,
                 MasterState::NewInspector new_inspector) {
    state.begin(task, std::move(receiver), std::move(new_inspector));
    if (remotes_ == nullptr) return pool_->run(task, state);
    pool_->run(task, state, [&] { remotes_->serve(task, state, halt_, monitor_); });
}

bool Search::leaves_no_choice() {
    halt_.lower();
    if (!oracles().is_incremental()) return false;
    return oracles()
        .rent(Profile::direct)
        ->direct_engine()
        .leaves_no_choice(oracles().translation().premises().assumptions());
}

void Search::spread(std::vector<Interpretation>& answer_sets, Rows<Literal> const& conditions) {
    halt_.lower();
    Monitor::Timing const timing(monitor_.subsolver_timer("spreading"));
    oracles().translation().premises().drop_symmetry();
    core::spread(answer_sets, conditions, *oracles().rent(Profile::direct));
}

bvasp::Propagator::Assignment const& Search::assignment_of_user_propagators() {
    halt_.lower();
    oracles().translation().take_step();
    return oracles().rent(Profile::direct)->direct_engine().user_propagators().assignment();
}

void Search::rest_user_propagators() {
    if (pool_ && oracles().has_oracle(Profile::direct))
        oracles().rent(Profile::direct)->direct_engine().caught_up().reset();
}

void Search::write_proof(std::string const& path, Stop const& stop) {
    monitor_.enter("proof");
    SharedTranslation& translation = oracles().translation();
    core::write_proof(translation.theory(), translation.premises().assumptions(),
                      oracles().settings(Profile::cadical).tuning, path, stop);
}

}  // namespace bvasp::core
