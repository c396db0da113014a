// From the user's files to ground programs.
#pragma once

#include <variant>

#include "bvasp/options.hpp"
#include "formats/ground_reader.hpp"
#include "input/grounding_watch.hpp"
#include "input/held_joins.hpp"
#include "input/incmode.hpp"

namespace bvasp::core {

/// Opens the input's files. They are one ground program, or else program text.
std::variant<File, ProgramText> open_input(Input const& input, Stop const& stop);

class StepReader {
public:
    /// Nothing is opened before the first step is read.
    explicit StepReader(Input input) : input_(std::move(input)) {}
    /// Grounds this text in the place of the input's files. Raising `stop` cancels.
    StepReader(Input input, ProgramText text, std::shared_ptr<GroundingWatch> watch, Stop const& stop)
        : input_(std::move(input)), text_(std::move(text)), stop_(&stop), watch_(std::move(watch)) {}
    /// Reads a ground program that is already open.
    explicit StepReader(File file);
    StepReader(StepReader const&) = delete;
    StepReader& operator=(StepReader const&) = delete;
    ~StepReader() { watch_->end_grounder(); }

    /// Before the first step: text for the grounder, beside the user's.
    void add_text(std::string text) { own_text_ = std::move(text); }
    /// Before the first step, which must go into an empty program: large constraints are to be rewritten. The program
    /// then has the same answer sets and costs, but further atoms.
    void hold_joins(Tuning tuning) { tuning_of_joins_ = std::move(tuning); }
    [[nodiscard]] HeldJoins::Places const& rewritten_joins() const { return rewritten_; }
    /// As GroundReader::read_into(). `verdict` is that of the step before, if the caller solves the steps.
    bool read_into(Program& program, std::optional<Verdict> verdict);
    /// Whether it is known that no step follows.
    [[nodiscard]] bool finished() const { return reader_ && reader_->finished(); }
    /// The one step that the program must have.
    std::shared_ptr<Program> only_step();
    void cancel() { stop_.raise(); }
    [[nodiscard]] std::shared_ptr<GroundingWatch> const& watch() const { return watch_; }

private:
    bool read_first_step(Program& program);
    void read_with_joins(ProgramText const& text, HeldJoins held, Program& program);
    void start_grounder(ProgramText text, Input input, HeldJoins* held);
    void start(std::shared_ptr<Source> source, std::string name);
    bool read_step(Program& program, std::optional<Verdict> verdict);
    void interpret_theory(Program& program);

    Input input_;
    std::optional<ProgramText> text_;
    std::optional<Tuning> tuning_of_joins_;
    HeldJoins::Places rewritten_;
    std::string own_text_;
    Stop stop_;
    std::shared_ptr<GroundingWatch> watch_ = std::make_shared<GroundingWatch>();
    std::shared_ptr<Profiler> profiler_;
    TheoryPlaces places_;  // Unless the reader has them, for a theory that is interpreted.
    std::shared_ptr<Source> source_;
    std::optional<Scanner> scanner_;
    std::unique_ptr<GroundReader> reader_;
    bool is_incmode_ = false;
    std::optional<Incmode> incmode_;
    std::size_t steps_ = 0;
    bool warned_of_theory_ = false;
};

}  // namespace bvasp::core
