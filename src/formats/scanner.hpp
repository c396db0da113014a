// Numbers and text from a stream of bytes, with errors that name the file and line.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "bvasp/error.hpp"

namespace bvasp::core {

class Source {
public:
    Source() = default;
    Source(Source const&) = delete;
    Source& operator=(Source const&) = delete;
    virtual ~Source() = default;
    /// Fills the start of the buffer and returns how many bytes that took: 0 only at the end.
    virtual std::size_t read(std::span<char> buffer) = 0;
    std::string read_all();
};

class TextSource final : public Source {
public:
    explicit TextSource(std::string text) : text_(std::move(text)) {}
    std::size_t read(std::span<char> buffer) override;

private:
    std::string text_;
    std::size_t taken_ = 0;
};

class Scanner {
public:
    static constexpr int end_of_input = -1;

    Scanner(Source& source, std::string name);

    /// Skips white space and reads an integer in the range. `what` names it in the error.
    std::int64_t number(std::string_view what, std::int64_t least, std::int64_t most) {
        // Nearly every number is short, and follows one blank or line break within the buffer.
        constexpr std::ptrdiff_t longest = 12;
        if (end_ - at_ > longest + 2 && (*at_ == ' ' || *at_ == '\n')) {
            bool const negative = at_[1] == '-';
            char const* const digits = at_ + (negative ? 2 : 1);
            char const* next = digits;
            std::int64_t value = 0;
            for (; next - digits < longest && *next >= '0' && *next <= '9'; ++next) value = 10 * value + (*next - '0');
            value = negative ? -value : value;
            if (next != digits && (*next == ' ' || *next == '\n') && value >= least && value <= most) {
                line_ += *at_ == '\n' ? 1 : 0;
                at_ = next;
                return value;
            }
        }
        return any_number(what, least, most);
    }

    /// Skips white space and reads up to the next. Only the start of a very long word is read.
    std::string word();
    void expect(std::string_view keyword);
    /// Skips one separator and reads exactly `count` bytes.
    std::string bytes(std::size_t count);
    /// Reads to the end of the line (LF, CRLF or CR), and drops the blanks around the text.
    std::string rest_of_line();
    /// The same, but a CR within a quoted string belongs to the text.
    std::string term_on_line();
    /// Skips white space and returns the next byte without reading it.
    int next_visible();

    [[noreturn]] void fail(std::string_view message, Error::Kind kind = Error::Kind::input) const;
    [[noreturn]] void unexpected(std::string_view what, std::string_view found) const;

private:
    int peek() { return at_ != end_ || refill() ? static_cast<unsigned char>(*at_) : end_of_input; }
    char take();
    bool refill();
    std::int64_t any_number(std::string_view what, std::int64_t least, std::int64_t most);

    Source& source_;
    std::string name_;
    std::vector<char> buffer_;
    char const* at_ = nullptr;
    char const* end_ = nullptr;
    bool drained_ = false;
    std::uint64_t line_ = 1;
};

/// The text without white space at either end.
std::string_view trimmed(std::string_view text);

}  // namespace bvasp::core
