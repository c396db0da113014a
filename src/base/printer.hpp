// Buffered text output, for files of millions of numbers.
#pragma once

#include <charconv>
#include <concepts>
#include <cstring>
#include <iosfwd>
#include <string_view>
#include <vector>

namespace bvasp::core {

/// The last text given reaches the stream only through flush(). It throws if the stream fails.
class Printer {
public:
    explicit Printer(std::ostream& out) : out_(out), buffer_(capacity) {}

    Printer& operator<<(std::string_view text) {
        if (text.size() > capacity - used_) return write_through(text);
        if (!text.empty()) std::memcpy(buffer_.data() + used_, text.data(), text.size());
        used_ += text.size();
        return *this;
    }
    Printer& operator<<(char letter) { return *this << std::string_view(&letter, 1); }
    template <std::integral Number>
    Printer& operator<<(Number number) {
        if (capacity - used_ < longest_number) write_through({});
        char* const start = buffer_.data() + used_;
        used_ += static_cast<std::size_t>(std::to_chars(start, start + longest_number, number).ptr - start);
        return *this;
    }
    void flush();

private:
    static constexpr std::size_t capacity = 1U << 16U;
    static constexpr std::size_t longest_number = 24;
    Printer& write_through(std::string_view text);

    std::ostream& out_;
    std::vector<char> buffer_;
    std::size_t used_ = 0;
};

}  // namespace bvasp::core
