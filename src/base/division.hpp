// Integer division that rounds the same way on both sides of zero. The divisor must be positive.
#pragma once

namespace bvasp::core {

template <class Number>
Number floor_divide(Number number, Number divisor) {
    return number / divisor - (number % divisor < 0 ? 1 : 0);
}

template <class Number>
Number ceiling_divide(Number number, Number divisor) {
    return number / divisor + (number % divisor > 0 ? 1 : 0);
}

}  // namespace bvasp::core
