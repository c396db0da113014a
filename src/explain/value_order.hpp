// The order in which values are listed.
#pragma once

#include <algorithm>
#include <string_view>

namespace bvasp::core {

/// As texts, except that of two runs of digits the shorter comes first: "f(9),b" precedes "f(10),a".
inline bool precedes_as_values(std::string_view a, std::string_view b) {
    auto const at = static_cast<std::size_t>(std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin());
    auto const end_of_digits = [&](std::string_view text) {
        return std::min(text.find_first_not_of("0123456789", at), text.size());
    };
    std::size_t const end_in_a = end_of_digits(a);
    std::size_t const end_in_b = end_of_digits(b);
    return end_in_a != end_in_b ? end_in_a < end_in_b : a.substr(at) < b.substr(at);
}

}  // namespace bvasp::core
