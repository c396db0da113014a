// Explains a program by its text. It grounds an annotated copy, which serves both for the search that the user has
// asked for and for the explanation of its result. So a best answer set is explained at once, also at a time limit.
#pragma once

#include "explain/nearest_miss.hpp"
#include "input/grounding_watch.hpp"

namespace bvasp::core {

class Explainer {
public:
    Explainer(Input input, SolverOptions options, std::string why_not,
              std::shared_ptr<GroundingWatch> watch = std::make_shared<GroundingWatch>());

    /// All of the three steps below, for an optimum.
    void explain();

    /// Before ground(): no join is to be rewritten.
    void ground_plainly() { tuning_of_joins_.reset(); }
    /// Returns the user's program, with a constraint for `why_not`. `own_text` is added to the program.
    Program ground(std::string const& own_text = {});
    /// For each answer set of that program.
    void take(Answer const& answer);
    /// After the query, which took so many conflicts. Throws Interrupted on a cancel.
    void conclude(Query const& query, Result const& result, std::uint64_t conflicts);

    /// Any thread may call these.
    [[nodiscard]] Explanation so_far() const;
    void cancel();

private:
    /// One grounding. It never changes, so so_far() reads it without a lock.
    struct Ground {
        Ground(Explainer& explainer, Input const& input, FurtherChecks const& further);

        Annotation annotation;
        CheckedProgram program;
    };
    /// What is known, in the numbers of that grounding.
    struct Findings {
        std::shared_ptr<Ground const> ground{};
        Verdict verdict = Verdict::unknown;
        std::optional<std::vector<InstanceId>> clash{};
        bool is_minimal = false;
        std::vector<InstanceId> broken{};
        bool is_fewest = false;
        Interpretation model{};  // The nearest miss, or the best answer set.
        Costs costs{};
        bool is_optimum = false;
        std::optional<Costs> unrestricted_optimum{};
        bool is_beyond_bound = false;
        std::vector<Note> on_missing_atoms{};
    };

    template <class Change>
    void update(Change change) {
        std::scoped_lock const lock(mutex_);
        change(findings_);
    }
    /// It also returns the joins that were rewritten.
    std::pair<Program, HeldJoins::Places> read(ProgramText text, Input input, std::string const& own_text,
                                               bool holds_joins);
    void use(std::shared_ptr<Ground const> ground);
    void ground_further_checks();
    bool has_answer_set();
    void find_unrestricted_optimum();
    void trace_missing_atoms(std::vector<InstanceId> const& clash);
    void find_clash(std::uint64_t conflict_limit);

    Input input_;
    std::string why_not_;
    std::shared_ptr<GroundingWatch> watch_;
    std::optional<Tuning> tuning_of_joins_;
    bool holds_joins_ = false;  // In the annotated text too.
    HeldJoins::Places large_joins_;
    Stop stop_;
    Searches searches_;
    ProgramText text_;
    std::string own_text_;
    std::shared_ptr<Ground const> ground_;
    mutable std::recursive_mutex mutex_;  // A thread that runs out of memory under it goes on to print the findings.
    Findings findings_;
};

}  // namespace bvasp::core
