// A propagator that is written in Python. It is also that side's one handle on the solver, valid during a call.
#pragma once

#include <nanobind/nanobind.h>

#include "bvasp/bvasp.hpp"

namespace bvasp::python {

class Link final : public Propagator {
public:
    /// The owner has init(), and those of propagate(changes), undo(changes), check() and decide(fallback) that are
    /// named. They must not raise. It must outlive each query.
    Link(nanobind::handle owner, std::vector<std::string> const& calls);

    void init(Setup& setup) override;
    void propagate(Control& control, std::vector<Literal> const& changes) override;
    void undo(Assignment const& assignment, std::vector<Literal> const& changes) override;
    void check(Control& control) override;
    Literal decide(Assignment const& assignment, Literal fallback) override;

    static void bind(nanobind::module_& module);

private:
    struct Context {
        Setup* setup = nullptr;
        Control* control = nullptr;
        Assignment const* assignment = nullptr;
        bool is_interrupted = false;
    };

    template <class... Arguments>
    Literal call(Context context, char const* name, Arguments const&... arguments);
    Setup& setup() const;
    Control& control() const;
    Watches& watches() const;
    Assignment const& assignment();
    bool has_assignment();

    nanobind::handle owner_;
    bool propagates_;
    bool undoes_;
    bool checks_;
    bool decides_;
    Context context_;
};

}  // namespace bvasp::python
