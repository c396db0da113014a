#pragma once

#include <stdexcept>

namespace bvasp {

/// Bad input, an unsupported request, or a failure of a file or child process. The text names the cause and place.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace bvasp
