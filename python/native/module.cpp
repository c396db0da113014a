// bvasp._native: what bvasp.clingo needs in C++. Settings arrive as the options of our commands.
#include <bit>
#include <sstream>

#include <nanobind/nanobind.h>
#include <nanobind/stl/function.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/set.h>
#include <nanobind/stl/shared_ptr.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "input/integer_text.hpp"
#include "lp2bv/options.hpp"
#include "native/deferred_joins.hpp"
#include "native/findings.hpp"
#include "native/link.hpp"
#include "native/run.hpp"
#include "native/symbol_output.hpp"
#include "native/text.hpp"
#include "session/tuning_of_joins.hpp"
#include "solver/environment_options.hpp"
#include "solver/report.hpp"

namespace bvasp::python {
namespace {

namespace nb = nanobind;
using Words = std::vector<std::string>;

app::BvaspSettings settings_of(Words const& words) {
    app::BvaspSettings settings;
    app::Command const command = app::bvasp_command(settings);
    app::settle_bvasp(settings, app::scan(command, words));
    return settings;
}

// The words are for clingo, and may hold an application's options. So each is looked up alone, and some are not found.
Words options_from_environment(Words const& explicit_words) {
    app::BvaspSettings settings;
    app::Command const command = app::bvasp_command(settings);
    app::Arguments known;
    for (std::size_t i = 0; i < explicit_words.size(); ++i) {
        try {
            app::Arguments const found = app::scan(command, {explicit_words[i], "value"});
            if (found.options.empty()) known.operands.push_back(explicit_words[i]);
            std::ranges::copy(found.options, std::back_inserter(known.options));
            if (found.operands.empty()) ++i;  // The next word is its value.
        } catch (app::UsageError const&) {    // NOLINT(bugprone-empty-catch): clingo judges the word
        }
    }
    Words words;
    std::ranges::transform(app::options_from_environment(command, known), std::back_inserter(words), app::as_word);
    return words;
}

/// The solver behind one of clingo's controls.
struct Core {
    explicit Core(std::uintptr_t control)
        : program(std::make_shared<GroundProgram>(std::bit_cast<clingo_control_t*>(control), solver)) {}

    core::Session& session() { return core::Access::session(solver); }

    Solver solver{Program()};
    std::shared_ptr<GroundProgram> program;
};

/// A run that lets go of Python's lock when it ends, since its thread may be waiting for that.
struct Search {
    explicit Search(std::unique_ptr<Run> own) : run(std::move(own)) {}
    Search(Search const&) = delete;
    Search& operator=(Search const&) = delete;
    ~Search() {
        nb::gil_scoped_release const unlocked;
        run.reset();
    }

    /// A negative time is no limit. Raises what a handler of a signal raises.
    [[nodiscard]] bool wait(double seconds) const {
        constexpr double between_signals = 0.02;
        for (;;) {
            double const turn = seconds < 0 ? between_signals : std::min(seconds, between_signals);
            {
                nb::gil_scoped_release const unlocked;
                if (run->wait(std::chrono::duration<double>(turn))) return true;
            }
            if (PyErr_CheckSignals() != 0) throw nb::python_error();
            if (seconds >= 0 && (seconds -= turn) <= 0) return false;
        }
    }

    std::unique_ptr<Run> run;
};

/// What the bvasp command would print.
struct Printer {
    explicit Printer(Words const& words) : settings(settings_of(words)) {}

