// The solution files of CBC, HiGHS and Gurobi, for what write_lp() has written.
#pragma once

#include <optional>

#include "formats/reply.hpp"

namespace bvasp::core {

/// Nothing if the text is none of those.
std::optional<Reply> read_mip_reply(std::string_view text, std::string_view name, std::size_t atoms);

}  // namespace bvasp::core
