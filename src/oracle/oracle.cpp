#include "oracle/oracle.hpp"

#include "oracle/techniques.hpp"

namespace bvasp::core {

Oracle::Oracle(Context context, Settings settings)
    : context_(context),
      settings_(std::move(settings)),
      translation_(
          problem().structure, tuning(),
          {settings_.backend ? Theory::Style::named : Theory::Style::fused, settings_.loops, settings_.strong}) {
    stop().check();
    refiner_ = settings_.backend ? make_process_refiner(context, translation_, *settings_.backend)
                                 : make_sat_refiner(context, translation_);
}

void Oracle::open_scope(std::span<Literal const> assumptions, bool final) {
    std::vector<Term> terms;
    for (Literal const literal : assumptions) terms.push_back(holds(literal));
    scope_.open(terms, final);
    refiner_->note_new_scope();
    terms.clear();
    for (Literal const hint : problem().hints) engine().declare(terms.emplace_back(holds(hint)));
    prefer(terms);
}

Verdict Oracle::solve(std::span<Term const> assumptions, Budget budget, std::optional<Ceiling> ceiling) {
    terms_ = scope_.assumptions();
    if (ceiling)
        std::ranges::copy(engine().assume_below(theory(), ceiling->sum, ceiling->limit), std::back_inserter(terms_));
    terms_.insert(terms_.end(), assumptions.begin(), assumptions.end());
    try {
        return refiner_->solve(terms_, budget);
    } catch (Interrupted const&) {
        return Verdict::unknown;
    }
}

void Oracle::prefer(std::span<Term const> terms, Interpretation const* model) {
    terms_.clear();
    if (model != nullptr) {
        for (Atom const atom : problem().structure.rules().atoms())
            terms_.push_back(holds(Literal(atom, !(*model)[atom])));
    }
    terms_.insert(terms_.end(), terms.begin(), terms.end());
    engine().prefer(terms_);
}

}  // namespace bvasp::core
