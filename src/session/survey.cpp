// The members of Plan for a query that counts, samples or spreads answer sets.
#include "enumerate/diversity.hpp"
#include "session/census.hpp"
#include "session/plan.hpp"

namespace bvasp::core {

// The optima are the answer sets within the optimum, so they get a scope with that bound.
void Plan::survey() {
    result_.verdict = Verdict::satisfiable;
    if (query_.diverse == 0) result_.count = "1";
    if (purpose(query_, program_) == Purpose::optimum) {
        if (!optimize(false, false)) return;
        result_.optimal_costs = task_.bound = task_.optimum;
        if (!find()) return;
    }
    query_.diverse != 0 ? list_far_apart() : take_census();
}

bool Plan::list_unseen(std::function<bool(Interpretation const&)> const& visit) {
    if (std::exchange(has_listed_, true) && !find()) return false;
    task_.goal = Task::Goal::enumerate;
    search_.run(task_, *state_,
                [&](Interpretation const& model, CheckedAnswer const* /*checked*/) { return visit(model); });
    return state_->concluded();
}

// Under a projection, an output has a share only if the answer sets that count as one agree on it.
void Plan::ask_for_shares(count::Request& request) {
    std::set<std::vector<Literal>> projected;
    for (std::size_t i = 0; task_.conditions && i < task_.conditions->size(); ++i)
        projected.emplace((*task_.conditions)[i].begin(), (*task_.conditions)[i].end());
    for (auto const& [text, conditions] : program_.outputs.by_text()) {
        Rows<Literal> images;
        bool is_settled = true;
        for (std::size_t i = 0; i < conditions.size(); ++i) {
            std::vector<Literal> const image = prepared_.image(conditions[i]);
            images.push_back(image);
            is_settled = is_settled && (!task_.conditions || projected.contains(image) ||
                                        std::ranges::all_of(image, [&](Literal one) {
                                            return one.constant() || projected.contains({Literal(one.id())});
                                        }));
        }
        if (!is_settled) continue;
        request.shares.push_back(std::move(images));
        result_.shares.emplace_back(text, "");
    }
}

void Plan::take_census() {
    count::Request request{
        task_.assumptions,  task_.costs_matter ? task_.bound : Costs(), result_.optimum, task_.conditions, {},
        query_.samples != 0};
    if (query_.shares) ask_for_shares(request);
    auto shares = std::exchange(result_.shares, {});
    Census census(search_, std::move(request), std::bind_front(&Plan::list_unseen, this));
    result_.count_is_exact = census.take();
    result_.count = census.count();
    if (!result_.count_is_exact) return;
    std::vector<std::string> counts = census.shares();
    for (std::size_t i = 0; i < counts.size(); ++i) shares[i].second = std::move(counts[i]);
    result_.shares = std::move(shares);
    result_.exhausted = query_.samples == 0;
    if (query_.samples != 0)
        census.draw(query_.samples, [&](Interpretation const& model) { return show(model, false); });
}

// A stop only ends the spreading, and the answer sets are shown as they are.
void Plan::list_far_apart() {
    std::vector<Interpretation> found;
    bool const are_all = list_unseen([&](Interpretation const& model) {
        found.push_back(model);
        return found.size() < query_.diverse;
    });
    // A listing may have blocked answer sets in its scope.
    if (found.size() == query_.diverse && find()) search_.spread(found, task_.conditions.value());
    result_.least_distance = least_distance(found, task_.conditions.value());
    for (Interpretation const& model : found) {
        if (!show(model, false)) return;
    }
    result_.exhausted = are_all;
}

}  // namespace bvasp::core
