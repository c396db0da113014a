#include "input/file.hpp"

#include <array>
#include <istream>

#include "base/fail.hpp"
#include "input/decoders.hpp"
#include "system/input_file.hpp"

namespace bvasp::core {
namespace {

class FileSource final : public Source {
public:
    FileSource(InputFile file, Stop const& stop) : file_(std::move(file)), stop_(stop) {}

    std::size_t read(std::span<char> buffer) override { return file_.read(buffer, stop_); }

private:
    InputFile file_;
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
    InputFile input(path);
    File file{path, input.name(), nullptr, input.can_be_reopened()};
    return decode(std::move(file), std::make_unique<FileSource>(std::move(input), stop));
}

File open_stream(std::istream& stream, std::string const& name) {
    return decode({name, name, nullptr, false}, std::make_unique<StreamSource>(stream, name));
}

}  // namespace bvasp::core
