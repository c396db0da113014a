#include "system/input_file.hpp"

#include <cerrno>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>

#include "base/fail.hpp"

namespace bvasp::core {

InputFile::InputFile(std::string const& path) : name_(path == "-" ? "stdin" : path) {
    bool const standard = path == "-";
    descriptor_ =
        Descriptor(standard ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (!descriptor_ || ::fstat(descriptor_.get(), &status) != 0) fail_system("cannot open " + name_);
    if (S_ISDIR(status.st_mode)) fail("{} is a folder, not a file", name_);
    can_be_reopened_ = !standard && S_ISREG(status.st_mode) && !path.starts_with("/dev/");
}

std::size_t InputFile::read(std::span<char> buffer, Stop const& stop) {
    for (;;) {
        stop.check();
        pollfd watched{descriptor_.get(), POLLIN, 0};
        if (::poll(&watched, 1, stop_check_milliseconds) <= 0) continue;
        ssize_t const count = ::read(descriptor_.get(), buffer.data(), buffer.size());
        if (count >= 0) return static_cast<std::size_t>(count);
        if (errno != EINTR && errno != EAGAIN) fail_system("cannot read " + name_);
    }
}

}  // namespace bvasp::core
