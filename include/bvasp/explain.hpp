// Why a program has no answer set, where its costs come from, and what makes its grounding large: all in terms of the
// program's text. Later releases add members at the end.
#pragma once

#include <memory>

#include "bvasp/options.hpp"

namespace bvasp {

namespace core {
class Explainer;
}  // namespace core

/// A statement of the program, or one element of a `#minimize`.
struct Statement {
    std::string file{};
    std::size_t line = 0;
    std::size_t column = 0;
    std::string text{};  ///< As it is written.
};

/// Ground instances of a statement that can rule out answer sets.
struct Instances {
    /// What it means to break such an instance. Later releases may add kinds.
    enum class Kind {
        constraint,   ///< Its body holds.
        bounds,       ///< A choice does not keep to its bounds.
        theory_atom,  ///< The integer constraint in its head is not imposed.
        edge,         ///< The edge is left out.
        negation,     ///< An atom and its classical negation both hold. The text is that of the implied constraint.
        odd_loop,     ///< The rule's body holds, but its head is not derived.
    };
    Statement statement{};
    Kind kind = Kind::constraint;
    std::size_t count = 0;
    std::vector<std::string> variables{};  ///< The statement's global variables.
    /// For each instance, a value for each variable. Over 10,000 are listed only if they are minimal.
    std::vector<std::vector<std::string>> values{};
    /// The statement was so large that it was rewritten. Each instance then stands for all values of the other
    /// variables.
    bool rewritten = false;
};

/// An answer set of the program without some instances.
struct NearestMiss {
    std::vector<Instances> broken{};
    bool fewest = false;  ///< It is proved that fewer will not do.
    std::vector<std::string> shown{};
};

/// Something else that is worth a look, such as a predicate that nothing derives.
struct Note {
    Statement statement{};  ///< Its file is empty if the note has no place.
    std::string text{};
};

/// What one weak constraint adds to the costs. A tuple that several have counts for the first of them.
struct CostShare {
    Statement statement{};
    int priority = 0;  ///< An integer objective has the highest that an int can hold.
    Weight cost = 0;
    std::size_t tuples = 0;  ///< How many of its tuples hold.
};

struct Explanation {
    std::string why_not{};  ///< The atom that was asked for, if any. All below is about answer sets with it.
    Verdict verdict = Verdict::unknown;  ///< It says which of the following parts are filled.

    /// Without an answer set: instances that leave none, even if all other instances of those kinds are dropped.
    std::vector<Instances> clash{};
    bool minimal = false;  ///< It is proved that none of them can be dropped.
    std::optional<NearestMiss> nearest_miss{};
    std::vector<Note> notes{};

    /// With an answer set: the best one found, and its costs by level and statement.
    std::vector<std::string> shown{};
    Costs costs{};
    bool optimum = false;
    std::vector<CostShare> shares{};
    /// For `why_not`, the least costs of all answer sets, once they are proved.
    std::optional<Costs> unrestricted_optimum{};
};

/// Grounds and solves program text of one step, and explains the result.
class Explainer {
public:
    /// With `why_not`, such as "on(3,17)", only answer sets that have this atom count.
    explicit Explainer(Input input, SolverOptions options = {}, std::string why_not = {});
    Explainer(Explainer const&) = delete;
    Explainer& operator=(Explainer const&) = delete;
    ~Explainer();

    /// Call it once. It returns when all is proved, or after cancel() with what it has.
    Explanation explain();
    /// Any thread may call these two.
    [[nodiscard]] Explanation so_far() const;
    void cancel();

private:
    std::unique_ptr<core::Explainer> explainer_;
};

/// Where a ground program has come from.
struct GroundingProfile {
    struct Entry {
        Statement statement{};
        std::uint64_t rules = 0;     ///< With the auxiliary rules of its aggregates. A ground directive counts as one.
        std::uint64_t literals = 0;  ///< In their heads and bodies.
        double seconds = 0;
        bool under_way = false;  ///< The grounder is at this statement, or was when it was ended.
        /// If the bvasp command has rewritten it, an estimate of the rules that it would have had. Otherwise 0.
        double rules_as_written = 0;
        /// The command has not instantiated it, and propagates it by joins. Its rules are only those of helper atoms.
        bool held_back = false;
    };
    /// Most rules first. But a statement that is under way comes before all if it has had most of the time.
    std::vector<Entry> entries{};
    std::uint64_t facts = 0;  ///< Those that are written out one by one. They have no entries.
    bool complete = false;    ///< The grounding was not cut short.
};

/// As the bvasp command prints them: folded so that they fit a screen. The wording may change.
std::string to_text(Explanation const& explanation);
std::string to_text(GroundingProfile const& profile);

}  // namespace bvasp
