#include "oracle/fixpoint_trigger.hpp"

namespace bvasp::core {
namespace {

constexpr std::int64_t conflicts_per_sample = 4;

}  // namespace

bool FixpointTrigger::wants(std::size_t /*size*/) {
    return deadline_ && site_.engine.conflicts() % conflicts_per_sample == 0;
}

void FixpointTrigger::learnt(std::span<Term const> clause) {
    auto const is_arc = [&](Term term) { return index(term.id()) < is_arc_.size() && is_arc_[term.id()]; };
    if (2 * std::ranges::count_if(clause, is_arc) >= std::ssize(clause)) conflicts_over_arcs_ += conflicts_per_sample;
}

void FixpointTrigger::prepare() {
    deadline_ = loops_.conflicts_worth_fixpoints();
    if (interrupts()) {
        loops_.add_fixpoints();
        deadline_.reset();
    }
    is_arc_.grow(site_.translation.theory().node_count());
    for (Term const symbol : loops_.take_new_symbols()) is_arc_.set(symbol.id());
}

}  // namespace bvasp::core
