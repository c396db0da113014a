// The rewriting steps in their order.
#pragma once

#include <memory>

#include "base/stop.hpp"
#include "program/program.hpp"

namespace bvasp::core {

struct Rewriting {
    bool simplify = false;
    bool normalize = false;
    bool remove_choices = false;
};

/// Lowered rules whose answer sets correspond one to one to a program's.
class Prepared {
public:
    Prepared(std::shared_ptr<Program const> const& program, Rewriting rewriting, Stop const& stop);

    [[nodiscard]] RuleSet const& rules() const { return *rules_; }
    [[nodiscard]] bool known_tight() const { return known_tight_; }
    /// The literal of rules(), or the constant, that has the value of a literal of the program.
    [[nodiscard]] Literal image(Literal literal) const {
        return image_.empty() ? literal : image_[literal.id()] ^ literal.negated();
    }
    [[nodiscard]] std::vector<Literal> image(std::span<Literal const> literals) const;

    [[nodiscard]] Objective image(Objective const& objective) const;

    /// rules() with the program's outputs, costs, projection and heuristics, and no constant literal.
    [[nodiscard]] Program with_statements(Program const& original) const;

private:
    std::shared_ptr<RuleSet const> rules_;
    Table<Atom, Literal> image_;
    bool known_tight_ = false;
};

}  // namespace bvasp::core
