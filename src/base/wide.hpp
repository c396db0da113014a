// An integer that holds any product of two weights.
#pragma once

namespace bvasp::core {

__extension__ using Wide = __int128;

}  // namespace bvasp::core
