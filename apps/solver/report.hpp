// Everything that a run prints: answer sets, the summary, messages, and the live line.
#pragma once

#include <chrono>

#include "bvasp/bvasp.hpp"
#include "input/grounding_watch.hpp"
#include "solver/layout.hpp"

namespace bvasp::app {

/// An answer set, as in bvasp::Model.
struct Found {
    Costs const& costs;
    bool optimal;
    std::pair<std::size_t, std::size_t> consequences;
    std::function<std::vector<std::string_view>()> shown;
    std::function<Assignment()> assignment;
};

/// One thread at a time may use it.
class Report {
public:
    /// The watch tells of the grounder: its progress, its time and its profile.
    explicit Report(BvaspSettings const& settings,
                    std::shared_ptr<core::GroundingWatch const> watch = std::make_shared<core::GroundingWatch>());

    /// Unless it `prints`, another process has printed the beginning.
    void begin(bool prints = true);
    /// The query of the settings may have changed since the last.
    void begin_step();
    void add(Found const& model);
    void end_step(Result const& result, Progress const& progress);
    /// From now on the summary has an explanation, which this gives as far as it has got.
    void expect_explanation(std::function<Explanation()> so_far) { explanation_ = std::move(so_far); }
    /// After end_step(): the search for the explanation has begun.
    void begin_explaining();
    /// Prints that explanation as it stands, if its search has taken long. Call it often.
    void show_explanation_if_due();
    /// Prints the profile, if there is one. Call it when no step is left to ground.
    void show_profile();
    /// Prints what was held back, and the summary. `running` is the progress of a step that was cut off.
    /// Returns the exit code.
    int end(Summary::Ending ending, std::optional<Progress> const& running);
    /// Takes back the verdict, before end(): the run has failed.
    void retract();
    /// Before end(): the run was cut off, so all that stands is whether its last step has an answer set.
    void leave_open();
    /// No further step follows, so the verdict stands even if a signal comes now.
    void note_last_step() { has_all_steps_ = true; }

    /// Text for standard error, as it is.
    void tell(std::string_view text);
    /// Draws the live line, if the run has been going for a while and standard error is a terminal.
    void show_progress(std::optional<Progress> const& running);
    void hide_progress();

private:
    /// A witness that is printed later, and so has its own copy of the atoms.
    struct Held {
        std::optional<Witness> witness;
        std::vector<std::string> atoms;
        void hold(std::optional<Witness> next);
    };

    [[nodiscard]] double seconds() const;
    void emit(std::string const& text);
    void warn_of_limit(Found const& model);
    void explain_consequences(Found const& model);
    void show(Witness witness);
    void release(Held& held);
    void add_progress(Progress const& progress);
    void suggest_options();

    BvaspSettings const& settings_;
    Style const& style_;
    std::unique_ptr<Layout> layout_;
    std::shared_ptr<core::GroundingWatch const> watch_;
    std::function<Explanation()> explanation_;
    std::optional<double> explanation_due_;  // In seconds into the run.
    Summary summary_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    double step_start_ = 0;
    double last_event_ = 0;  // When the last step ended, or the last answer set came.
    double reading_seconds_ = 0;
    std::uint64_t number_ = 0;
    bool listing_optima_ = false;
    bool has_all_steps_ = false;
    bool is_cut_short_ = false;  // By a limit or a signal, and not by an error.
    Held estimate_;              // Bounds on the consequences, which are exact if no answer set follows.
    Held last_;                  // What is printed only of the last answer set.
    bool live_;
    bool live_line_drawn_ = false;
};

}  // namespace bvasp::app
