// What is behind the standard input, output and error of this process.
#pragma once

#include <cstddef>
#include <cstdio>
#include <string>

namespace bvasp::core {

bool is_terminal(std::FILE* stream);
bool is_pipe(std::FILE* stream);
/// Whether a write would wait for a reader.
bool is_blocked(std::FILE* stream);
/// In columns, or 0 if it is unknown.
std::size_t terminal_width(std::FILE* stream);

/// Makes `text` the standard input. Returns false, with errno set, on a failure.
[[nodiscard]] bool replace_standard_input(std::string const& text);

}  // namespace bvasp::core
