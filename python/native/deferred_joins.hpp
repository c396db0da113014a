// Takes large constraints of the part `base` from clingo's grounder, as the bvasp command does.
//
// Text is added before anyone knows whether an observer will want the program as it is written. So each constraint
// that may grow only moves to a part of its own. When `base` is ground, that part is either ground with it, or else the
// constraint is instantiated afterwards, from the symbolic atoms. A second part shows the values of its ground terms.
#pragma once

#include "input/join_choice.hpp"
#include "native/ground_program.hpp"

namespace bvasp::python {

class DeferredJoins {
public:
    explicit DeferredJoins(core::Tuning tuning) : tuning_(std::move(tuning)) {}

    /// Reads text that starts in `base`. If it may `edit`, it moves its constraints.
    void add(core::ProgramText& text, bool edit);

    /// The parts to ground with `base`. Unless it `may_take` constraints, those are all of them.
    std::vector<std::string> parts_with_base(bool may_take);
    /// The parts to ground after that, and before instantiate().
    [[nodiscard]] std::vector<std::string> parts_for_values() const;
    /// Returns the parts that the grounder must ground after all. With `only_large`, those include each that needs no
    /// rewriting. The values are the program's outputs from `first_output` on.
    std::vector<std::string> instantiate(GroundProgram& program, std::size_t first_output, bool only_large);

private:
    struct Deferred {
        joins::JoinStatement statement;
        std::string place;
    };

    core::Tuning tuning_;
    core::Predicates predicates_;
    std::vector<Deferred> deferred_;
    std::vector<std::size_t> taken_;
};

}  // namespace bvasp::python
