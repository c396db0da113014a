// --memory-limit, as a limit on the data segment of the process.
#pragma once

namespace bvasp::core {

void limit_memory(unsigned megabytes);
/// Raises that limit a little, if it was set, so that the run can print what it has held back.
void make_room_to_end();

}  // namespace bvasp::core
