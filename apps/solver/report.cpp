#include "solver/report.hpp"

#include <algorithm>
#include <cstdio>
#include <utility>

#include <fmt/format.h>

#include "system/standard_streams.hpp"

namespace bvasp::app {
namespace {

constexpr double seconds_before_live_line = 1.5;

// The other end of a pipe may well print to the same terminal.
bool on_a_terminal() { return core::is_terminal(stderr) && !core::is_pipe(stdout); }

std::size_t terminal_width() {
    std::size_t const width = core::terminal_width(stderr);
    return width > 0 ? width : 80;
}

void to_standard_error(std::string_view text) { (void)std::fwrite(text.data(), 1, text.size(), stderr); }

}  // namespace

Report::Report(BvaspSettings const& settings, std::shared_ptr<core::GroundingWatch const> watch)
    : settings_(settings),
      style_(settings.style),
      layout_(style_.format == Style::Format::json ? make_json_layout(style_) : make_text_layout(style_)),
      watch_(std::move(watch)),
      live_(on_a_terminal() && style_.verbosity > 0 && style_.format != Style::Format::silent) {
    summary_.threads = settings.solver.threads;  // For a run that ends before its first step.
}

double Report::seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Report::emit(std::string const& text) {
    if (style_.format == Style::Format::silent) return;
    hide_progress();
    print(text);
}

void Report::tell(std::string_view text) {
    hide_progress();
    to_standard_error(text);
}

void Report::begin(bool prints) {
    std::vector<std::string> inputs = settings_.basics.input.files;
    if (inputs.empty()) inputs = {"-"};
    std::ranges::replace(inputs, std::string("-"), std::string("stdin"));
    std::string const text = layout_->begin(inputs);
    if (prints) emit(text);
}

void Report::begin_step() {
    double const since = last_event_;
    step_start_ = seconds();
    reading_seconds_ += step_start_ - std::exchange(last_event_, step_start_);
    ++summary_.calls;
    summary_.reasoning = settings_.query.reasoning;
    summary_.optimizing = settings_.query.optimization != Optimization::enumerate;
    summary_.counting = settings_.query.count;
    summary_.threads = settings_.solver.threads;
    summary_.result = {};
    summary_.costs.clear();
    number_ = 0;
    listing_optima_ = false;
    emit(layout_->begin_step(since));
}

void Report::warn_of_limit(Found const& model) {
    Query const& query = settings_.query;
    if (query.models.value_or(0) == 0) return;
    hide_progress();
    if (query.reasoning != Reasoning::answer_sets) {
        complain("bvasp", "Warn", "the number of models is limited, so the last may not give the consequences");
    } else if (query.optimization == Optimization::optimum && !model.costs.empty()) {
        complain("bvasp", "Warn", "the number of models is limited, so the last may not be optimal");
    }
}

// Under optN the user has asked for just that.
void Report::explain_consequences(Found const& model) {
    Query const& query = settings_.query;
    if (query.reasoning == Reasoning::answer_sets || query.optimization != Optimization::optimum || model.costs.empty())
        return;
    hide_progress();
    complain("bvasp", "Info",
             "the program has costs, so these are the consequences of its optimal answer sets; --opt-mode=ignore gives "
             "those of all");
}

// As in clasp, the optima that optN lists are numbered from 1 again, and "only the last" means all of them.
void Report::add(Found const& model) {
    bool const consequences = summary_.reasoning != Reasoning::answer_sets;
    bool const best = settings_.query.best != 0;
    last_event_ = seconds();
    if (++summary_.models == 1) {
        summary_.first_model_seconds = last_event_ - step_start_;
        warn_of_limit(model);
        explain_consequences(model);
    }
    if (model.optimal && !std::exchange(listing_optima_, true)) number_ = 0;
    summary_.optimal_models += model.optimal && !consequences ? 1 : 0;
    summary_.result.verdict = Verdict::satisfiable;
    summary_.result.optimum = listing_optima_;
    if (!best || summary_.costs.empty()) summary_.costs = model.costs;
    if (consequences) summary_.consequences = model.consequences;
    ++number_;
    if (style_.models == Show::none && style_.costs == Show::none) return;

    bool const counts_as_last = model.optimal ? !consequences : best;
    auto const part = [&](Show atoms, Show costs) {
        auto const wanted = [&](Show level, Show which) {
            return (counts_as_last && level == Show::last ? Show::all : level) == which;
        };
        Witness witness{number_, {}, {}, {}, last_event_};
        if (wanted(*style_.models, atoms)) witness.atoms = model.shown();
        if (witness.atoms) witness.assignment = model.assignment();
        if (wanted(*style_.costs, costs)) witness.costs = model.costs;
        if (wanted(*style_.costs, costs) && consequences) witness.consequences = summary_.consequences;
        return witness.atoms || witness.consequences || !witness.costs.empty() ? std::optional(std::move(witness))
                                                                               : std::nullopt;
    };
    release(estimate_);
    if (auto now = part(Show::all, Show::all)) show(std::move(*now));
    last_.hold(part(Show::last, Show::last));
    if (last_.witness && last_.witness->atoms && style_.costs == Show::all) last_.witness->costs = model.costs;
}

// The bounds wait for the next answer set or the end of the search. As text, the atoms need not wait with them.
void Report::show(Witness witness) {
    if (!witness.consequences) return emit(layout_->witness(witness));
    if (style_.format != Style::Format::json)
        emit(layout_->witness({witness.number,
                               std::exchange(witness.atoms, std::nullopt),
                               {},
                               {},
                               witness.seconds,
                               std::move(witness.assignment)}));
    estimate_.hold(std::move(witness));
}

void Report::Held::hold(std::optional<Witness> next) {
    witness = std::move(next);
    if (!witness || !witness->atoms) return;
    atoms.assign(witness->atoms->begin(), witness->atoms->end());
    witness->atoms->assign(atoms.begin(), atoms.end());
}

void Report::release(Held& held) {
    if (held.witness) emit(layout_->witness(*held.witness));
    held.witness.reset();
}

void Report::add_progress(Progress const& progress) {
    summary_.progress = progress;
    summary_.solving_seconds += seconds() - step_start_;
}

void Report::end_step(Result const& result, Progress const& progress) {
    add_progress(progress);
    if (result.exhausted) summary_.unsat_seconds += seconds() - last_event_;
    last_event_ = seconds();
    if (result.verdict != Verdict::unknown) summary_.result = result;
    if (!result.optimal_costs.empty()) summary_.costs = result.optimal_costs;
    if (result.exhausted && !summary_.costs.empty() && settings_.query.diverse == 0)
        summary_.result.optimum = true;  // clasp says so even for enum.
    auto& [sure, possible] = summary_.consequences;
    if (result.exhausted) sure = possible = summary_.reasoning == Reasoning::brave ? sure : possible;
    for (Held* const held : {&estimate_, &last_}) {
        if (held->witness && held->witness->consequences) held->witness->consequences = summary_.consequences;
        release(*held);
    }
}

// Most explanations are whole within a second, and are printed once.
void Report::begin_explaining() { explanation_due_ = 2 * seconds() + 1; }

void Report::show_explanation_if_due() {
    if (!explanation_due_ || seconds() < *explanation_due_ || style_.format == Style::Format::json) return;
    if (summary_.result.verdict == Verdict::unsatisfiable) emit(layout_->explanation(explanation_()));
    explanation_due_ = 2 * seconds();
}

void Report::show_profile() {
    if (auto const profile = watch_->profile()) emit(layout_->profile(*profile));
}

void Report::suggest_options() {
    if (style_.verbosity == 0 || style_.format == Style::Format::silent) return;
    if (watch_->is_in_step() && is_cut_short_ && !settings_.basics.input.profile)
        complain("bvasp", "Info", "the grounding was cut short; --profile shows which lines make it large");
    if ((is_cut_short_ || summary_.ending != Summary::Ending::in_order ||
         summary_.result.verdict == Verdict::satisfiable) &&
        !summary_.result.count_is_exact) {
        if (settings_.query.samples != 0) {
            complain("bvasp", "Info",
                     "the count is out of reach, so there are no uniform samples; --diverse lists answer sets far "
                     "apart without a count");
        } else if (summary_.counting) {
            complain("bvasp", "Info", "the count is not finished, so the number of models is a lower bound");
        }
    }
    if (live_ && watch_->can_be_explained() && summary_.result.verdict == Verdict::unsatisfiable && !settings_.explains)
        complain("bvasp", "Info", "--explain shows which lines leave no answer set");
}

void Report::leave_open() {
    is_cut_short_ = true;
    summary_.result.exhausted = summary_.result.optimum = summary_.result.count_is_exact = false;
    if (summary_.result.verdict == Verdict::unsatisfiable) summary_.result.verdict = Verdict::unknown;
}

void Report::retract() {
    leave_open();
    is_cut_short_ = false;
    explanation_ = nullptr;
    summary_.result.verdict = Verdict::unknown;
}

int Report::end(Summary::Ending ending, std::optional<Progress> const& running) {
    if (running) add_progress(*running);
    // Between two steps, the result is that of a program that is not yet whole.
    if (ending != Summary::Ending::in_order && !running && !has_all_steps_) leave_open();
    if (summary_.calls == 0) reading_seconds_ = seconds();
    release(estimate_);
    release(last_);
    summary_.ending = ending;
    summary_.calls = std::max<std::uint64_t>(summary_.calls, 1);
    summary_.total_seconds = seconds();
    summary_.cpu_seconds = watch_->cpu_seconds();
    summary_.profile = watch_->profile();
    if (explanation_) summary_.explanation = explanation_();
    summary_.progress.phases.insert(summary_.progress.phases.begin(), {"read", reading_seconds_});
    emit(layout_->end(summary_));
    suggest_options();
    return (ending != Summary::Ending::in_order ? exit_code::interrupted : 0) |
           (summary_.result.verdict == Verdict::satisfiable ? exit_code::satisfiable : 0) |
           (summary_.result.exhausted ? exit_code::exhausted : 0);
}

void Report::show_progress(std::optional<Progress> const& running) {
    if (!live_ || seconds() < seconds_before_live_line) return;
    bool const started = running && !running->phases.empty();
    std::string const waiting = watch_->is_in_step() ? "ground" : explanation_due_ ? "explain" : "read";
    std::string line = fmt::format("{} {:.0f}s", started ? running->phases.back().name : waiting, seconds());
    if (!started && waiting != "explain") line += fmt::format(", {} rules", watch_->rules.load());
    if (started && !summary_.costs.empty() && summary_.optimizing) {
        line += ", cost " + describe_bounds(running->lower, summary_.costs);
        if (std::string const gap = describe_gap(running->lower, summary_.costs); !gap.empty()) line += ", gap " + gap;
    }
    if (summary_.models > 0) line += fmt::format(", {} models", summary_.models);
    if (started && running->rounds > 0) line += fmt::format(", {} rounds", running->rounds);
    if (started && running->conflicts > 0) line += fmt::format(", {} conflicts", running->conflicts);
    to_standard_error("\r" + line.substr(0, terminal_width() - 1) + "\x1B[K");
    live_line_drawn_ = true;
}

void Report::hide_progress() {
    if (std::exchange(live_line_drawn_, false)) to_standard_error("\r\x1B[K");
}

}  // namespace bvasp::app
