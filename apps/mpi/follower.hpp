// The life of a rank other than 0: it runs the workers of the threaded portfolio on what rank 0 sends.
#pragma once

#include "mpi/post.hpp"
#include "system/signals.hpp"

namespace bvasp::mpi {

[[noreturn]] void follow(Post& post, core::Signals const& signals);

}  // namespace bvasp::mpi
