#include "input/decoders.hpp"

#include <algorithm>
#include <cerrno>
#include <new>

#include <iconv.h>
#define ZLIB_CONST
#include <zlib.h>

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

class Unzip final : public Source {
public:
    Unzip(std::unique_ptr<Lookahead> bytes, std::string name) : bytes_(std::move(bytes)), name_(std::move(name)) {
        constexpr int gzip_header = 16;
        if (inflateInit2(&stream_, MAX_WBITS + gzip_header) != Z_OK) throw std::bad_alloc();
    }
    ~Unzip() override { inflateEnd(&stream_); }

    std::size_t read(std::span<char> buffer) override {
        stream_.next_out = reinterpret_cast<Bytef*>(buffer.data());
        stream_.avail_out = static_cast<uInt>(buffer.size());
        while (stream_.avail_out == buffer.size()) {
            std::string_view const input = bytes_->peek(1);
            if (input.empty() && between_members_) return 0;
            if (between_members_ && input[0] == '\0') {  // Tapes and block copies pad a file with zeros.
                bytes_->skip(std::min(input.find_first_not_of('\0'), input.size()));
                continue;
            }
            stream_.next_in = reinterpret_cast<Bytef const*>(input.data());
            stream_.avail_in = static_cast<uInt>(input.size());
            int const status = inflate(&stream_, Z_NO_FLUSH);
            if (status == Z_MEM_ERROR) throw std::bad_alloc();
            if (status != Z_OK && status != Z_STREAM_END) fail("{}: the gzip data is damaged or cut short", name_);
            bytes_->skip(input.size() - stream_.avail_in);
            between_members_ = status == Z_STREAM_END;
            if (between_members_) inflateReset(&stream_);
        }
        return buffer.size() - stream_.avail_out;
    }

private:
    std::unique_ptr<Lookahead> bytes_;
    std::string name_;
    z_stream stream_{};
    bool between_members_ = false;
};

class ToUtf8 final : public Source {
public:
    ToUtf8(std::unique_ptr<Lookahead> bytes, char const* encoding, std::string name)
        : bytes_(std::move(bytes)),
          encoding_(encoding),
          name_(std::move(name)),
          converter_(iconv_open("UTF-8", encoding)) {
        if (reinterpret_cast<std::intptr_t>(converter_) == -1) fail_system(name_ + ": cannot convert " + encoding);
    }
    ~ToUtf8() override { iconv_close(converter_); }

    std::size_t read(std::span<char> buffer) override {
        constexpr std::size_t longest_character = 4;
        std::string input(bytes_->peek(longest_character));
        if (input.empty()) return 0;
        char* from = input.data();
        char* to = buffer.data();
        std::size_t from_left = input.size();
        std::size_t to_left = buffer.size();
        iconv(converter_, &from, &from_left, &to, &to_left);  // A fault stops it, and then the next call does nothing.
        if (to == buffer.data()) fail("{}: byte {} is not valid {}", name_, offset_ + 1, encoding_);
        bytes_->skip(input.size() - from_left);
        offset_ += input.size() - from_left;
        return buffer.size() - to_left;
    }

private:
    std::unique_ptr<Lookahead> bytes_;
    char const* encoding_;
    std::string name_;
    iconv_t converter_;
    std::size_t offset_ = 0;
};

}  // namespace

std::unique_ptr<Source> unzip(std::unique_ptr<Lookahead> bytes, std::string name) {
    return std::make_unique<Unzip>(std::move(bytes), std::move(name));
}

std::unique_ptr<Source> to_utf8(std::unique_ptr<Lookahead> bytes, char const* encoding, std::string name) {
    return std::make_unique<ToUtf8>(std::move(bytes), encoding, std::move(name));
}

}  // namespace bvasp::core
