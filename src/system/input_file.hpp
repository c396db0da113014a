// Reading a file or a pipe in a way that a stop can interrupt.
#pragma once

#include <span>
#include <string>

#include "base/stop.hpp"
#include "system/descriptor.hpp"

namespace bvasp::core {

class InputFile {
public:
    /// The path "-" is the standard input. Refuses a folder.
    explicit InputFile(std::string const& path);

    /// For messages.
    [[nodiscard]] std::string const& name() const { return name_; }
    /// Whether a child that opens the same path reads the same bytes.
    [[nodiscard]] bool can_be_reopened() const { return can_be_reopened_; }
    /// Returns the number of bytes, 0 at the end. Throws Interrupted on a stop.
    std::size_t read(std::span<char> buffer, Stop const& stop);

private:
    std::string name_;
    Descriptor descriptor_;
    bool can_be_reopened_ = false;
};

}  // namespace bvasp::core
