// --minimal and --maximal: from the names of predicates to the literals of a query.
#pragma once

#include "bvasp/bvasp.hpp"
#include "solver/options.hpp"

namespace bvasp::app {

class MinimalAtoms {
public:
    explicit MinimalAtoms(std::vector<Extremum> const& wanted) : wanted_(wanted), matched_(wanted.size()) {}

    /// Program text that makes the grounder name the atoms of those predicates, even if they are not shown.
    [[nodiscard]] std::string probe() const;
    static bool is_probe(std::string_view output);
    /// Takes those names out of the program's new outputs, and returns the literals of all steps so far.
    std::vector<Literal> const& catch_up(Builder& program);
    /// The predicates that have had no atom.
    [[nodiscard]] std::vector<std::string> unmatched() const;

private:
    std::vector<Extremum> const& wanted_;
    std::vector<bool> matched_;
    std::size_t outputs_ = 0;
    std::vector<Literal> literals_;
};

}  // namespace bvasp::app
