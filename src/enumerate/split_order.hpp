// The literals that an enumeration splits on, in order, each with the sign that it tries first.
//
// The order imitates the search that found the last hard answer set: what that search settled first comes first. The
// last splits are then on literals that it hardly cared about, and flipping those is likely to give more answer sets.
#pragma once

#include "engine/direct_engine.hpp"
#include "oracle/oracle.hpp"
#include "task/task.hpp"

namespace bvasp::core {

class SplitOrder {
public:
    struct Choice {
        Lit lit;
        Literal name;  // The same literal as a Cube names it.
    };

    /// The choices are the task's conditions, if it has any, and the free atoms.
    SplitOrder(Oracle& oracle, Task const& task);

    [[nodiscard]] std::size_t size() const { return choices_.size(); }
    Choice operator[](std::size_t place) const { return choices_[place]; }
    /// So many choices tell answer sets apart. They come first; the rest only serve to find one answer set.
    [[nodiscard]] std::size_t telling() const { return telling_; }
    /// Whether the digits of the integers are among the choices. They need not be if one valuation for each answer set
    /// is enough and all constraints are differences, since the lower bounds are then a solution.
    [[nodiscard]] bool has_digits() const { return has_digits_; }

    /// Takes the signs from an answer set.
    void take_signs(Interpretation const& model);
    /// Takes the order from the scores of the direct engine.
    void follow_scores();
    /// Takes order and signs from the direct engine's full assignment, for the choices that got their values above that
    /// level. None of those may stand before the place `from`, which is at most telling().
    void follow_trail(std::uint32_t level, std::size_t from);
    /// Goes back to the order of the program, in which related atoms stand together. That suits a walk that does not
    /// learn. Returns whether anything has moved.
    bool follow_program();

private:
    void add(Lit lit, Literal name);
    void sort_by_levels(std::size_t from);

    Task const& task_;
    Core& core_;
    bool guided_;
    bool has_digits_;
    std::vector<Choice> choices_;
    std::size_t telling_ = 0;
    Table<Var, Literal> names_;               // Literal::never() for a variable that is no choice.
    Table<Var, std::uint32_t> first_places_;  // In the order of the program.
    bool moved_ = true;                       // Since follow_program() last sorted the choices.
};

}  // namespace bvasp::core
