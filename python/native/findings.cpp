#include "native/findings.hpp"

#include <array>

#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "bvasp/bvasp.hpp"
#include "solver/findings_json.hpp"
#include "solver/options.hpp"

namespace bvasp::python {
namespace {

constexpr auto only_for_the_command = std::to_array<std::string_view>(
    {"models", "number",  "opt-mode", "opt-stop",   "best",        "enum-mode",     "project",
     "proof",  "minimal", "maximal",  "time-limit", "solve-limit", "memory-limit",  "plain-grounding",
     "count",  "shares",  "sample",   "diverse",    "start-from",  "fewest-changes"});

/// One explanation or profile, with the options of the bvasp command. Python runs it on a thread of its own.
class Inquiry {
public:
    explicit Inquiry(std::vector<nanobind::bytes> const& arguments) {
        std::vector<std::string> words;
        words.reserve(arguments.size());
        for (nanobind::bytes const& word : arguments) words.emplace_back(word.c_str(), word.size());
        app::BvaspSettings settings;
        app::Command const command = app::bvasp_command(settings);
        app::Arguments const given = app::scan(command, words);
        for (app::Arguments::Given const& one : given.options) {
            if (std::ranges::count(only_for_the_command, one.option->name) > 0)
                throw app::UsageError("--" + std::string(one.option->name) + " works only with the bvasp command");
        }
        app::settle_bvasp(settings, given);
        if (settings.explains) {
            explainer_.emplace(settings.basics.input, settings.solver, settings.why_not);
        } else {
            reader_.emplace(settings.basics.input);
        }
    }

    void run() try {
        if (explainer_) {
            explainer_->explain();
        } else {
            reader_->next();
        }
    } catch (Error const& error) {
        if (error.kind() != Error::Kind::interrupted) throw;
    }

    void cancel() { explainer_ ? explainer_->cancel() : reader_->cancel(); }

    /// As JSON, and as text.
    [[nodiscard]] std::pair<std::string, nanobind::bytes> findings() const {
        auto const both = [](auto const& found) {
            std::string const text = to_text(found);
            return std::pair(app::json_text(found), nanobind::bytes(text.data(), text.size()));
        };
        return explainer_ ? both(explainer_->so_far()) : both(reader_->profile());
    }

private:
    std::optional<Explainer> explainer_;
    std::optional<Reader> reader_;
};

}  // namespace

void bind_findings(nanobind::module_& module) {
    using Unlocked = nanobind::call_guard<nanobind::gil_scoped_release>;
    nanobind::class_<Inquiry>(module, "Inquiry")
        .def(nanobind::init<std::vector<nanobind::bytes> const&>())
        .def("run", &Inquiry::run, Unlocked())
        .def("cancel", &Inquiry::cancel)
        .def("findings", &Inquiry::findings);
}

}  // namespace bvasp::python
