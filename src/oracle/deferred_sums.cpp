#include "oracle/deferred_sums.hpp"

#include <unordered_map>

#include "lemmas/counting/at_least_ones.hpp"

namespace bvasp::core {

bool DeferredSums::refute(Interpretation const& candidate) {
    while (known_ < completion_.deferred().size()) waiting_.push_back({completion_.deferred()[known_++]});
    Theory::StandIns const stand_ins(completion_.theory());
    bool violated = false;
    std::vector<Waiting> still_waiting;
    for (Waiting const one : waiting_) {
        Rule const rule = completion_.structure().rules()[one.rule];
        if (!rule.body_holds(candidate)) {
            still_waiting.push_back(one);
            continue;
        }
        violated = true;
        if (!one.relaxed && add_relaxation(rule)) {
            still_waiting.push_back({one.rule, true});
        } else {
            completion_.add_implication(one.rule);
        }
    }
    waiting_ = std::move(still_waiting);
    return violated;
}

// Returns false if the at-least-one clauses would not make the sum much shorter.
bool DeferredSums::add_relaxation(Rule const& rule) {
    if (at_least_one_of_.empty()) {
        at_least_one_of_.resize(2 * completion_.structure().rules().atom_count());
        Rows<Literal> const at_least_ones = find_at_least_ones(completion_.structure(), limits::literals);
        for (auto at_least_one = static_cast<std::uint32_t>(at_least_ones.size()); at_least_one > 0; --at_least_one) {
            for (Literal const literal : at_least_ones[at_least_one - 1]) at_least_one_of_[literal] = at_least_one;
        }
    }
    std::vector<Addend> addends;
    std::unordered_map<std::uint32_t, std::uint32_t> groups;
    std::int64_t group_count = 0;
    for (std::uint32_t i = 0; i < rule.body.size(); ++i) {
        std::uint32_t const at_least_one = at_least_one_of_[rule.body[i]];
        std::uint32_t const group = at_least_one == 0 ? i : groups.try_emplace(at_least_one, i).first->second;
        group_count += group == i ? 1 : 0;
        addends.push_back({completion_.holds(rule.body[i]), group, rule.weights[i]});
    }
    if (completion_.tuning().groups == 0 ||
        (completion_.tuning().groups == 1 && completion_.tuning().relaxation_gain * group_count > std::ssize(addends)))
        return false;
    Theory& theory = completion_.theory();
    theory.require(!theory.at_least(theory.sum(std::move(addends)), rule.lower));
    return true;
}

}  // namespace bvasp::core
