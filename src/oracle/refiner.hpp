// An engine, and the lazy techniques that make its models answer sets.
//
// A model of the theory is only a candidate while loops or large sums are left out of it. The refiner has each
// candidate tested, and solves again with what it violated.
#pragma once

#include "oracle/technique.hpp"

namespace bvasp::core {

class Refiner {
public:
    Refiner(Context context, Translation& translation, Settings const& settings, std::unique_ptr<Engine> engine);

    /// Techniques see a candidate in the order of these calls. One whose name is there already is not added.
    template <class Kind, class... Arguments>
    void use(Arguments&&... arguments) {
        add(std::make_unique<Kind>(site_, std::forward<Arguments>(arguments)...));
    }

    [[nodiscard]] Site const& site() const { return site_; }
    [[nodiscard]] Engine& engine() const { return *engine_; }
    /// As Engine::work(), with the tests of candidates.
    [[nodiscard]] std::int64_t work() const;

    /// As Engine::solve(), but a model is an answer set.
    Verdict solve(std::span<Term const> assumptions, Budget budget);
    /// The answer set that solve() found last.
    [[nodiscard]] Interpretation const& model() const { return model_; }
    /// Adds formulas that exclude the candidate, and returns true, unless it is an answer set.
    bool refute(Interpretation const& model);
    void note_new_scope();
    void note_step();

private:
    struct Timed {
        std::unique_ptr<Technique> technique;
        Monitor::Timer* timer;
    };

    void add(std::unique_ptr<Technique> technique);
    void read_candidate();

    std::unique_ptr<Engine> engine_;
    Site site_;
    std::unique_ptr<Listener> counter_;
    std::vector<Timed> techniques_;
    Valuation<Node> values_;
    Interpretation model_;
    std::int64_t checking_work_ = 0;
};

}  // namespace bvasp::core