    app::BvaspSettings settings;
    app::Report report{settings};
};

std::string exported(Core& self, Words const& words, bool supported_models) {
    app::Lp2bvSettings settings;
    app::Command const command = app::lp2bv_command(settings);
    app::Arguments const arguments = app::scan(command, words);
    for (auto const& given : arguments.options) app::apply(given);
    if (!arguments.operands.empty() || !settings.output.empty() || !settings.decode.empty())
        throw app::UsageError("an export takes no files, and neither --output nor --decode");
    settings.translation.strong = settings.basics.strong;
    std::ostringstream text;
    Program program = self.program->with_names();
    core::Access::edit(program).supported_models = supported_models;
    write(program, settings.translation, text);
    return std::move(text).str();
}

/// Conflicts, decisions and restarts.
std::tuple<std::uint64_t, std::uint64_t, std::uint64_t> counts(Core& self) {
    Progress const progress = self.solver.progress();
    std::uint64_t decisions = 0;
    std::uint64_t restarts = 0;
    for (Phase const& phase : progress.phases) {
        for (auto const& [name, size] : phase.sizes) {
            decisions += name == "decisions" ? size : 0;
            restarts += name == "restarts" ? size : 0;
        }
    }
    return {progress.conflicts, decisions, restarts};
}

/// Whether one of our literals is true by the value of an external.
bool is_assigned(Core& self, Literal literal) {
    auto const& externals = self.program->program().externals;
    auto const external = externals.find(core::Literal::from_int(literal).id());
    return external != externals.end() &&
           external->second == (literal > 0 ? External::assigned_true : External::assigned_false);
}

/// For each priority, the sum of its negative weights.
Costs least_costs(Core& self) {
    Costs least;
    for (auto const& [priority, level] : self.program->program().objective.levels()) {
        Weight& sum = least.emplace_back(0);
        for (auto const [literal, weight] : level.costs) sum += std::min<Weight>(weight, 0);
    }
    return least;
}

void bind_core(nb::module_& module) {
    nb::class_<app::BvaspSettings>(module, "Settings")
        .def("__init__",
             [](app::BvaspSettings* self, Words const& words) { new (self) app::BvaspSettings(settings_of(words)); })
        .def_prop_ro("threads", [](app::BvaspSettings const& self) { return self.solver.threads; });
    nb::class_<Core>(module, "Core")
        .def(nb::init<std::uintptr_t>())
        .def("observe", [](Core& self, bool replace) { self.program->observe(replace); })
        .def("configured",
             [](Core& self, Words keys) {
                 for (std::string& key : keys) key = configured(self.program->control(), key);
                 return keys;
             })
        .def("configure",
             [](Core& self, app::BvaspSettings const& settings) { self.session().configure(settings.solver); })
        .def(
            "add_propagator", [](Core& self, Link& link) { self.solver.add_propagator(link); }, nb::keep_alive<1, 2>())
        .def("find", [](Core& self, clingo_literal_t literal) { return self.program->find(literal); })
        .def("literal_of",
             [](Core& self, clingo_symbol_t symbol) { return literal_of(self.program->control(), symbol); })
        .def("is_fact", [](Core& self, clingo_literal_t literal) { return self.program->is_fact(literal); })
        .def("cancel", [](Core& self) { self.solver.cancel(); })
        .def("counts", counts)
        .def("is_assigned", is_assigned)
        .def("least_costs", least_costs)
        .def("statement_counts", [](Core& self) { return self.program->statement_counts().by_name(); })
        .def("ignore_assumptions", [](Core& self, bool ignore) { self.program->ignore_assumptions(ignore); })
        .def("expect_integers", [](Core& self) { self.program->expect_integers(); })
        .def("keep_places",
             [](Core& self, Text const& text) { self.program->keep_places(text.program.theory_places()); })
        .def("take_integers",
             [](Core& self, Words const& words) {
                 return self.program->take_integers(settings_of(words).basics.input.integers);
             })
        .def("note_grounding", [](Core& self) { self.program->note_grounding(); })
        .def("remove_costs", [](Core& self) { self.program->remove_costs(); })
        .def("remove_projection", [](Core& self) { self.program->remove_projection(); })
        .def("drop_assumptions", [](Core& self) { self.program->drop_assumptions(); })
        .def("show_only",
             [](Core& self, std::set<std::string> const& signatures) { self.program->show_only(signatures); })
        .def("has_empty_constraint", [](Core& self) { return self.program->has_empty_constraint(); })
        .def("outputs", [](Core& self) { return self.program->program().outputs.size(); })
        .def("shown_atoms", [](Core& self) { return self.program->shown_atoms(); })
        .def("assumes",
             [](Core& self) {
                 return !self.program->program().externals.empty() || !self.program->program().assumptions.empty();
             })
        .def("progress", [](Core& self) { return self.solver.progress(); })
        .def("export", exported);
}

void bind_joins(nb::module_& module) {
    nb::class_<DeferredJoins>(module, "DeferredJoins")
        .def(
            "add", [](DeferredJoins& self, Text& text, bool edit) { self.add(text.program, edit); }, nb::arg("text"),
            nb::arg("edit"))
        .def("parts_with_base", &DeferredJoins::parts_with_base)
        .def("parts_for_values", &DeferredJoins::parts_for_values)
        .def(
            "instantiate",
            [](DeferredJoins& self, Core& core, std::size_t first_output, bool only_large) {
                return self.instantiate(*core.program, first_output, only_large);
            },
            nb::arg("core"), nb::arg("first_output"), nb::arg("only_large"), nb::call_guard<nb::gil_scoped_release>());
    module.def("deferred_joins", [](Words const& words) -> std::optional<DeferredJoins> {
        if (words.empty()) return DeferredJoins(core::Tuning());
        app::BvaspSettings const settings = settings_of(words);
        auto tuning = settings.grounds_plainly() ? std::nullopt : core::tuning_of_joins(settings.solver);
        return tuning ? std::optional(DeferredJoins(std::move(*tuning))) : std::nullopt;
    });
}

void bind_search(nb::module_& module) {
    nb::class_<Snapshot>(module, "Snapshot")
        .def_ro("number", &Snapshot::number)
        .def_ro("costs", &Snapshot::costs)
        .def_ro("priorities", &Snapshot::priorities)
        .def_ro("optimal", &Snapshot::optimal)
        .def_prop_ro("reasoning", [](Snapshot const& self) { return static_cast<int>(self.reasoning); })
        .def_ro("consequences", &Snapshot::consequences)
        .def_prop_ro("values", [](Snapshot const& self) { return self.assignment.values; })
        .def_prop_ro("value_atoms", [](Snapshot const& self) { return self.assignment.as_atoms(); })
        .def_ro("hidden_values", &Snapshot::hidden_values)
        .def("is_true", &Snapshot::is_true)
        .def("contains", &Snapshot::contains)
        .def("is_reasoned_about", &Snapshot::is_reasoned_about)
        .def("symbols", &Snapshot::symbols);
    nb::class_<Result>(module, "Result")
        .def_prop_ro("verdict", [](Result const& self) { return static_cast<int>(self.verdict); })
        .def_ro("exhausted", &Result::exhausted)
        .def_ro("optimum", &Result::optimum)
        .def_ro("count", &Result::count)
        .def_ro("count_is_exact", &Result::count_is_exact)
        .def("shares",
             [](Result const& self) {
                 std::vector<std::pair<clingo_symbol_t, std::string>> shares;
                 shares.reserve(self.shares.size());
                 for (auto const& [text, count] : self.shares)
                     shares.emplace_back(SymbolOutput::from_text(text).symbol, count);
                 return shares;
             })
        .def_ro("conflict", &Result::conflict);
    nb::class_<Phase>(module, "Phase").def_ro("sizes", &Phase::sizes);
    nb::class_<Progress>(module, "Progress")
        .def_ro("phases", &Progress::phases)
        .def_ro("conflicts", &Progress::conflicts)
        .def_ro("lower", &Progress::lower);
    auto const start = [](Search* self, Core& core, app::BvaspSettings settings, std::vector<Literal> assumptions,
                          std::optional<std::vector<Literal>> minimal, std::vector<Literal> kept,
                          std::vector<std::pair<std::string, Weight>> kept_values, bool last, bool pauses_at_models,
                          bool pauses_at_bounds, bool is_interrupted) {
        settings.query.assumptions = std::move(assumptions);
        settings.query.minimal = std::move(minimal);
        settings.query.start = std::move(kept);
        settings.query.start_values = std::move(kept_values);
        settings.query.last = last;
        Run::Mode const mode{.pauses_at_models = pauses_at_models,
                             .pauses_at_bounds = pauses_at_bounds,
                             .is_interrupted = is_interrupted};
        new (self) Search(std::make_unique<Run>(core.session(), core.program, std::move(settings), mode));
    };
    nb::class_<Search>(module, "Search")
        .def("__init__", start, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), nb::arg(),
             nb::arg("last"), nb::arg("pauses_at_models"), nb::arg("pauses_at_bounds"), nb::arg("is_interrupted"),
             nb::keep_alive<1, 2>())
        .def("wait", &Search::wait)
        .def("is_over", [](Search& self) { return self.run->is_over(); })
        .def("is_at_model", [](Search& self) { return self.run->is_at_model(); })
        .def("latest", [](Search& self) { return self.run->latest(); })
        .def("add_clause", [](Search& self, std::vector<Literal> const& clause) { self.run->add_clause(clause); })
        .def("resume", [](Search& self, bool go_on) { self.run->resume(go_on); })
        .def("bound", [](Search& self) { return self.run->bound(); })
        .def("pass_bound", [](Search& self) { self.run->pass_bound(); })
        .def("cancel", [](Search& self) { self.run->cancel(); })
        .def(
            "stop", [](Search& self) { self.run->stop(); }, nb::call_guard<nb::gil_scoped_release>())
        .def("model_times", [](Search& self) { return self.run->model_times; })
        .def("result", [](Search& self) { return self.run->result(); })
        .def("interrupted", [](Search& self) { return self.run->interrupted; })
        .def("models", [](Search& self) { return std::pair(self.run->models, self.run->optimal_models); });
}

void bind_printer(nb::module_& module) {
    nb::class_<Printer>(module, "Printer")
        .def(nb::init<Words const&>())
        .def_prop_ro("time_limit", [](Printer const& self) { return self.settings.time_limit; })
        .def_prop_ro("is_text",
                     [](Printer const& self) { return self.settings.style.format <= app::Style::Format::competition; })
        .def("begin",
             [](Printer& self, Words const& files, bool prints) {
                 self.settings.basics.input.files = files;
                 self.report.begin(prints);
             })
        .def("begin_step",
             [](Printer& self, app::BvaspSettings const& settings) {
                 self.settings.query = settings.query;
                 self.settings.solver = settings.solver;
                 self.report.begin_step();
             })
        .def("add",
             [](Printer& self, Snapshot const& model, std::function<Words()> const& shown, bool with_values) {
                 Words words;
                 self.report.add({model.costs, model.optimal, model.consequences,
                                  [&] {
                                      words = shown();
                                      if (self.settings.style.hide_auxiliary)
                                          std::erase_if(words,
                                                        [](std::string const& word) { return word.starts_with('_'); });
                                      return std::vector<std::string_view>(words.begin(), words.end());
                                  },
                                  [&] { return with_values ? model.assignment : app::Assignment(); }});
             })
        .def("end_step", [](Printer& self, Result const& result,
                            Progress const& progress) { self.report.end_step(result, progress); })
        .def("retract", [](Printer& self) { self.report.retract(); })
        .def("end", [](Printer& self, int ending) {
            return self.report.end(static_cast<app::Summary::Ending>(ending), std::nullopt);
        });
}

}  // namespace
}  // namespace bvasp::python

NB_MODULE(_native, module) {  // NOLINT
    using namespace bvasp::python;
    nanobind::set_leak_warnings(false);
    module.def("text_of", text_of);
    module.def("options_from_environment", options_from_environment);
    module.attr("integer_theory") = std::string(bvasp::core::integer_theory);
    Text::bind(module);
    bind_findings(module);
    Link::bind(module);
    bind_search(module);
    bind_core(module);
    bind_joins(module);
    bind_printer(module);
}
