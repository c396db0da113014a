#include "system/memory_limit.hpp"

#include <algorithm>

#include <sys/resource.h>

namespace bvasp::core {
namespace {

constexpr rlim_t megabyte = 1U << 20U;
constexpr rlim_t room_to_end = 32 * megabyte;

rlimit data_limit() {
    rlimit limit{};
    ::getrlimit(RLIMIT_DATA, &limit);
    return limit;
}

void set_data_limit(rlim_t bytes) {
    rlimit limit = data_limit();
    limit.rlim_cur = std::min(limit.rlim_max, bytes);
    ::setrlimit(RLIMIT_DATA, &limit);
}

}  // namespace

void limit_memory(unsigned megabytes) { set_data_limit(megabytes * megabyte); }

void make_room_to_end() {
    if (rlim_t const bytes = data_limit().rlim_cur; bytes != RLIM_INFINITY) set_data_limit(bytes + room_to_end);
}

}  // namespace bvasp::core
