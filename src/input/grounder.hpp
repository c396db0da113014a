// Running the grounder on program text.
#pragma once

#include "bvasp/options.hpp"
#include "input/file.hpp"

namespace bvasp::core {

struct GrounderOutput {
    std::unique_ptr<Source> text;  // Reading throws at its end if the grounder failed.
    bool incmode;
    IntegerTheory theory;  // Still automatic if there are no integers to interpret.
};

/// Thrown for a program whose Python script has a main function.
class HasMain : public Error {
public:
    HasMain(std::string const& text, std::optional<std::string> read)
        : Error(Kind::request, text), standard_input(std::move(read)) {}

    std::optional<std::string> standard_input;  // If it has been read.
};

/// `own_text` is added to the program.
GrounderOutput ground(std::vector<File> files, Input const& input, std::string const& own_text, Stop const& stop);
/// The same for a user who wants that output itself, in any format, and so also of a multi-shot program.
std::unique_ptr<Source> only_ground(Input const& input, Stop const& stop);

}  // namespace bvasp::core
