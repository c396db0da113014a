// Brave and cautious consequences. Each round asks for an answer set that settles some open condition.
//
// Decisions follow the last answer set, but try to settle a number of conditions too. The number adapts: too few
// waste rounds, and too many lead the solver far from any answer set. Such a round takes a clause of all open
// conditions, so while rounds settle only a tiny part of them, most just assume one.
//
// Threads share the open conditions. Each aims at others of them, and all work on the same clause once that is hard.
#include <bit>
#include <map>
#include <random>

#include "enumerate/question.hpp"

namespace bvasp::core {
namespace {

class Consequences final : public Question {
public:
    explicit Consequences(Team team) : team_(team), aimed_at_(team.task.conditions->size()) {
        for (std::size_t i = 0; i < aimed_at_; ++i)
            open_.push_back(condition_name(i) ^ (team.task.goal != Task::Goal::brave));
        take(team.shared.incumbent()->model);
    }

    [[nodiscard]] bool needs_cheap_calls() const override { return stage_ == Stage::aim_at_one; }

    void pursue(Turn& turn) override {
        std::mt19937 random(team_.oracles.next_seed());
        while (turn.goes_on()) {
            Stage const stage = turn.oracle().settings().linear ? Stage::settle_any : stage_.load();
            stage == Stage::aim_at_one ? aim_at_one(turn) : ask_for_any(turn, stage == Stage::aim_at_many, random);
        }
    }

private:
    enum class Stage : std::uint8_t { aim_at_one, aim_at_many, settle_any };
    /// The last clause of open conditions that a translation has.
    struct Stated {
        std::uint64_t round = 0;
        Term guard = Term::always();  // If it may be switched off again.
    };

    // Reports the answer set, unless it is one that another thread's have made pointless.
    void take(Interpretation const& model) {
        auto const is_settled = [&](Literal name) {
            return all_hold((*team_.task.conditions)[condition_number(name)], model) != name.negated();
        };
        std::scoped_lock const lock(mutex_);
        if ((last_ && std::ranges::none_of(open_, is_settled)) || !team_.shared.report(model)) return;
        last_ = std::make_shared<Interpretation const>(model);
        ++round_;
        auto const settled = static_cast<std::int64_t>(std::erase_if(open_, is_settled));
        barren_ = settled * tuning_.barren_ratio >= std::ssize(open_) ? 0 : barren_ + 1;
        bool const steers = std::cmp_less(barren_, tuning_.barren_rounds) || std::has_single_bit(barren_);
        if (steers) aimed_at_ = std::min(2 * aimed_at_ + 1, open_.size());
        stage_ = steers ? Stage::aim_at_many : Stage::aim_at_one;
    }

    std::vector<Term> settling(SharedTranslation& translation, std::span<Literal const> names) const {
        auto const conditions = translation.condition_terms(team_.task);
        std::vector<Term> terms;
        for (Literal const name : names) terms.push_back(conditions[condition_number(name)] ^ name.negated());
        return terms;
    }

    // While answer sets settle little each, a long clause for every round would only slow propagation down. So such a
    // clause has a guard, and lasts only if its round turns out hard. Returns the guard.
    Term state_clause(SharedTranslation& translation) {
        Stated& stated = stated_[&translation];
        Premises& premises = translation.premises();
        if (std::exchange(stated.round, round_) != round_) {
            if (!stated.guard.constant()) premises.require_any({!stated.guard});
            stated.guard = barren_ > 0 ? translation.theory().fresh_symbol() : Term::always();
            std::vector<Term> clause = settling(translation, open_);
            clause.insert(clause.begin(), !stated.guard);
            premises.require_any(std::move(clause));
        }
        if (stage_ == Stage::settle_any && !stated.guard.constant())
            premises.require_any({std::exchange(stated.guard, Term::always())});
        return stated.guard;
    }

    void ask_for_any(Turn& turn, bool steers, std::mt19937& random) {
        Oracle& oracle = turn.oracle();
        std::unique_lock lock(mutex_);
        std::array const asking{state_clause(oracle.translation())};
        std::uint64_t const round = round_;
        std::size_t const aimed_at = std::min(aimed_at_, open_.size());
        std::shared_ptr<Interpretation const> const last = last_;
        std::vector<Term> aims = steers ? settling(oracle.translation(), open_) : std::vector<Term>();
        lock.unlock();
        Verdict verdict = Verdict::unknown;
        if (steers) {
            std::ranges::shuffle(aims, random);
            oracle.prefer(std::span(aims).first(aimed_at), last.get());
            verdict = oracle.solve(asking, {tuning_.steered_conflicts});
            oracle.prefer({});
            turn.count(verdict);
        } else {
            verdict = turn.search(asking, false);
        }
        if (verdict == Verdict::satisfiable) return take(oracle.model());
        lock.lock();
        // A later round has made the guard false, which refutes the call but says nothing.
        if (verdict == Verdict::unsatisfiable && (round == round_ || asking[0].constant()))
            return team_.shared.conclude({});
        if (!steers || round != round_) return;
        if (aimed_at == 0) stage_ = Stage::settle_any;
        aimed_at_ = std::min(aimed_at_, aimed_at / static_cast<std::size_t>(tuning_.aim_shrinking));
    }

    // A condition that no answer set settles is done with too.
    void aim_at_one(Turn& turn) {
        Oracle& oracle = turn.oracle();
        std::unique_lock lock(mutex_);
        if (open_.empty()) return team_.shared.conclude({});
        Literal const name = open_[open_.size() - 1 - aiming_++ % open_.size()];
        std::vector<Term> const aim = settling(oracle.translation(), std::array{name});
        lock.unlock();
        Verdict const verdict = oracle.solve(aim, {tuning_.steered_conflicts});
        turn.count(verdict);
        if (verdict == Verdict::satisfiable) take(oracle.model());
        lock.lock();
        --aiming_;
        auto const place = std::find(open_.rbegin(), open_.rend(), name);
        if (place == open_.rend() || verdict == Verdict::satisfiable) return;
        open_.erase(std::prev(place.base()));
        if (verdict == Verdict::unsatisfiable) return;
        open_.insert(open_.begin(), name);
        stage_ = Stage::aim_at_many;
    }

    Team team_;
    Tuning const& tuning_ = team_.tuning();
    std::mutex mutex_;
    std::vector<Literal> open_;  // Each name is true in an answer set that settles its condition.
    std::shared_ptr<Interpretation const> last_;
    std::uint64_t round_ = 0;  // Counts the reported answer sets. Before the first, any answer set is wanted.
    std::atomic<Stage> stage_ = Stage::settle_any;
    std::size_t aimed_at_;
    std::size_t aiming_ = 0;  // So many threads are in aim_at_one().
    std::size_t barren_ = 0;  // Rounds in a row.
    std::map<SharedTranslation const*, Stated> stated_;
};

}  // namespace

std::unique_ptr<Question> make_consequences(Team team) { return std::make_unique<Consequences>(team); }

}  // namespace bvasp::core
