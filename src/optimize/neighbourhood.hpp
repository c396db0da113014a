// A kind of large neighbourhood of an answer set, as assumptions that keep most of it.
//
// Its size adapts: it grows when it is refuted, and shrinks when the solver runs out of conflicts.
#pragma once

#include <random>

#include "optimize/level_cost.hpp"
#include "oracle/oracle.hpp"

namespace bvasp::core {

class Neighbourhood {
public:
    enum class Kind : std::uint8_t {
        scattered,  // Frees random atoms.
        run,        // Frees a run of atoms. The grounder puts related ones side by side.
        costs,      // Keeps only that most avoided costs stay avoided.
        drop,       // Avoids one more cost and incurs no new one. It takes no sum, however far off the optimum is.
        window,     // Frees the operations of a schedule that lie in a window of time.
        machine,    // Frees those of some machines or resources.
        crossover,  // Keeps what another good answer set agrees with.
        relaxed,    // Keeps what the relaxation agrees with: RINS (Danna, Rothberg and Le Pape, 2005).
        rounded,    // Takes what is whole in the relaxation: RENS (Berthold, 2014).
    };
    /// What a neighbourhood is made of.
    struct Centre {
        Oracle const& oracle;
        LevelCost const& level;
        Interpretation const& best;
        Interpretation const* other = nullptr;        // For a crossover. Without it, that is as Kind::scattered.
        Table<Atom, float> const* relaxed = nullptr;  // For the last two kinds.
    };

    Neighbourhood(Kind kind, Tuning const& tuning)
        : kind_(kind), freed_(percent(kind >= Kind::relaxed ? tuning.lp_nearby_freed : tuning.nearby_freed)) {}

    [[nodiscard]] Kind kind() const { return kind_; }
    /// Appends the assumptions of a random one.
    void draw(Centre const& centre, std::mt19937& random, std::vector<Term>& assumptions) const;
    /// What came of one.
    void note(Verdict verdict, Tuning const& tuning);

private:
    [[nodiscard]] std::vector<Literal> candidates(Centre const& centre) const;

    Kind kind_;
    double freed_;
};

}  // namespace bvasp::core
