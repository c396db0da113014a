// The rewriting steps in their order.
#pragma once

#include <memory>

#include "base/stop.hpp"
#include "program/program.hpp"
#include "rewrite/loop_watch.hpp"

namespace bvasp::core {

struct Rewriting {
    bool simplify = false;
    bool normalize = false;
    bool remove_choices = false;
    bool by_steps = false;  // The program may grow, and its externals may change. It goes with neither of the last two.
};

/// Lowered rules whose answer sets correspond one to one to a program's.
class Prepared {
public:
    Prepared(std::shared_ptr<Program const> const& program, Rewriting rewriting, Stop const& stop);

    /// By steps: takes in what the program has gained. The new rules have only new head atoms, so whatever held in all
    /// answer sets still does. Returns false, and changes nothing, if the step cannot be put so.
    bool extend(Program const& program, Stop const& stop);
    /// By steps, the rules leave the externals free. These literals give them their values, and add the program's
    /// own assumptions.
    [[nodiscard]] std::vector<Literal> assumptions(Program const& program) const;

    [[nodiscard]] RuleSet const& rules() const { return *rules_; }
    [[nodiscard]] bool goes_by_steps() const { return growing_ != nullptr; }
    /// Of the last step.
    [[nodiscard]] bool known_tight() const { return known_tight_; }
    /// The literal of rules(), or the constant, that has the value of a literal of the program.
    [[nodiscard]] Literal image(Literal literal) const {
        return image_.empty() ? literal : image_[literal.id()] ^ literal.negated();
    }
    [[nodiscard]] std::vector<Literal> image(std::span<Literal const> literals) const;

    [[nodiscard]] Objective image(Objective const& objective) const;

    /// rules() with the program's outputs, costs, projection and heuristics, and no constant literal in those.
    /// Of its integers, it has the system and the names.
    [[nodiscard]] Program with_statements(Program const& original) const;

private:
    void note_step(Program const& program);

    std::shared_ptr<RuleSet const> rules_;
    Table<Atom, Literal> image_;
    bool known_tight_ = false;

    Rewriting rewriting_;
    RuleSet* growing_ = nullptr;  // The same rules, if it goes by steps.
    Extent read_;
    std::size_t edges_read_ = 0;
    std::vector<Atom> externals_;  // The open ones, sorted.
    LoopWatch loop_watch_;
};

}  // namespace bvasp::core
