// The commands take their memory through allocate(), which can ask for huge pages. The library leaves that choice to
// the program that links it.
#include <algorithm>
#include <cstdlib>
#include <new>

#include "system/platform.hpp"

// The standard library builds the other forms on these.
void* operator new(std::size_t bytes) {
    for (;;) {
        if (void* const block = bvasp::core::allocate(std::max<std::size_t>(bytes, 1))) return block;
        std::new_handler const handler = std::get_new_handler();
        if (handler == nullptr) throw std::bad_alloc();
        handler();
    }
}

// NOLINTBEGIN(cppcoreguidelines-no-malloc,cppcoreguidelines-owning-memory)
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*bytes*/) noexcept { std::free(block); }
// NOLINTEND(cppcoreguidelines-no-malloc,cppcoreguidelines-owning-memory)
