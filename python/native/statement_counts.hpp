// How many statements of each kind the grounder has sent, for the statistics.
#pragma once

#include <map>
#include <string>

namespace bvasp::python {

struct StatementCounts {
    std::size_t atoms = 0;
    std::size_t normal = 0;  // As in clasp, with constraints and disjunctions.
    std::size_t choice = 0;
    std::size_t minimize = 0;
    std::size_t edges = 0;
    std::size_t heuristics = 0;
    std::size_t disjunctions = 0;
    std::size_t bodies = 0;
    std::size_t count_bodies = 0;
    std::size_t sum_bodies = 0;

    void add_rule(bool is_choice, std::size_t heads, std::size_t body_size) {
        ++(is_choice ? choice : normal);
        if (!is_choice && heads > 1) ++disjunctions;
        if (body_size > 0) ++bodies;
    }

    /// Under their keys in clingo's `problem.lp`.
    [[nodiscard]] std::map<std::string, std::size_t> by_name() const {
        return {{"atoms", atoms},
                {"rules", normal + choice + minimize + edges + heuristics},
                {"rules_normal", normal},
                {"rules_choice", choice},
                {"rules_minimize", minimize},
                {"rules_acyc", edges},
                {"rules_heuristic", heuristics},
                {"disjunctions", disjunctions},
                {"bodies", bodies},
                {"count_bodies", count_bodies},
                {"sum_bodies", sum_bodies}};
    }
};

}  // namespace bvasp::python
