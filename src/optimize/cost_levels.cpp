#include "optimize/cost_levels.hpp"

namespace bvasp::core {

CostLevels::CostLevels(SharedTranslation& translation, Costs const& bound) : translation_(translation) {
    for (auto const& [priority, level] : translation.problem().objective.levels()) {
        // The relaxation's theory has no integers, only their digits.
        IntegerId const integer =
            translation.theory().integers().empty() ? IntegerId::none : translation.problem().integers.cost(priority);
        integer != IntegerId::none ? levels_.emplace_back(translation, integer)
                                   : levels_.emplace_back(translation, level);
    }
    std::vector<Term> clause;  // Some higher level is below its bound, or else this one is within its own.
    for (std::size_t level = 0; level < std::min(bound.size(), levels_.size()); ++level) {
        clause.push_back(levels_[level].at_most(bound[level]));
        translation.premises().require_any(clause);
        clause.back() = levels_[level].at_most(std::max(bound[level], -2 * limits::weight_sum) - 1);
    }
}

// What the cores have made of a level propagates far better than a bound on its sum. But it may rest on symmetry.
void CostLevels::fix(std::span<Weight const> optimum) {
    if (fixed_ >= optimum.size()) return;
    std::scoped_lock const lock(mutex_);
    Premises& premises = translation_.premises();
    for (; fixed_ < optimum.size(); ++fixed_) {
        Weight const cost = optimum[fixed_];
        bool const by_cores = cores_ && cores_->fix(cost);
        if (!by_cores || !premises.symmetry_guard().constant()) premises.require_any({levels_[fixed_].at_most(cost)});
        if (by_cores) ++fixed_by_cores_;
        cores_.reset();
    }
}

CostLevels::Ceiling CostLevels::below(std::size_t level, Weight cost, Engines engine) {
    Ceiling ceiling{{levels_[level].below(cost)}, nullptr};
    std::scoped_lock const lock(mutex_);
    if (engine != Engines::direct || level != fixed_ || !cores_ || cores_->has_lost_symmetry()) return ceiling;
    cores_->append_bounds(cost, ceiling.terms);
    if (ceiling.terms.size() > 1) ceiling.cores = cores_;
    return ceiling;
}

std::shared_ptr<Cores> CostLevels::cores(std::size_t level) {
    std::scoped_lock const lock(mutex_);
    if (level != fixed_) return nullptr;
    translation_.premises().take_added_clauses();
    if (!cores_ || cores_->has_lost_symmetry()) cores_ = std::make_shared<Cores>(translation_, levels_[level]);
    return cores_;
}

}  // namespace bvasp::core
