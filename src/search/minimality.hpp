// The exact test for a component with head cycles, by a second solver.
//
// It looks for a part of the candidate that drops some atom of the component and still satisfies the reduct. The
// candidate enters as assumptions, so one solver serves all tests and keeps what it learns.
#pragma once

#include <unordered_map>

#include "backend/embedded.hpp"
#include "program/structure.hpp"

namespace bvasp::core {

class Minimality {
public:
    Minimality(Structure const& structure, Component component, Tuning tuning, Stop const& stop);

    /// The dropped atoms in order, or none if the candidate is minimal here. Throws Interrupted on a stop.
    std::vector<Atom> unfounded_set(Interpretation const& candidate);

private:
    Term given(Literal literal);
    Term reduct_value(Literal literal);
    void add_rule(Rule const& rule);

    Structure const& structure_;
    Component component_;
    Tuning tuning_;
    Theory theory_{Theory::Style::fused};
    std::vector<Term> kept_;
    std::unordered_map<Atom, Term> given_;
    std::vector<std::pair<Atom, Term>> inputs_;
    std::optional<Embedded> solver_;
    std::vector<Term> assumptions_;
};

}  // namespace bvasp::core
