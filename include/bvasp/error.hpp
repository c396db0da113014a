#pragma once

#include <stdexcept>
#include <string>

namespace bvasp {

/// The text names the cause and the place.
class Error : public std::runtime_error {
public:
    /// Later releases may add kinds.
    enum class Kind {
        input,         ///< A program or a reply is faulty, or beyond a limit.
        request,       ///< Options or arguments make no sense, or ask for what is not supported.
        redefinition,  ///< A rule for an atom of an earlier step. Nothing has changed.
        system,        ///< A file or a child process has failed.
        interrupted,
        internal,  ///< A fault in bvasp itself.
    };

    using std::runtime_error::runtime_error;
    Error(Kind kind, std::string const& text) : std::runtime_error(text), kind_(kind) {}

    [[nodiscard]] Kind kind() const { return kind_; }

private:
    Kind kind_ = Kind::input;
};

}  // namespace bvasp
