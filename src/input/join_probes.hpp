// How the grounder tells the values of the ground terms in a join that we have taken from it.
#pragma once

#include "input/probes.hpp"
#include "joins/statement.hpp"
#include "program/program.hpp"

namespace bvasp::core {

/// Statements on one line, with a blank at each end.
std::string probes_for_values(joins::JoinStatement const& statement, std::size_t number);

class DeliveredValues {
public:
    /// The outputs must outlive it. It passes over those of other kinds.
    explicit DeliveredValues(Outputs const& probes);

    /// Whether the grounder has reached the probes with this number.
    [[nodiscard]] bool is_ground(std::size_t number) const { return ground_.contains(number); }
    /// For each ground term, its values as the grounder prints them.
    [[nodiscard]] std::vector<std::vector<std::string_view>> values_of(joins::JoinStatement const& statement,
                                                                       std::size_t number) const;

private:
    std::set<std::size_t> ground_;
    std::map<std::pair<std::size_t, std::string>, std::vector<std::string_view>> values_;  // By statement and term.
};

/// What stands between the parentheses of an atom.
std::string_view arguments_of(std::string_view atom);

}  // namespace bvasp::core
