#include "explain/nearest_miss.hpp"

#include "base/fail.hpp"

namespace bvasp::core {

void MissSearch::offer(Interpretation const& model) {
    std::vector<InstanceId> broken;
    for (InstanceId const instance : IdRange<InstanceId>(0, program_.instance_count())) {
        if (!program_.is_broken(instance, model)) continue;
        broken.push_back(instance);
        if (broken.size() == broken_.size()) return;
    }
    invariant(!broken.empty(), "a program that is explained has no answer set");
    broken_ = std::move(broken);
    model_ = model;
    is_fewest_ = broken_.size() == 1;
    on_change_();
}

Program MissSearch::with_excuses() const {
    Program program = program_.without_rules();
    Table<InstanceId, Literal> guards;
    std::vector<Weighted<Literal>> costs;
    for (std::size_t i = 0; i < program_.instance_count(); ++i) {
        Atom const excuse = program.rules.add_atom();
        program.rules.add({{&excuse, 1}, {}, true});
        guards.push_back(!Literal(excuse));
        costs.push_back({Literal(excuse), 1});
    }
    program_.add_rules(program.rules, guards);
    invariant(program.objective.add(0, costs), "the instances can be counted");
    return program;
}

void MissSearch::improve(std::optional<std::uint64_t> conflict_limit) {
    if (is_fewest_) return;
    if (!session_) session_ = searches_.open(with_excuses());
    Query query{.last = !conflict_limit, .conflict_limit = conflict_limit};
    if (!broken_.empty()) query.bound = {static_cast<Weight>(broken_.size()) - 1};
    Result const result = searches_.run(*session_, query, [this](Answer const& answer) {
        offer(answer.model);
        return !is_fewest_;
    });
    if (!result.exhausted || is_fewest_) return;
    is_fewest_ = true;
    on_change_();
}

}  // namespace bvasp::core
