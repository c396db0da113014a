// bvasp::Explainer, and the texts of explanations and profiles.
#include "explain/explainer.hpp"
#include "explain/wording.hpp"

namespace bvasp {

Explainer::Explainer(Input input, SolverOptions options, std::string why_not)
    : explainer_(std::make_unique<core::Explainer>(std::move(input), std::move(options), std::move(why_not))) {}

Explainer::~Explainer() = default;

Explanation Explainer::explain() {
    explainer_->explain();
    return so_far();
}

Explanation Explainer::so_far() const { return explainer_->so_far(); }

void Explainer::cancel() { explainer_->cancel(); }

std::string to_text(Explanation const& explanation) {
    std::string text;
    for (std::string const& section : core::sections_of(explanation)) text += section;
    return text;
}

std::string to_text(GroundingProfile const& profile) { return core::text_of(profile); }

}  // namespace bvasp
