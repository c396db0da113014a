// The grounder's operations on integers, which wrap around at 32 bits.
#pragma once

#include <cstdlib>

#include "joins/values.hpp"
#include "program/held_constraint.hpp"

namespace bvasp::joins {

inline Value wrapped(Value exact) { return static_cast<std::int32_t>(exact); }

/// An operation with one operand ignores `b`. A division must be defined.
inline Value calculate(core::Operation operation, Value a, Value b) {
    using enum core::Operation;
    switch (operation) {
        case negate: return wrapped(-a);
        case complement: return ~a;
        case absolute: return wrapped(std::abs(a));
        case add: return wrapped(a + b);
        case subtract: return wrapped(a - b);
        case multiply: return wrapped(a * b);
        case divide: return a / b;
        case modulo: return a % b;
        case bit_and: return a & b;
        case bit_or: return a | b;
        default: return a ^ b;
    }
}

}  // namespace bvasp::joins
