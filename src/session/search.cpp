#include "session/search.hpp"

#include "portfolio/worker.hpp"
#include "sat/proof.hpp"

namespace bvasp::core {

void Search::assemble(Purpose purpose, bool for_proof) {
    bool const serves = (purpose_ == purpose || purpose != Purpose::optimum) && (problem_.for_proof || !for_proof);
    if (pool_ && !spent_ && serves) return;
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
    return std::make_unique<MasterState>(problem_, halt_, monitor_);
}

void Search::run(Task const& task, MasterState& state, MasterState::Receiver receiver) {
    state.begin(task, std::move(receiver));
    if (remotes_ == nullptr) return pool_->run(task, state);
    pool_->run(task, state, [&] { remotes_->serve(task, state, halt_, monitor_); });
}

void Search::write_proof(std::string const& path, Stop const& stop) {
    monitor_.enter("proof");
    Oracle& oracle = pool_->first().oracle();
    core::write_proof(oracle.theory(), oracle.scope().assumptions(), oracle.tuning(), path, stop);
}

}  // namespace bvasp::core
