#include "oracle/repair.hpp"

#include <deque>

#include <absl/container/flat_hash_set.h>

namespace bvasp::core {
namespace {

class Repair {
public:
    Repair(Derivation const& derivation, Interpretation const& candidate, Possible const& possible)
        : derivation_(derivation),
          structure_(derivation.structure()),
          candidate_(candidate),
          possible_(possible),
          needs_(derivation.supports().size()),
          turn_(structure_.rules().atom_count(), unreached),
          reason_(structure_.rules().atom_count()) {}

    std::vector<Literal> run(std::span<Component const> components) {
        for (std::uint32_t at = 0; at < needs_.size(); ++at) {
            Atom const head = derivation_.supports()[at].head;
            if (std::ranges::binary_search(components, structure_.component(head))) weigh(at);
        }
        while (!ready_.empty()) {
            std::uint32_t const at = ready_.front();
            ready_.pop_front();
            reach(at);
        }
        for (Component const component : components) {
            for (Atom const atom : structure_.atoms(component)) {
                if (candidate_[atom]) want(atom);
            }
        }
        while (!wanted_.empty()) {
            Atom const atom = wanted_.back();
            wanted_.pop_back();
            assume_reason(atom);
        }
        return std::move(assumed_);
    }

private:
    static constexpr std::uint32_t unreached = std::numeric_limits<std::uint32_t>::max();

    // The weight that a rule still lacks, with the candidate's literals and with all possible ones.
    struct Need {
        bool usable = false;
        Weight as_it_is = 0;
        Weight at_best = 0;
    };

    [[nodiscard]] Rule rule(std::uint32_t at) const { return structure_.rules()[derivation_.supports()[at].rule]; }
    [[nodiscard]] bool founded(Atom atom) const { return derivation_.derived()[atom]; }

    void weigh(std::uint32_t at) {
        Atom const head = derivation_.supports()[at].head;
        Rule const its = rule(at);
        if (founded(head) || its.is_disjunctive() || !possible_(Literal(head))) return;
        needs_[at] = {true, its.bound(), its.bound()};
        for (std::size_t i = 0; i < its.body.size(); ++i) {
            Literal const literal = its.body[i];
            if (structure_.is_premise(literal, head) && !founded(literal.id())) continue;
            if (candidate_[literal]) needs_[at].as_it_is -= its.weight(i);
            if (candidate_[literal] || possible_(literal)) needs_[at].at_best -= its.weight(i);
        }
        offer(at);
    }

    void offer(std::uint32_t at) {
        if (needs_[at].as_it_is <= 0) {
            ready_.push_front(at);
        } else if (needs_[at].at_best <= 0) {
            ready_.push_back(at);
        }
    }

    void reach(std::uint32_t at) {
        Atom const head = derivation_.supports()[at].head;
        if (turn_[head] != unreached) return;
        turn_[head] = turns_++;
        reason_[head] = at;
        for (auto const [user, weight] : derivation_.uses(head)) {
            if (!needs_[user].usable || turn_[derivation_.supports()[user].head] != unreached) continue;
            needs_[user].as_it_is -= weight;
            needs_[user].at_best -= weight;
            offer(user);
        }
    }

    void want(Atom atom) {
        if (turn_[atom] != unreached && visited_.insert(atom).second) wanted_.push_back(atom);
    }

    void assume_reason(Atom head) {
        assumed_.emplace_back(head);
        bool const as_it_is = needs_[reason_[head]].as_it_is <= 0;
        for (Literal const literal : rule(reason_[head]).body) {
            if (structure_.is_premise(literal, head) && !founded(literal.id())) {
                if (turn_[literal.id()] < turn_[head]) want(literal.id());
            } else if (candidate_[literal] || (!as_it_is && possible_(literal))) {
                assumed_.push_back(literal);
            }
        }
    }

    Derivation const& derivation_;
    Structure const& structure_;
    Interpretation const& candidate_;
    Possible const& possible_;
    std::vector<Need> needs_;  // For each of the derivation's supports.
    std::deque<std::uint32_t> ready_;
    Table<Atom, std::uint32_t> turn_;
    Table<Atom, std::uint32_t> reason_;
    std::uint32_t turns_ = 0;
    absl::flat_hash_set<Atom> visited_;
    std::vector<Atom> wanted_;
    std::vector<Literal> assumed_;
};

}  // namespace

std::vector<Literal> plan_repair(Derivation const& derivation, Interpretation const& candidate,
                                 std::span<Component const> components, Possible const& possible) {
    return Repair(derivation, candidate, possible).run(components);
}

}  // namespace bvasp::core
