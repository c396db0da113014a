#include "portfolio/rank_exchange.hpp"

namespace bvasp::core {

RankExchange::RankExchange(SharedTranslation& translation)
    : translation_(translation), meanings_(translation.theory().node_count()) {
    for (Atom const atom : translation.problem().structure.rules().atoms()) {
        Term const term = translation.holds(Literal(atom));
        if (!term.constant()) meanings_[term.id()] = Literal(atom, term.negated());
    }
}

void RankExchange::trade(SharedState& shared) {
    auto const is_atom = [&](Term term) {
        return index(term.id()) < meanings_.size() && !meanings_[term.id()].constant();
    };
    std::scoped_lock const lock(mutex_);
    std::vector<Literal> outgoing;
    for (auto const& batch : translation_.pool().take(this, next_batch_)) {
        for (std::size_t i = 0; i < batch->clauses.size(); ++i) {
            auto const clause = batch->clauses[i];
            if (std::ssize(clause) > translation_.tuning().share_size || !std::ranges::all_of(clause, is_atom))
                continue;
            for (Term const term : clause) outgoing.push_back(meanings_[term.id()] ^ term.negated());
            outgoing.push_back(Literal::never());
        }
    }
    shared.to_other_processes.give(outgoing);
    ClausePool::Batch incoming{this};
    std::vector<Term> clause;
    for (Literal const literal : shared.from_other_processes.take()) {
        if (literal != Literal::never()) {
            clause.push_back(translation_.holds(literal));
        } else {
            incoming.add(clause, static_cast<std::uint32_t>(clause.size()));
            clause.clear();
        }
    }
    translation_.pool().give(incoming);
}

}  // namespace bvasp::core
