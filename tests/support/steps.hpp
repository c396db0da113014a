// A random program that grows in a live solver, and the same as a whole for brute force.
#pragma once

#include <set>

#include "support/draw.hpp"

namespace bvasp::test {

class Steps {
public:
    explicit Steps(Builder& builder) : builder_(builder) {}

    /// Call it inside a property. It may add atoms, rules, costs and outputs, and change externals.
    void draw_step(Dice& dice);
    [[nodiscard]] Case const& whole() const { return whole_; }
    /// An atom that no rule may define now, or 0.
    [[nodiscard]] int closed_atom() const;

private:
    void change_externals(Dice& dice, int old_atoms);
    void add(CaseRule const& rule);

    Builder& builder_;
    Case whole_;
    std::set<int> externals_;
};

}  // namespace bvasp::test
