#include "search/exchange.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t literals_in_a_batch = 500;
constexpr std::size_t most_waiting = 20'000;

}  // namespace

Exchange::Exchange(Oracle& oracle, std::size_t worker) : oracle_(oracle), worker_(worker) {
    Embedded& embedded = *oracle.embedded();
    meanings_.resize(embedded.solver().variables() + 1);
    for (Atom const atom : oracle.problem().structure.rules().atoms()) {
        auto const lit = embedded.blaster().existing(oracle.holds(Literal(atom)));
        if (lit && !lit->constant()) meanings_[lit->id()] = Literal(atom, lit->negated());
    }
    embedded.solver().on_learnt(static_cast<std::size_t>(oracle.tuning().share),
                                [this](std::span<Lit const> clause) { collect(clause); });
}

void Exchange::collect(std::span<Lit const> clause) {
    auto const is_atom = [&](Lit lit) { return index(lit.id()) < meanings_.size() && !meanings_[lit.id()].constant(); };
    if ((outgoing_.size() > most_waiting && clause.size() > 1) || !std::ranges::all_of(clause, is_atom)) return;
    for (Lit const lit : clause) outgoing_.push_back(meanings_[lit.id()] ^ lit.negated());
    outgoing_.push_back(Literal::never());
    if (listener_ != nullptr && (clause.size() == 1 || outgoing_.size() >= literals_in_a_batch)) give(*listener_);
}

void Exchange::trade(Hub& hub) {
    give(hub);
    Embedded& embedded = *oracle_.embedded();
    std::vector<Lit> clause;
    for (Literal const literal : hub.take_clauses(worker_)) {
        if (literal == Literal::never()) {
            embedded.solver().add(std::exchange(clause, {}));
        } else {  // An atom that has no variable here makes the clause useless, as if it were true.
            clause.push_back(embedded.blaster().existing(oracle_.holds(literal)).value_or(Lit::always()));
        }
    }
}

}  // namespace bvasp::core
