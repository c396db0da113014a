#include "base/printer.hpp"

#include <algorithm>
#include <cerrno>
#include <ostream>

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

void require_good(std::ostream const& out) {
    if (out) return;
    if (errno != 0) fail_system("cannot write the output");
    fail(Error::Kind::system, "cannot write the output");
}

}  // namespace

Printer& Printer::write_through(std::string_view text) {
    errno = 0;
    out_.write(buffer_.data(), static_cast<std::streamsize>(used_));
    std::size_t const direct = text.size() - std::min(text.size(), capacity);
    out_.write(text.data(), static_cast<std::streamsize>(direct));
    used_ = text.copy(buffer_.data(), capacity, direct);
    require_good(out_);
    return *this;
}

void Printer::flush() {
    write_through({});
    require_good(out_.flush());
}

}  // namespace bvasp::core
