// bvasp::Program and bvasp::Reader.
#include "input/step_reader.hpp"
#include "session/access.hpp"

namespace bvasp {

std::string_view version() { return BVASP_VERSION; }

Program::Program() = default;

Program Program::read(Input const& input) { return core::Access::wrap(core::StepReader(input).only_step()); }

Program Program::read(std::istream& stream, std::string const& name) {
    return core::Access::wrap(core::StepReader(core::open_stream(stream, name)).only_step());
}

Reader::Reader(Input input) : steps_(std::make_unique<core::StepReader>(std::move(input))) {}

Reader::~Reader() = default;

std::optional<Program> Reader::next() {
    if (!steps_->read_into(core::Access::edit(read_), std::nullopt)) return std::nullopt;
    core::Access::edit(read_).merge_steps();
    return steps_->finished() ? std::exchange(read_, {}) : read_;
}

bool Reader::next(Solver& solver, Verdict verdict) {
    return steps_->read_into(core::Access::edit(solver.program()), verdict);
}

void Reader::cancel() { steps_->cancel(); }

GroundingProfile Reader::profile() const { return steps_->watch()->profile().value_or(GroundingProfile()); }

}  // namespace bvasp
