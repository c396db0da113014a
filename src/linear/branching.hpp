// Decisions that the relaxation guides: reliability branching (Achterberg, Koch and Martin, 2005).
//
// A variable's pseudo-cost is how much the bound has risen, for each unit by which a decision moved its value. One that
// has none yet is tried in the simplex. Where the solution is whole, decisions simply round it.
#pragma once

#include "direct/supervisor.hpp"
#include "linear/lp_propagator.hpp"

namespace bvasp::core {

class Branching final : public Supervisor {
public:
    Branching(Trail const& trail, LpPropagator& propagator) : trail_(trail), propagator_(propagator) {}

    /// While it dives, it takes the fractional variable that is nearest to true, to reach an answer set soon.
    void set_diving(bool diving) { diving_ = diving; }

    bool review() override;
    void leave_level() override;
    Lit overrule(Lit decision) override;

private:
    struct Record {
        double gain = 0;
        double count = 0;
    };
    struct Pending {
        Lit lit;
        double distance;
        double objective;
    };

    void note(Pending const& pending, double objective);
    [[nodiscard]] double expected(Relaxation const& lp, Lit lit) const;
    Lit choose(Relaxation& lp, std::vector<Lit> const& fractional);

    Trail const& trail_;
    LpPropagator& propagator_;
    Table<Lit, Record> records_;
    Record overall_;
    std::optional<Pending> pending_;
    bool diving_ = false;
    std::int64_t trial_credit_ = 0;  // The ticks that trials have earned, less those that they have spent.
    std::int64_t ticks_ = 0;
};

}  // namespace bvasp::core
