// The interface of everything that an engine gets only when its search shows the need.
//
// To add a technique, put it in this folder and list it in techniques.cpp.
#pragma once

#include "engine/engine.hpp"
#include "task/problem.hpp"
#include "translate/translation.hpp"

namespace bvasp::core {

/// A round of the search is prepare(), a call of the engine, and refute() if that gave a model, the candidate.
/// Whatever a technique adds to the theory must keep every answer set.
class Technique : public Listener {
public:
    /// As --stats shows it.
    [[nodiscard]] virtual std::string_view name() const = 0;

    /// Before a call of the engine. To get here in the middle of a call, make interrupts() true until then.
    virtual void prepare() {}
    /// Returns true, and adds formulas that exclude the candidate, if it sees that this is no answer set.
    virtual bool refute(Interpretation const& /*candidate*/) { return false; }
    /// Unless it may, refute() is not called: timing the call would cost more than finding a cheap answer set.
    [[nodiscard]] virtual bool may_refute() const { return true; }

    /// As Engine::work(), if it runs a solver of its own.
    [[nodiscard]] virtual std::int64_t work() const { return 0; }

    virtual void note_answer_set() {}
    virtual void note_new_scope() {}
    /// The program has grown.
    virtual void note_step() {}
};

/// What a technique works on.
struct Site {
    Context context;
    Translation& translation;
    Settings const& settings;
    Engine& engine;

    [[nodiscard]] Structure const& structure() const { return context.problem.structure; }
    [[nodiscard]] Tuning const& tuning() const { return settings.tuning; }
};

}  // namespace bvasp::core
