// Integers as clauses.
//
// A constraint on few values gets the order encoding (Tamura et al., 2009), with a variable for each "at least this".
// Any other is a sum over the binary digits.
#pragma once

#include "base/tuning.hpp"
#include "sat/integer_sink.hpp"

namespace bvasp::core {

class IntegerEncoding final : public IntegerSink {
public:
    IntegerEncoding(ClauseSink& sink, Tuning const& tuning) : sink_(sink), tuning_(tuning) {}

    void add_variable(System::Variable const& variable) override;
    void add_constraint(System::Constraint const& constraint) override;

private:
    Lit at_least(IntegerId id, Weight value);
    void imply(System::Constraint constraint);
    void imply_by_order(std::span<Weighted<IntegerId> const> terms, Weight bound, std::vector<Lit>& clause);

    ClauseSink& sink_;
    Tuning const& tuning_;
    System system_;  // Without the constraints.
    Table<IntegerId, std::vector<Lit>> orders_{1};
};

}  // namespace bvasp::core
