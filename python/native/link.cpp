#include "native/link.hpp"

#include <algorithm>

#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "base/fail.hpp"
#include "base/stop.hpp"

namespace bvasp::python {

namespace nb = nanobind;

Link::Link(nb::handle owner, std::vector<std::string> const& calls)
    : owner_(owner),
      propagates_(std::ranges::count(calls, "propagate") > 0),
      undoes_(std::ranges::count(calls, "undo") > 0),
      checks_(std::ranges::count(calls, "check") > 0),
      decides_(std::ranges::count(calls, "decide") > 0) {}

template <class... Arguments>
Literal Link::call(Context context, char const* name, Arguments const&... arguments) {
    nb::gil_scoped_acquire const lock;
    context_ = context;
    nb::object const result = owner_.attr(name)(arguments...);
    context_ = {};
    return result.is_none() ? 0 : nb::cast<Literal>(result);
}

void Link::init(Setup& setup) {
    setup.set_checks(Checks::total);
    call({&setup}, "init");
}

void Link::propagate(Control& control, std::vector<Literal> const& changes) {
    if (propagates_) call({nullptr, &control}, "propagate", changes);
}

void Link::undo(Assignment const& assignment, std::vector<Literal> const& changes) {
    if (undoes_) call({nullptr, nullptr, &assignment}, "undo", changes);
}

void Link::check(Control& control) {
    if (checks_) call({nullptr, &control}, "check");
}

Literal Link::decide(Assignment const& assignment, Literal fallback) {
    return decides_ ? call({nullptr, nullptr, &assignment}, "decide", fallback) : 0;
}

Propagator::Setup& Link::setup() const {
    if (context_.setup == nullptr) core::refuse("a PropagateInit can be used only during init()");
    return *context_.setup;
}

Propagator::Control& Link::control() const {
    if (context_.control == nullptr) core::refuse("this can be used only during a call of the propagator that gets it");
    return *context_.control;
}

Propagator::Watches& Link::watches() const {
    return context_.setup != nullptr ? static_cast<Watches&>(*context_.setup) : control();
}

// In init(), it shows what was added only after propagate(), since each look would be a step.
Propagator::Assignment const& Link::assignment() {
    if (context_.assignment == nullptr) context_.assignment = &watches().assignment();
    return *context_.assignment;
}

// In init(), an interrupt may stop the translation that the first look needs. init() must still run to its end, or its
// constraints would be lost, so it then sees no values and no conflict.
bool Link::has_assignment() {
    try {
        if (!context_.is_interrupted) assignment();
    } catch (core::Interrupted const&) {
        context_.is_interrupted = true;
    }
    return !context_.is_interrupted;
}

void Link::bind(nb::module_& module) {
    auto const is_unknown = [](Link& self, Literal literal) {
        return self.context_.setup != nullptr &&
               (!self.has_assignment() || std::abs(literal) > self.assignment().atoms());
    };
    auto const weighted = [](std::vector<std::pair<Literal, Weight>> const& pairs) {
        std::vector<WeightedLiteral> literals;
        literals.reserve(pairs.size());
        for (auto const& [literal, weight] : pairs) literals.push_back({literal, weight});
        return literals;
    };
    nb::class_<Link>(module, "Link")
        .def(nb::init<nb::handle, std::vector<std::string> const&>())
        .def("value",
             [=](Link& self, Literal literal) {
                 return is_unknown(self, literal) ? std::nullopt : self.assignment().value(literal);
             })
        .def("level",
             [=](Link& self, Literal literal) {
                 return is_unknown(self, literal) ? std::nullopt : self.assignment().level(literal);
             })
        .def("decision_level", [](Link& self) { return self.assignment().decision_level(); })
        .def("root_level", [](Link& self) { return self.assignment().root_level(); })
        .def("trail_size", [](Link& self) { return self.assignment().trail().size(); })
        .def("trail_at", [](Link& self, std::size_t place) { return self.assignment().trail().at(place); })
        .def("start_of", [](Link& self, std::size_t level) { return self.assignment().start_of(level); })
        .def("atoms", [](Link& self) { return self.assignment().atoms(); })
        .def("is_total", [](Link& self) { return self.assignment().is_total(); })
        .def("has_conflict", [](Link& self) { return self.has_assignment() && self.assignment().has_conflict(); })
        .def("watch", [](Link& self, Literal literal) { self.watches().watch(literal); })
        .def("unwatch", [](Link& self, Literal literal) { self.watches().unwatch(literal); })
        .def("watches", [](Link& self, Literal literal) { return self.watches().watches(literal); })
        .def("propagate",
             [](Link& self) {
                 self.context_.assignment = nullptr;
                 return (self.context_.setup != nullptr && !self.has_assignment()) || self.watches().propagate();
             })
        .def("add_clause",
             [](Link& self, std::vector<Literal> const& clause, bool tag, bool lock) {
                 return self.control().add_clause(clause, tag    ? Lifetime::query
                                                          : lock ? Lifetime::kept
                                                                 : Lifetime::learnt);
             })
        .def("add_passing_atom", [](Link& self) { return self.control().add_atom(); })
        .def("set_checks", [](Link& self, int checks) { self.setup().set_checks(static_cast<Checks>(checks)); })
        .def("set_undo_after_checks", [](Link& self, bool wanted) { self.setup().set_undo_after_checks(wanted); })
        .def("add_free_atom",
             [](Link& self) {
                 Atom const atom = self.setup().program().add_atom();
                 self.setup().program().add_choice({atom});
                 return atom;
             })
        .def("add_constraint",
             [](Link& self, std::vector<Literal> const& body) { self.setup().program().add_rule({}, body); })
        .def("add_sum",
             [=](Link& self, Weight bound, std::vector<std::pair<Literal, Weight>> const& body) {
                 Atom const atom = self.setup().program().add_atom();
                 self.setup().program().add_weight_rule({atom}, bound, weighted(body));
                 return atom;
             })
        .def("add_cost", [](Link& self, Literal literal, Weight weight, int priority) {
            self.setup().program().add_minimize(priority, {{literal, weight}});
        });
}

}  // namespace bvasp::python
