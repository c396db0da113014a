// The way from the public classes to what they hold, for the library itself and for our programs.
#pragma once

#include "bvasp/bvasp.hpp"

namespace bvasp::core {

struct Access {
    static bvasp::Program wrap(std::shared_ptr<Program> data) {
        bvasp::Program program;
        program.data_ = std::move(data);
        return program;
    }
    static std::shared_ptr<Program const> data(Builder const& program) { return program.data_; }
    static Program& edit(Builder& program) { return program.edit(); }
    static Model model(Answer const& answer) { return Model(answer); }
    static Answer const& answer(Model const& model) { return *model.answer_; }
    static Session& session(Solver& solver) { return *solver.session_; }
    static StepReader& steps(Reader& reader) { return *reader.steps_; }
};

}  // namespace bvasp::core
