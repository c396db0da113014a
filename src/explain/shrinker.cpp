#include "explain/shrinker.hpp"

#include <absl/container/flat_hash_set.h>

#include "base/fail.hpp"

namespace bvasp::core {

Shrinker::Shrinker(CheckedProgram const& program, Searches& searches, Rows<InstanceId> groups,
                   std::uint64_t conflict_limit, Listener listener)
    : program_(program),
      searches_(searches),
      members_(std::move(groups)),
      conflict_limit_(conflict_limit),
      listener_(std::move(listener)),
      states_(members_.size(), State::open) {
    for (Group const group : this->groups()) untried_.push_back(group);
}

std::vector<InstanceId> Shrinker::instances() const {
    std::vector<InstanceId> left;
    for (Group const group : groups()) {
        if (states_[group] != State::dropped) std::ranges::copy(members_[index(group)], std::back_inserter(left));
    }
    return left;
}

Program Shrinker::with_guards(std::function<Literal(Group, RuleSet&)> const& guard_of) const {
    Table<InstanceId, Literal> guards(program_.instance_count(), Literal::never());
    Program program = program_.without_rules();
    for (Group const group : groups()) {
        Literal const guard = guard_of(group, program.rules);
        for (InstanceId const instance : members_[index(group)]) guards[instance] = guard;
    }
    program_.add_rules(program.rules, guards);
    return program;
}

void Shrinker::renew_live_solver() {
    live_.reset();
    selectors_.clear();
    live_ = searches_.open(with_guards([&](Group group, RuleSet& rules) {
        if (states_[group] == State::needed) return Literal::always();
        if (states_[group] == State::dropped) return Literal::never();
        Atom const selector = rules.add_atom();
        rules.add({{&selector, 1}, {}, true});
        return selectors_.emplace_back(group, Literal(selector)).second;
    }));
}

// The whole set has no answer set, so one without a single instance must break it. Saying so can save an exponential
// search, as for the pigeonhole principle without one of its clauses.
std::vector<bvasp::Literal> Shrinker::signs_of_breaking() const {
    std::vector<bvasp::Literal> signs;
    if (trial_.size() != 1 || members_[index(trial_[0])].size() != 1) return signs;
    for (Literal const literal : program_.signs_of_breaking(members_[index(trial_[0])][0]))
        signs.push_back(literal.to_int());
    return signs;
}

Result Shrinker::ask(Session& session, std::vector<bvasp::Literal> assumptions, bool is_last) {
    Query const query{.assumptions = std::move(assumptions), .last = is_last, .conflict_limit = conflict_limit_};
    return searches_.run(session, query, [this](Answer const& answer) {
        take_model(answer.model);
        return false;
    });
}

void Shrinker::take_model(Interpretation const& model) {
    broken_.clear();
    std::ranges::copy_if(trial_, std::back_inserter(broken_), [&](Group group) {
        return std::ranges::any_of(members_[index(group)],
                                   [&](InstanceId one) { return program_.is_broken(one, model); });
    });
    invariant(!broken_.empty(), "the instances of an explanation leave no answer set");
    listener_.on_model(model);
}

// A core that rests on the signs says nothing about the groups outside it.
Verdict Shrinker::ask_live_solver() {
    std::size_t const open = untried_.size() + postponed_.size() + trial_.size();
    if (!live_ || 4 * open < selectors_.size()) renew_live_solver();
    std::vector<bvasp::Literal> const signs = signs_of_breaking();
    std::vector<bvasp::Literal> assumptions;
    for (auto const& [group, selector] : selectors_)
        assumptions.push_back(
            (selector ^ (states_[group] == State::on_trial || states_[group] == State::dropped)).to_int());
    assumptions.insert(assumptions.end(), signs.begin(), signs.end());
    Result const result = ask(*live_, std::move(assumptions), false);
    absl::flat_hash_set<bvasp::Literal> const core(result.conflict.begin(), result.conflict.end());
    if (result.verdict != Verdict::unsatisfiable ||
        std::ranges::any_of(signs, [&](bvasp::Literal sign) { return core.contains(sign); }))
        return result.verdict;
    for (auto const& [group, selector] : selectors_) {
        if (states_[group] == State::open && !core.contains(selector.to_int())) states_[group] = State::dropped;
    }
    return result.verdict;
}

Verdict Shrinker::ask_fresh_solver() {
    Program program = with_guards([&](Group group, RuleSet& /*rules*/) {
        return states_[group] == State::open || states_[group] == State::needed ? Literal::always() : Literal::never();
    });
    for (bvasp::Literal const sign : signs_of_breaking()) program.rules.add_constraint({!Literal::from_int(sign)});
    return ask(*searches_.open(std::move(program)), {}, true).verdict;
}

void Shrinker::drop_trial() {
    for (Group const group : trial_) states_[group] = State::dropped;
    auto const is_dropped = [&](Group group) { return states_[group] == State::dropped; };
    std::erase_if(untried_, is_dropped);
    std::erase_if(postponed_, is_dropped);
    listener_.on_smaller();
}

void Shrinker::step() {
    if (untried_.empty()) {
        untried_.swap(postponed_);
        conflict_limit_ *= 4;
        ++round_;
    }
    trial_.clear();
    for (; trial_.size() < trial_size_ && !untried_.empty(); untried_.pop_back()) {
        trial_.push_back(untried_.back());
        states_[untried_.back()] = State::on_trial;
    }
    Verdict verdict = ask_live_solver();
    if (verdict == Verdict::unknown && !trial_.empty()) verdict = ask_fresh_solver();
    if (verdict == Verdict::unsatisfiable) {
        trial_size_ = std::max<std::size_t>(1, 2 * trial_.size());
        return drop_trial();
    }
    trial_size_ = std::max<std::size_t>(1, trial_.size() / 2);
    for (Group const group : trial_) states_[group] = State::open;
    if (verdict == Verdict::satisfiable && broken_.size() == 1) states_[broken_[0]] = State::needed;
    std::vector<Group>& waiting = verdict == Verdict::unknown && trial_.size() == 1 ? postponed_ : untried_;
    std::copy_if(trial_.rbegin(), trial_.rend(), std::back_inserter(waiting),
                 [&](Group group) { return states_[group] == State::open; });
}

}  // namespace bvasp::core
