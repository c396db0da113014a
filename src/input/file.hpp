// The one place that opens input, and undoes the ways in which files get saved.
#pragma once

#include <iosfwd>
#include <memory>

#include "base/stop.hpp"
#include "formats/scanner.hpp"

namespace bvasp::core {

/// A source whose first bytes can be looked at before they are read.
class Lookahead final : public Source {
public:
    explicit Lookahead(std::unique_ptr<Source> source) : source_(std::move(source)) {}

    /// At least `count` unread bytes, if the source has that many.
    std::string_view peek(std::size_t count);
    void skip(std::size_t count) { ahead_.erase(0, count); }
    std::size_t read(std::span<char> buffer) override;

private:
    std::unique_ptr<Source> source_;
    std::string ahead_;
    bool drained_ = false;
};

struct File {
    std::string path;  // "-" for standard input.
    std::string name;  // For messages.
    /// Unzipped, in UTF-8 if it was UTF-16, and without a byte-order mark.
    std::unique_ptr<Lookahead> text;
    /// Whether another program that opens the path would read the same bytes.
    bool plain = false;
};

File open_file(std::string const& path, Stop const& stop);
File open_stream(std::istream& stream, std::string const& name);

}  // namespace bvasp::core
