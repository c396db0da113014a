// From the user's files to ground programs.
#pragma once

#include "bvasp/options.hpp"
#include "formats/ground_reader.hpp"
#include "input/file.hpp"
#include "input/incmode.hpp"

namespace bvasp::core {

class StepReader {
public:
    /// Nothing is opened before the first call of next().
    explicit StepReader(Input input) : input_(std::move(input)) {}
    /// Reads a ground program that is already open.
    explicit StepReader(File file);

    /// Before the first step: text for the grounder, beside the user's.
    void add_text(std::string text) { own_text_ = std::move(text); }
    /// As GroundReader::read_into(). `verdict` is that of the step before, if the caller solves the steps.
    bool read_into(Program& program, std::optional<Verdict> verdict);
    /// Whether it is known that no step follows.
    [[nodiscard]] bool finished() const { return reader_ && reader_->finished(); }
    /// The one step that the program must have.
    std::shared_ptr<Program> only_step();
    void cancel() { stop_.raise(); }

private:
    void open();
    void start(std::unique_ptr<Source> source, std::string name);

    Input input_;
    std::string own_text_;
    Stop stop_;
    std::unique_ptr<Source> source_;
    std::optional<Scanner> scanner_;
    std::unique_ptr<GroundReader> reader_;
    bool is_incmode_ = false;
    std::optional<Incmode> incmode_;
    std::size_t steps_ = 0;
    bool warned_of_theory_ = false;
};

}  // namespace bvasp::core
