#include "input/file.hpp"

#include <array>
#include <cerrno>
#include <istream>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>

#include "base/descriptor.hpp"
#include "base/fail.hpp"
#include "input/decoders.hpp"

namespace bvasp::core {
namespace {

class DescriptorSource final : public Source {
public:
    DescriptorSource(Descriptor descriptor, std::string name, Stop const& stop)
        : descriptor_(std::move(descriptor)), name_(std::move(name)), stop_(stop) {}

    std::size_t read(std::span<char> buffer) override {
        for (;;) {
            stop_.check();
            pollfd watched{descriptor_.get(), POLLIN, 0};
            if (::poll(&watched, 1, stop_check_milliseconds) <= 0) continue;
            ssize_t const count = ::read(descriptor_.get(), buffer.data(), buffer.size());
            if (count >= 0) return static_cast<std::size_t>(count);
            if (errno != EINTR && errno != EAGAIN) fail_system("cannot read " + name_);
        }
    }

private:
    Descriptor descriptor_;
    std::string name_;
    Stop const& stop_;
};

class StreamSource final : public Source {
public:
    StreamSource(std::istream& stream, std::string name) : stream_(stream), name_(std::move(name)) {
        if (!stream_) fail(Error::Kind::system, "cannot read {}", name_);
    }

    std::size_t read(std::span<char> buffer) override {
        stream_.read(buffer.data(), static_cast<std::streamsize>(buffer.size()));
        if (stream_.bad()) fail(Error::Kind::system, "cannot read {}", name_);
        return static_cast<std::size_t>(stream_.gcount());
    }

private:
    std::istream& stream_;
    std::string name_;
};

// The name of the wide encoding that the first bytes show, by a byte-order mark or by their zeros.
char const* wide_encoding(std::string_view start) {
    using namespace std::string_view_literals;
    if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
    if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
    if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
    if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
    if (start.size() < 4) return nullptr;
    if (start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) return "UTF-16LE";
    if (start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0) return "UTF-16BE";
    return nullptr;
}

File decode(File file, std::unique_ptr<Source> bytes) {
    auto const wrap = [&](std::unique_ptr<Source> source) {
        file.text = std::make_unique<Lookahead>(std::move(source));
        file.plain = false;
    };
    file.text = std::make_unique<Lookahead>(std::move(bytes));
    if (file.text->peek(2).starts_with("\x1F\x8B")) wrap(unzip(std::move(file.text), file.name));
    if (char const* encoding = wide_encoding(file.text->peek(4)))
        wrap(to_utf8(std::move(file.text), encoding, file.name));
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    while (file.text->peek(byte_order_mark.size()).starts_with(byte_order_mark)) {
        file.text->skip(byte_order_mark.size());
        file.plain = false;
    }
    return file;
}

}  // namespace

std::string_view Lookahead::peek(std::size_t count) {
    std::array<char, 4096> buffer{};
    while (ahead_.size() < count && !drained_) {
        std::size_t const more = source_->read(buffer);
        ahead_.append(buffer.data(), more);
        drained_ = more == 0;
    }
    return ahead_;
}

std::size_t Lookahead::read(std::span<char> buffer) {
    if (ahead_.empty()) return drained_ ? 0 : source_->read(buffer);
    std::size_t const count = ahead_.copy(buffer.data(), buffer.size());
    skip(count);
    return count;
}

File open_file(std::string const& path, Stop const& stop) {
    bool const standard = path == "-";
    std::string const name = standard ? "stdin" : path;
    Descriptor descriptor(standard ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3)
                                   : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (!descriptor || ::fstat(descriptor.get(), &status) != 0) fail_system("cannot open " + name);
    if (S_ISDIR(status.st_mode)) fail("{} is a folder, not a file", name);
    bool const plain = !standard && S_ISREG(status.st_mode) && !path.starts_with("/dev/");
    return decode({path, name, nullptr, plain}, std::make_unique<DescriptorSource>(std::move(descriptor), name, stop));
}

File open_stream(std::istream& stream, std::string const& name) {
    return decode({name, name, nullptr, false}, std::make_unique<StreamSource>(stream, name));
}

}  // namespace bvasp::core
