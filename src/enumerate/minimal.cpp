// The answer sets in which the conditions that hold are a minimal set.
//
// An answer set is made smaller until that fails, and the clause that asks for a smaller one also keeps all its
// supersets from coming again. So it is right with any engine and any decisions; good ones only save rounds.
//
// Each thread works on a candidate of its own while there are any, and all have the clauses of all. So a refutation
// leaves two reasons why there is no smaller answer set: there is none, or a later candidate has blocked it. That one
// is then smaller itself, which is checked before a candidate is reported.
#include <list>
#include <map>

#include "enumerate/question.hpp"

namespace bvasp::core {
namespace {

constexpr std::uint64_t prefers_failures = 1;  // For Oracle::preference.

void prefer_failures(Oracle& oracle, std::span<Term const> conditions) {
    std::vector<Term> failures;
    for (Term const condition : conditions) failures.push_back(!condition);
    oracle.prefer(failures);
    oracle.preference = prefers_failures;
}

class Minimal final : public Question {
public:
    explicit Minimal(Team team) : team_(team) { take(team.shared.incumbent()->model, 0); }

    // Threads would not keep to the order of the heuristics.
    [[nodiscard]] bool is_parallel() const override { return !team_.oracles.problem().guided; }

    void pursue(Turn& turn) override {
        Oracle& oracle = turn.oracle();
        std::unique_lock lock(mutex_);
        auto const conditions = oracle.translation().condition_terms(team_.task);
        while (turn.goes_on()) {
            if (exhausted_ && candidates_.empty()) return team_.shared.conclude({});
            state_clauses(oracle.translation(), conditions);
            std::size_t const known = sets_.size();
            std::shared_ptr<Candidate> const candidate = choose_candidate();
            lock.unlock();
            if (oracle.preference != prefers_failures) prefer_failures(oracle, conditions);
            std::vector<Term> kept;
            for (std::size_t i = 0; candidate && i < conditions.size(); ++i) {
                if (!holds(i, candidate->model)) kept.push_back(!conditions[i]);
            }
            Verdict const verdict = turn.search(kept, !candidate);
            lock.lock();
            if (candidate) --candidate->threads;
            if (verdict == Verdict::satisfiable) take(turn.decider().model(), known);
            if (verdict != Verdict::unknown && candidate) close(candidate, verdict == Verdict::unsatisfiable);
            if (verdict == Verdict::unsatisfiable && !candidate) exhausted_ = true;
        }
    }

private:
    struct Candidate {
        Interpretation model;
        std::size_t set;  // Its row in sets_.
        int threads = 0;  // That work on it now.
    };

    [[nodiscard]] bool holds(std::size_t condition, Interpretation const& model) const {
        return all_hold((*team_.task.conditions)[condition], model);
    }

    // Whether one of the sets from that row on is a subset of the model's.
    [[nodiscard]] bool is_blocked(Interpretation const& model, std::size_t from) const {
        for (std::size_t row = from; row < sets_.size(); ++row) {
            if (std::ranges::all_of(sets_[row], [&](std::uint32_t i) { return holds(i, model); })) return true;
        }
        return false;
    }

    // The search for the model had the clauses of so many sets.
    void take(Interpretation const& model, std::size_t known) {
        if (is_blocked(model, known)) return;
        std::vector<std::uint32_t> set;
        for (std::uint32_t i = 0; i < team_.task.conditions->size(); ++i) {
            if (holds(i, model)) set.push_back(i);
        }
        candidates_.push_back(std::make_shared<Candidate>(Candidate{model, sets_.size()}));
        sets_.push_back(set);
    }

    void close(std::shared_ptr<Candidate> const& candidate, bool refuted) {
        if (candidates_.remove(candidate) > 0 && refuted && !is_blocked(candidate->model, candidate->set + 1))
            team_.shared.report(candidate->model);
    }

    // Null if the thread is to look for a new one. It joins other threads only once there is no new one.
    std::shared_ptr<Candidate> choose_candidate() {
        auto const least_busy = std::ranges::min_element(candidates_, {}, &Candidate::threads);
        if (least_busy == candidates_.end() || ((*least_busy)->threads > 0 && !exhausted_)) return nullptr;
        ++(*least_busy)->threads;
        return *least_busy;
    }

    void state_clauses(SharedTranslation& translation, std::span<Term const> conditions) {
        for (std::size_t& blocked = blocked_[&translation]; blocked < sets_.size(); ++blocked) {
            std::vector<Term> one_fails;
            for (std::uint32_t const i : sets_[blocked]) one_fails.push_back(!conditions[i]);
            translation.premises().require_any(std::move(one_fails));
        }
    }

    Team team_;
    std::mutex mutex_;
    Rows<std::uint32_t> sets_;                                 // The conditions that hold in each candidate so far.
    std::list<std::shared_ptr<Candidate>> candidates_;         // Those that may yet be minimal.
    bool exhausted_ = false;                                   // Every answer set is blocked.
    std::map<SharedTranslation const*, std::size_t> blocked_;  // So many of the sets, in each translation.
};

}  // namespace

std::unique_ptr<Question> make_minimal(Team team) { return std::make_unique<Minimal>(team); }

}  // namespace bvasp::core
