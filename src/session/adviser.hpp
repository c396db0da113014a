// From the heuristics of a program, and the default one, to the advice or the hints of its problem.
#pragma once

#include "rewrite/prepare.hpp"
#include "session/default_heuristic.hpp"
#include "task/problem.hpp"

namespace bvasp::core {

class Adviser {
public:
    /// Unless heuristics are `obeyed`, only their signs count, and only as hints.
    Adviser(Prepared const& prepared, Problem& problem, bool obeyed, DefaultHeuristic by_default)
        : prepared_(prepared), problem_(problem), obeyed_(obeyed), default_(by_default) {}

    /// Takes what the program has gained.
    void catch_up(Program const& program);

private:
    void add_hints(Program const& program);
    void add(Advice advice);
    void add_own(Heuristic const& heuristic);
    void add_default(Literal target, std::int32_t rank);
    void add_default_for(Literal literal, std::int32_t rank);
    void add_defaults(Program const& program);
    void add_defaults_on_loops();

    Prepared const& prepared_;
    Problem& problem_;
    bool obeyed_;
    DefaultHeuristic default_;
    std::size_t heuristics_ = 0;  // How much of each it has taken.
    std::size_t outputs_ = 0;
    std::size_t components_ = 0;
    Extent extent_;
    Valuation<Atom> has_own_;
    Table<Literal, std::int32_t> ranks_;  // Of the default advice on each rewritten literal.
};

/// The literals that the advice makes false before others are decided, under these assumptions.
std::vector<Literal> literals_kept_false(std::span<Advice const> advice, std::vector<Literal> assumptions);

}  // namespace bvasp::core
