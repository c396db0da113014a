// The Boolean part of a theory as linear inequalities, in which a true term counts 1 and a false one 0.
#pragma once

#include <functional>

#include "theory/theory.hpp"

namespace bvasp::core {

/// The weights of the true items add up to at least the bound. No weight is negative.
template <class Item>
struct Inequality {
    std::vector<Weighted<Item>> terms;
    Weight bound = 0;
};

/// The inequalities hold exactly if the clauses and definitions do, and each gate and bound has its value. Comparisons
/// are left free.
void for_each_inequality(Theory const& theory, bool with_stand_ins,
                         std::function<void(Inequality<Term> const&)> const& visit);

}  // namespace bvasp::core
