// Throwing errors with formatted text.
#pragma once

#include <string>
#include <string_view>

#include <fmt/format.h>

#include "bvasp/error.hpp"

namespace bvasp::core {

template <class... Args>
[[noreturn]] void fail(Error::Kind kind, fmt::format_string<Args...> format, Args&&... args) {
    throw Error(kind, fmt::format(format, std::forward<Args>(args)...));
}

/// For faulty input.
template <class... Args>
[[noreturn]] void fail(fmt::format_string<Args...> format, Args&&... args) {
    fail(Error::Kind::input, format, std::forward<Args>(args)...);
}

/// For options and arguments.
template <class... Args>
[[noreturn]] void refuse(fmt::format_string<Args...> format, Args&&... args) {
    fail(Error::Kind::request, format, std::forward<Args>(args)...);
}

/// For states that only a fault in bvasp itself can reach.
[[noreturn]] inline void internal_error(std::string_view what) {
    fail(Error::Kind::internal, "internal error: {}", what);
}

/// States what soundness rests on. It is checked in every build, so it must be cheap.
inline void invariant(bool holds, std::string_view claim) {
    if (!holds) fail(Error::Kind::internal, "internal error: it is not true that {}", claim);
}

/// Fails with the text of the current errno.
[[noreturn]] void fail_system(std::string_view what);

/// Text in double quotes, with a backslash before quotes and backslashes, and control bytes as \xHH.
std::string quoted_text(std::string_view text);

}  // namespace bvasp::core
