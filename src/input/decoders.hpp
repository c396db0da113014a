// Sources that decode another source as it is read. `name` appears in their errors.
#pragma once

#include <memory>

#include "input/file.hpp"

namespace bvasp::core {

/// Undoes gzip.
std::unique_ptr<Source> unzip(std::unique_ptr<Lookahead> bytes, std::string name);
/// Converts from an encoding that iconv knows.
std::unique_ptr<Source> to_utf8(std::unique_ptr<Lookahead> bytes, char const* encoding, std::string name);

}  // namespace bvasp::core
