#include "enumerate/consequences.hpp"

#include <bit>
#include <random>

namespace bvasp::core {
namespace {

class Consequences {
public:
    Consequences(Oracle& oracle, JointSearch& joint, Task const& task)
        : oracle_(oracle),
          joint_(joint),
          conditions_(*task.conditions),
          brave_(task.goal == Task::Goal::brave),
          budget_{oracle.tuning().steered_conflicts},
          random_(oracle.settings().seed),
          aimed_at_(conditions_.size()) {
        for (std::size_t i = 0; i < conditions_.size(); ++i) {
            Literal const name = condition_name(i) ^ !brave_;
            open_.push_back({conditions_[i], name, term_of(oracle, task, name)});
        }
    }

    // Looks for an answer set that settles more than this one and those before it.
    Verdict advance(Interpretation const& model) {
        Tuning const& tuning = oracle_.tuning();
        by_joint_search_ = false;
        auto const is_settled = [&](Open const& one) {
            return (one.condition.size() == 1 ? model[one.condition[0]] : all_hold(one.condition, model)) == brave_;
        };
        auto const settled = static_cast<std::int64_t>(std::erase_if(open_, is_settled));
        barren_ = settled * tuning.barren_ratio >= std::ssize(open_) ? 0 : barren_ + 1;
        bool const steering = std::cmp_less(barren_, tuning.barren_rounds) || std::has_single_bit(barren_);
        if (!steering && aim_at_one()) return Verdict::satisfiable;
        terms_.clear();
        for (Open const one : open_) terms_.push_back(one.settles);
        // While answer sets settle little each, a long clause for every round would only slow propagation down.
        Term const asking = barren_ > 0 ? oracle_.theory().fresh_symbol() : Term::always();
        terms_.push_back(!asking);
        oracle_.scope().require_any(terms_);
        terms_.pop_back();
        Verdict const verdict = aim_at_many(model, asking);
        oracle_.scope().require_any({asking ^ (verdict == Verdict::satisfiable && barren_ > 0)});
        return verdict == Verdict::unknown ? settle_any() : verdict;
    }

    /// The answer set that advance() has found.
    [[nodiscard]] Interpretation const& model() const { return by_joint_search_ ? joint_.model() : oracle_.model(); }

private:
    struct Open {
        std::span<Literal const> condition;
        Literal name;  // For the joint search.
        Term settles;
    };

    Verdict aim_at_many(Interpretation const& model, Term asking) {
        std::shuffle(terms_.begin(), terms_.end(), random_);
        Verdict verdict = Verdict::unknown;
        for (aimed_at_ = std::min(2 * aimed_at_ + 1, open_.size()); !oracle_.stop().raised(); aimed_at_ /= 4) {
            oracle_.prefer(std::span(terms_).first(aimed_at_), &model);
            verdict = oracle_.solve(std::array{asking}, {budget_});
            if (verdict != Verdict::unknown || aimed_at_ == 0) break;
        }
        oracle_.prefer({});
        return verdict;
    }

    Verdict settle_any() {
        by_joint_search_ = true;
        if (joint_.has_assistants()) {
            std::vector<Literal> names;
            for (Open const one : open_) names.push_back(one.name);
            joint_.require_any(names);
        }
        return joint_.solve({});
    }

    // A condition that no answer set settles is done with too. Returns whether it has found an answer set.
    bool aim_at_one() {
        for (; !open_.empty(); open_.pop_back()) {
            Verdict const verdict = oracle_.solve(std::array{open_.back().settles}, {budget_, {}, Engines::direct});
            if (verdict == Verdict::satisfiable) return true;
            if (verdict == Verdict::unsatisfiable) continue;
            std::rotate(open_.begin(), open_.end() - 1, open_.end());
            break;
        }
        return false;
    }

    Oracle& oracle_;
    JointSearch& joint_;
    bool by_joint_search_ = false;
    Rows<Literal> const& conditions_;
    bool brave_;
    Budget budget_;
    std::mt19937 random_;
    std::size_t aimed_at_;
    std::size_t barren_ = 0;
    std::vector<Open> open_;
    std::vector<Term> terms_;
};

}  // namespace

bool settle_conditions(Oracle& oracle, JointSearch& joint, Task const& task, SharedState& shared) {
    Consequences consequences(oracle, joint, task);
    for (Interpretation model = shared.incumbent()->model;; model = consequences.model()) {
        shared.report(model);
        Verdict const verdict = consequences.advance(model);
        if (verdict != Verdict::satisfiable || oracle.stop().raised()) return verdict == Verdict::unsatisfiable;
    }
}

}  // namespace bvasp::core
