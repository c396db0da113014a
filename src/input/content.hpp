// Telling by its first bytes what a file holds.
#pragma once

#include "input/file.hpp"

namespace bvasp::core {

enum class Content { empty, ground_program, program_text };

/// Fails, saying what the file is, if it is recognisably something else.
Content classify(File& file);

}  // namespace bvasp::core
