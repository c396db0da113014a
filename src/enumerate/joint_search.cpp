#include "enumerate/joint_search.hpp"

namespace bvasp::core {

class JointSearch::Restart final : public Subsolver {
public:
    Restart(JointSearch& joint, Profile profile) : joint_(joint), profile_(profile) {}

    double promise() override {
        if (profile_ != Profile::relaxation) return 100 * joint_.team_.oracles.engine_share(profile_);
        return joint_.linear_ != nullptr ? 100 : 0;
    }
    void take_turn(Turn& turn) override { joint_.take_turn(turn, profile_); }

private:
    JointSearch& joint_;
    Profile profile_;
};

JointSearch::JointSearch(Team team, Oracle& direct, LinearSolver* linear)
    : team_(team), linear_(linear), members_{{{&direct}}}, scheduler_(team.oracles, 1) {
    std::vector<Scheduler::Entry> entries;
    for (auto const& [name, profile] : {std::pair("enumeration: restarts in the relaxation", Profile::relaxation),
                                        std::pair("enumeration: restarts", Profile::direct),
                                        std::pair("enumeration: restarts in CaDiCaL", Profile::cadical)})
        entries.push_back({name, profile, std::make_unique<Restart>(*this, profile)});
    scheduler_.begin(std::move(entries));
}

void JointSearch::require_any(std::span<Literal const> clause) {
    clauses_.push_back(clause);
    give_clauses(members_[0]);
}

// Both engines have the same guard, so that they can share what they learn.
void JointSearch::give_clauses(Member& member) {
    SharedTranslation& translation = member.oracle->translation();
    for (; member.clauses < clauses_.size(); ++member.clauses) {
        if (member.guard.constant())
            member.guard = &member == &members_[1] ? guard() : translation.theory().fresh_symbol();
        std::vector<Term> terms{!member.guard};
        for (Literal const name : clauses_[member.clauses]) terms.push_back(translation.term_of(team_.task, name));
        translation.premises().literals += std::ssize(terms);
        member.oracle->engine().require_any(terms);
    }
}

void JointSearch::drop_clauses() {
    clauses_.truncate(0);
    for (Member& member : members_) {
        if (!member.guard.constant()) member.oracle->engine().require_any(std::array{!member.guard});
        member = {member.oracle};
    }
}

void JointSearch::take_turn(Turn& turn, Profile profile) {
    Member& member = members_.at(profile == Profile::direct ? 0 : profile == Profile::cadical ? 1 : 2);
    if (profile == Profile::relaxation) {
        member.oracle = &linear_->serve_listing(turn, team_.task);
    } else if (member.oracle == nullptr) {
        turn.use(*(member.oracle = (cadical_ = team_.oracles.rent(profile)).get()));
    } else {
        member.oracle->catch_up();
        turn.use(*member.oracle);
    }
    turn.follow_heuristics_in(*members_[0].oracle);
    give_clauses(member);
    std::vector<Term> terms;
    if (!member.guard.constant()) terms.push_back(member.guard);
    for (Literal const name : assumptions_) terms.push_back(member.oracle->translation().term_of(team_.task, name));
    verdict_ = turn.search(terms, true);
    decider_ = &turn.decider();
    member.oracle->publish();
}

Verdict JointSearch::solve(std::span<Literal const> assumptions) {
    assumptions_ = assumptions;
    verdict_ = Verdict::unknown;
    while (verdict_ == Verdict::unknown && !team_.oracles.context().stop.raised()) scheduler_.take_turn();
    return verdict_;
}

}  // namespace bvasp::core
