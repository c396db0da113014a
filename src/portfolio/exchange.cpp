#include "portfolio/exchange.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t literals_in_a_batch = 500;
constexpr std::size_t most_waiting = 20'000;

}  // namespace

Exchange::Exchange(Oracle& oracle, std::size_t worker) : oracle_(oracle), worker_(worker) { oracle.listen(*this); }

void Exchange::take_step() {
    RuleSet const& rules = oracle_.problem().structure.rules();
    meanings_.resize(oracle_.theory().node_count());
    for (Atom const atom : rules.atoms(std::exchange(extent_, rules.extent()))) {
        Term const term = oracle_.holds(Literal(atom));
        if (!term.constant()) meanings_[term.id()] = Literal(atom, term.negated());
    }
}

void Exchange::learnt(std::span<Term const> clause) {
    auto const is_atom = [&](Term term) {
        return index(term.id()) < meanings_.size() && !meanings_[term.id()].constant();
    };
    if ((outgoing_.size() > most_waiting && clause.size() > 1) || !std::ranges::all_of(clause, is_atom)) return;
    for (Term const term : clause) outgoing_.push_back(meanings_[term.id()] ^ term.negated());
    outgoing_.push_back(Literal::never());
    if (listener_ != nullptr && (clause.size() == 1 || outgoing_.size() >= literals_in_a_batch)) give(*listener_);
}

void Exchange::trade(SharedState& shared) {
    give(shared);
    std::vector<Term> clause;
    for (Literal const literal : shared.take_clauses(worker_)) {
        if (literal == Literal::never()) {
            oracle_.import(std::exchange(clause, {}));
        } else {
            clause.push_back(oracle_.holds(literal));
        }
    }
}

}  // namespace bvasp::core
