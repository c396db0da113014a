// The relaxation as a propagator: it fails where the rows are infeasible or too expensive, and fixes the literals whose
// reduced cost would close the gap.
//
// The simplex only proposes multipliers. Each conclusion comes from the one exact inequality that they give.
#pragma once

#include <functional>

#include "direct/propagator.hpp"
#include "linear/combination.hpp"

namespace bvasp::core {

class LpPropagator final : public Propagator {
public:
    using Propagator::Propagator;

    struct Duty {
        Relaxation* relaxation = nullptr;
        std::vector<Lit> premises{};   // Assumptions that imply the rows, all that is settled, and the limit.
        std::optional<Weight> most{};  // The limit on the costs.
        std::uint32_t from_level = 0;
        std::function<std::size_t()> separate{};  // Adds cuts that are worth a look in the tree.
    };
    /// Until the next call. Without a relaxation, the propagator does nothing.
    void assign(Duty duty);

    /// From the simplex's last outcome: no answer set that extends the trail costs less. Nothing if there is none
    /// within the limit.
    std::optional<Weight> least_cost(Simplex::Outcome outcome);
    /// After least_cost() has found none: the clause that says so, whose literals are false on the trail.
    [[nodiscard]] std::vector<Lit> const& refutation() const { return refutation_; }
    /// Whether the relaxation's solution is optimal for the trail.
    [[nodiscard]] bool is_solved() const { return solved_; }
    [[nodiscard]] Duty const& duty() const { return duty_; }

    bool propagate() override;
    void undo() override;
    void explain(std::uint32_t data, std::vector<Lit>& rest) const override;
    [[nodiscard]] bool entails(std::uint32_t data, Lit implied, std::span<Lit const> rest) const override;

private:
    struct Heavy {
        Lit lit;
        Wide weight;
    };
    /// The weights of the false literals may add up to `slack` more than they do now.
    struct Proof {
        std::size_t place = 0;
        Wide slack = 0;
        Wide scale = 0;
        std::vector<Heavy> falsified{};  // Except those that the premises imply. Lightest first, in a reason.
        std::vector<Heavy> forced{};
        std::vector<Lit> premises{};
    };
    struct Cause {
        std::size_t place;
        std::size_t proof;
        Wide weight;
    };

    std::optional<Proof> derive(Simplex::Outcome outcome);
    std::optional<Proof> derive(bool of_infeasibility, double sign);
    void prepare_reason(Proof& proof);
    static void append_reason(Proof const& proof, Wide weight, std::vector<Lit>& rest);
    bool conclude(Proof proof);
    bool solution_stands();

    Duty duty_;
    std::pair<std::optional<Weight>, std::uint32_t> last_setting_;  // The last duty's limit and first level.
    Combination combination_;
    std::vector<Proof> proofs_;
    std::vector<Cause> causes_;
    std::vector<Lit> refutation_;
    bool solved_ = false;
    bool tried_ = false;  // The simplex has run on this trail, even if it did not finish.
    std::int64_t solves_ = 0;
    std::int64_t separation_credit_ = 0;
};

}  // namespace bvasp::core
