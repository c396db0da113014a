// From the user's files to ground programs.
#pragma once

#include "bvasp/options.hpp"
#include "formats/ground_reader.hpp"
#include "input/file.hpp"

namespace bvasp::core {

class StepReader {
public:
    /// Nothing is opened before the first call of next().
    explicit StepReader(Input input) : input_(std::move(input)) {}
    /// Reads a ground program that is already open.
    explicit StepReader(File file);

    /// As GroundReader::next().
    std::shared_ptr<Program> next();
    /// The one step that the program must have.
    std::shared_ptr<Program> only_step();
    void cancel() { stop_.raise(); }

private:
    void open();
    void start(std::unique_ptr<Source> source, std::string name);

    Input input_;
    Stop stop_;
    std::unique_ptr<Source> source_;
    std::optional<Scanner> scanner_;
    std::unique_ptr<GroundReader> reader_;
    bool warned_of_theory_ = false;
};

}  // namespace bvasp::core
