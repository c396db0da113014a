// Whatever takes a theory's integers from the blaster.
#pragma once

#include "base/integer_system.hpp"
#include "circuit/clauses.hpp"

namespace bvasp::core {

class IntegerSink {
public:
    using System = IntegerSystem<Lit>;

    IntegerSink() = default;
    IntegerSink(IntegerSink const&) = delete;
    IntegerSink& operator=(IntegerSink const&) = delete;
    virtual ~IntegerSink() = default;

    /// They come in the order of their numbers, and before all constraints.
    virtual void add_variable(System::Variable const& variable) = 0;
    virtual void add_constraint(System::Constraint const& constraint) = 0;
    /// Only a sink that propagates resources gets them. Any other gets their encoding.
    virtual void add_resource(System::Resource const& /*resource*/) {}
};

}  // namespace bvasp::core
