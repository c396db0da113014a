#include "base/fail.hpp"

#include <cerrno>
#include <system_error>

namespace bvasp::core {

void fail_system(std::string_view what) {
    fail(Error::Kind::system, "{}: {}", what, std::generic_category().message(errno));
}

std::string quoted_text(std::string_view text) {
    std::string quoted = "\"";
    for (char const letter : text) {
        auto const byte = static_cast<unsigned char>(letter);
        if (byte < ' ' || byte == 0x7F) {
            quoted += fmt::format("\\x{:02X}", byte);
            continue;
        }
        if (letter == '"' || letter == '\\') quoted += '\\';
        quoted += letter;
    }
    return quoted + '"';
}

}  // namespace bvasp::core
