#include "session/search.hpp"

#include "engine/direct_engine.hpp"
#include "portfolio/worker.hpp"
#include "sat/proof.hpp"

namespace bvasp::core {

void Search::assemble(Purpose purpose, bool for_proof) {
    bool const serves = (purpose_ == purpose || purpose != Purpose::optimum) && (problem_.for_proof || !for_proof);
    if (pool_ && !spent_ && serves && !pool_->is_cluttered()) return;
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
    return std::make_unique<MasterState>(problem_, pool_->has_one_thread(), halt_, monitor_);
}

void Search::run(Task const& task, MasterState& state, MasterState::Receiver receiver,
                 MasterState::NewInspector new_inspector) {
    state.begin(task, std::move(receiver), std::move(new_inspector));
    if (remotes_ == nullptr) return pool_->run(task, state);
    pool_->run(task, state, [&] { remotes_->serve(task, state, halt_, monitor_); });
}

bool Search::leaves_no_choice(Task const& task) {
    halt_.lower();
    return pool_->first().leaves_no_choice(task);
}

bvasp::Propagator::Assignment const& Search::assignment_of_clients() {
    halt_.lower();
    Oracle& oracle = pool_->first().oracle();
    oracle.take_step();
    return oracle.direct_engine().clients().assignment();
}

void Search::rest_clients() {
    if (pool_ && pool_->first().started()) pool_->first().oracle().rest();
}

void Search::write_proof(std::string const& path, Stop const& stop) {
    monitor_.enter("proof");
    Oracle& oracle = pool_->first().oracle();
    core::write_proof(oracle.theory(), oracle.scope().assumptions(), oracle.tuning(), path, stop);
}

}  // namespace bvasp::core
