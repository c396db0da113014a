// Nested loops over relations, with hash indexes.
#pragma once

#include <functional>

#include "base/stop.hpp"
#include "joins/relation.hpp"

namespace bvasp::joins {

/// One conjunct of a body. A relation binds its variables, and the other two kinds need theirs bound.
struct Factor {
    Variables variables = 0;
    std::shared_ptr<Relation const> relation{};
    Comparison const* comparison = nullptr;
    std::function<Literal(Binding const&)> lookup{};  // It gives Literal::never() where it cannot hold.
};
using Factors = std::vector<Factor>;

inline Factor factor_of(std::shared_ptr<Relation const> relation) { return {relation->variables, std::move(relation)}; }
Variables variables_of(Factors const& factors);

class Join {
public:
    /// Each variable must be in a relation. The factors must outlive the join.
    Join(Factors const& factors, Evaluator const& evaluate, core::Stop const& stop);

    struct Estimate {
        double results = 0;
        double visits = 0;  // Of rows.
    };
    /// By random walks from the root to a leaf (Knuth, 1975). It repeats exactly.
    [[nodiscard]] Estimate estimate();
    /// `visit` gets each binding under which all factors can hold, and the literals that it then takes.
    using Visit = std::function<void(Binding const&, std::span<Literal const>)>;
    void run(Visit const& visit);

private:
    struct Check {
        Factor const* factor;
        Expression const* target = nullptr;  // If it is set, the equation binds the variable on this side.
    };
    struct Step {
        Relation const* relation;
        Variables key;
        std::vector<Check> checks{};
        Relation::Index const* index = nullptr;
    };
    struct Plan {
        std::vector<Check> first_checks;
        std::vector<Step> steps;
        double visits = 0;
    };

    [[nodiscard]] Plan plan_from(Factor const* start) const;
    bool passes(std::vector<Check> const& checks);
    bool enter(Step const& step, Row row);
    void descend(std::size_t depth, Visit const& visit);

    Factors const& factors_;
    Evaluator const& evaluate_;
    core::Stop const& stop_;
    Plan plan_;
    Binding binding_{};
    std::vector<Literal> literals_;
};

}  // namespace bvasp::joins
