// Running the grounder on program text.
#pragma once

#include "bvasp/options.hpp"
#include "input/program_text.hpp"

namespace bvasp::core {

/// The output of a running grounder. Reading throws at its end if the grounder failed.
class Grounder : public Source {
public:
    /// As Process::cpu_seconds().
    [[nodiscard]] virtual double cpu_seconds() const = 0;
    /// Ends the process, if it has not ended. Nothing more can be read.
    virtual void end() = 0;

    bool incmode = false;
    IntegerTheory theory = IntegerTheory::automatic;  // It stays so if there are no integers to interpret.
    TheoryPlaces places;
};

/// Thrown for a program whose Python script has a main function.
class HasMain : public Error {
public:
    HasMain(std::string const& text, std::optional<std::string> read)
        : Error(Kind::request, text), standard_input(std::move(read)) {}

    std::optional<std::string> standard_input;  // If it has been read.
};

/// `own_text` is added to the program.
std::unique_ptr<Grounder> ground(ProgramText text, Input const& input, std::string const& own_text, Stop const& stop);
/// The same for a user who wants that output itself, in any format, and so also of a multi-shot program.
std::unique_ptr<Source> only_ground(Input const& input, Stop const& stop);

}  // namespace bvasp::core
