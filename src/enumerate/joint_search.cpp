#include "enumerate/joint_search.hpp"

namespace bvasp::core {
namespace {

constexpr std::int64_t first_turn = 500;  // In units of work.
constexpr std::int64_t deciders_lead = 4;

}  // namespace

Term term_of(Oracle& oracle, Task const& task, Literal name) {
    if (!task.conditions) return oracle.holds(name);
    return oracle.completion().all_hold((*task.conditions)[condition_number(name)]) ^ name.negated();
}

Assistant Assistant::plain(Oracle& oracle) {
    return {&oracle, [&oracle](std::span<Term const> terms, std::int64_t work) {
                return oracle.solve(terms, {{.work = work}});
            }};
}

JointSearch::JointSearch(Oracle& own, Task const& task, std::span<Assistant const> assistants)
    : task_(task), members_{{Assistant::plain(own)}} {
    // Only the worker's own engine obeys the heuristics and talks to the user's propagators.
    if (own.problem().guided || own.problem().clients != nullptr) return;
    for (Assistant const& assistant : assistants) members_.push_back({assistant});
}

void JointSearch::require_any(std::span<Literal const> clause) {
    clauses_.push_back(clause);
    for (auto& [solver, guard] : members_) {
        if (guard.constant()) guard = solver.oracle->theory().fresh_symbol();
        std::vector<Term> terms{!guard};
        for (Literal const name : clause) terms.push_back(term_of(*solver.oracle, task_, name));
        solver.oracle->scope().require_any(std::move(terms));
    }
}

void JointSearch::drop_clauses() {
    clauses_.truncate(0);
    for (auto& [solver, guard] : members_) {
        if (!guard.constant()) solver.oracle->theory().require(!std::exchange(guard, Term::always()));
    }
}

std::vector<Term> JointSearch::assumptions_for(Member const& member, std::span<Literal const> assumptions) {
    std::vector<Term> terms;
    if (!member.guard.constant()) terms.push_back(member.guard);
    for (Literal const name : assumptions) terms.push_back(term_of(*member.solver.oracle, task_, name));
    return terms;
}

Verdict JointSearch::solve(std::span<Literal const> assumptions, bool faithful) {
    Oracle& own = *members_[0].solver.oracle;
    if (!has_assistants()) return own.solve(assumptions_for(members_[0], assumptions), {.faithful = faithful});
    for (std::int64_t turn = first_turn; !own.stop().raised(); turn *= 2) {
        for (std::size_t i = 0; i < members_.size(); ++i) {
            std::size_t const next = (decider_ + i) % members_.size();
            Verdict const verdict = members_[next].solver.solve(assumptions_for(members_[next], assumptions),
                                                                i == 0 ? deciders_lead * turn : turn);
            if (verdict == Verdict::unknown) continue;
            decider_ = next;
            return verdict;
        }
    }
    return Verdict::unknown;
}

std::int64_t JointSearch::work() const {
    std::int64_t total = 0;
    for (Member const& member : members_) total += member.solver.oracle->work();
    return total;
}

}  // namespace bvasp::core
