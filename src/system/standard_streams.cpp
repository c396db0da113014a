#include "system/standard_streams.hpp"

#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "system/platform.hpp"

namespace bvasp::core {

bool is_terminal(std::FILE* stream) { return ::isatty(::fileno(stream)) != 0; }

bool is_pipe(std::FILE* stream) {
    struct stat status {};
    return ::fstat(::fileno(stream), &status) == 0 && S_ISFIFO(status.st_mode);
}

bool is_blocked(std::FILE* stream) {
    pollfd request{::fileno(stream), POLLOUT, 0};
    return ::poll(&request, 1, 0) == 0;
}

std::size_t terminal_width(std::FILE* stream) {
    winsize size{};
    return ::ioctl(::fileno(stream), TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

bool replace_standard_input(std::string const& text) {
    Descriptor const copy = open_scratch_file();
    return copy && ::pwrite(copy.get(), text.data(), text.size(), 0) == std::ssize(text) &&
           ::dup2(copy.get(), STDIN_FILENO) >= 0;
}

}  // namespace bvasp::core
