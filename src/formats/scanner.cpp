#include "formats/scanner.hpp"

#include <charconv>

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t chunk_size = 1U << 16U;
constexpr std::size_t longest_word = 40;
constexpr std::string_view white_space = " \t\r\n";

bool is_space(int byte) { return byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n'; }

}  // namespace

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(white_space)));
    return text.substr(0, text.find_last_not_of(white_space) + 1);
}

std::string Source::read_all() {
    std::string text;
    std::vector<char> buffer(chunk_size);
    while (std::size_t const count = read(buffer)) text.append(buffer.data(), count);
    return text;
}

std::size_t TextSource::read(std::span<char> buffer) {
    std::size_t const count = text_.copy(buffer.data(), buffer.size(), taken_);
    taken_ += count;
    return count;
}

Scanner::Scanner(Source& source, std::string name) : source_(source), name_(std::move(name)), buffer_(chunk_size) {}

bool Scanner::refill() {
    if (drained_) return false;
    at_ = buffer_.data();
    end_ = at_ + source_.read(buffer_);
    drained_ = at_ == end_;
    return !drained_;
}

char Scanner::take() {
    char const byte = *at_++;
    line_ += byte == '\n' || (byte == '\r' && peek() != '\n') ? 1 : 0;
    return byte;
}

int Scanner::next_visible() {
    while (is_space(peek())) take();
    return peek();
}

std::string Scanner::word() {
    next_visible();
    std::string text;
    while (text.size() < longest_word && peek() != end_of_input && !is_space(peek())) text += take();
    return text;
}

void Scanner::expect(std::string_view keyword) {
    std::string const found = word();
    if (found != keyword) unexpected(quoted_text(keyword), found);
}

std::int64_t Scanner::any_number(std::string_view what, std::int64_t least, std::int64_t most) {
    std::string const text = word();
    std::int64_t value = 0;
    auto const [stop, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (fault == std::errc::invalid_argument || stop != text.data() + text.size()) unexpected(what, text);
    if (fault != std::errc() || value < least || value > most || text.size() == longest_word) {
        unexpected(
            least == most ? fmt::format("{} ({})", what, least) : fmt::format("{} ({} to {})", what, least, most),
            text);
    }
    return value;
}

std::string Scanner::bytes(std::size_t count) {
    if (count > 0 && peek() != end_of_input) take();
    std::string text;
    while (text.size() < count) {
        if (peek() == end_of_input) unexpected(fmt::format("a text of {} bytes", count), "");
        text += take();
    }
    return text;
}

std::string Scanner::rest_of_line() {
    std::string text;
    while (peek() != end_of_input && peek() != '\n' && peek() != '\r') text += take();
    return std::string(trimmed(text));
}

std::string Scanner::term_on_line() {
    std::string text;
    bool quoted = false;
    bool escaped = false;
    while (peek() != end_of_input && peek() != '\n' && (quoted || peek() != '\r')) {
        text += take();
        if (text.back() == '"' && !escaped) quoted = !quoted;
        escaped = text.back() == '\\' && !escaped;
    }
    return std::string(trimmed(text));
}

void Scanner::fail(std::string_view message, Error::Kind kind) const {
    core::fail(kind, "{}:{}: {}", name_, line_, message);
}

void Scanner::unexpected(std::string_view what, std::string_view found) const {
    fail(fmt::format("expected {}, found {}", what,
                     found.empty() ? "the end of the input (was it cut short?)" : quoted_text(found)));
}

}  // namespace bvasp::core
