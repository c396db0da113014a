// From the loops of a program to the propagators of the direct engine.
#pragma once

#include "direct/acyclicity.hpp"
#include "direct/core.hpp"
#include "direct/source_pointers.hpp"
#include "sat/blaster.hpp"
#include "translate/completion.hpp"

namespace bvasp::core {

/// As for #edge. An atom with one internal rule needs all its premises unless it has external support, so the atoms
/// that lack such support must form no cycle. That is stronger than source pointers if atoms are bound to be true.
bool only_forbids_cycles(Completion const& completion, Component component);

/// In a head cycle, a disjunction may derive all its head atoms of the component at once. So what the propagator
/// finds there is unfounded, but only the test for minimality can tell that nothing else is.
class NativeLoops {
public:
    NativeLoops(Completion& completion, Blaster& blaster, Core& core)
        : completion_(completion), structure_(completion.structure()), blaster_(blaster), core_(core) {}

    /// For the components that are new: gives each body a literal, and adds the support clauses that the completion
    /// leaves out.
    void catch_up(Stop const& stop);

private:
    void lay_out(Component component, std::vector<Term>& bodies, Stop const& stop);
    void add_support_clauses(Component component);
    void add_acyclicity(Component component);

    Completion& completion_;
    Structure const& structure_;
    Blaster& blaster_;
    Core& core_;
    std::size_t components_ = 0;
    SourcePointers* sources_ = nullptr;
    Acyclicity* acyclicity_ = nullptr;
};

}  // namespace bvasp::core
