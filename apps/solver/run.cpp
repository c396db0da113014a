// The main thread reads and solves. A watcher waits for signals and the time limit, and asks it to stop. If it does
// not stop at once, as in the middle of a long pass, the watcher prints the summary itself and ends the process.
#include "solver/run.hpp"

#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <mutex>
#include <new>
#include <system_error>
#include <thread>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "explain/explainer.hpp"
#include "input/step_reader.hpp"
#include "session/access.hpp"
#include "session/session.hpp"
#include "session/tuning_of_joins.hpp"
#include "solver/blocked_output.hpp"
#include "solver/earlier_answer.hpp"
#include "solver/grounding.hpp"
#include "solver/minimal.hpp"
#include "solver/python_main.hpp"
#include "solver/report.hpp"
#include "system/memory_limit.hpp"
#include "system/platform.hpp"

namespace bvasp::app {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;
using Ending = Summary::Ending;

constexpr auto tick = 50ms;
constexpr auto grace = 400ms;

// A new thread's stack counts against the memory limit.
bool lacks_a_stack(std::exception const& error) {
    auto const* const refusal = dynamic_cast<std::system_error const*>(&error);
    return refusal != nullptr && refusal->code() == std::errc::resource_unavailable_try_again;
}

class Run {
public:
    Run(BvaspSettings const& settings, core::Signals const& signals, Hooks const& hooks)
        : settings_(settings),
          signals_(signals),
          hooks_(hooks),
          reader_(std::in_place, input()),
          report_(settings, steps().watch()) {
        if (!settings.explains) return;
        explainer_.emplace(input(), settings.solver, settings.why_not, steps().watch());
        report_.expect_explanation([this] { return explainer_->so_far(); });
    }

    [[noreturn]] void go(std::span<char* const> arguments) {
        try {
            report_.begin();
            if (!settings_.start_from.empty()) earlier_.emplace(settings_.start_from);
            hooks_.on_solver(solver_.emplace(Program(), settings_.solver));
            std::thread([this] { watch(); }).detach();
            explainer_ ? solve_and_explain() : solve_steps(arguments);
        } catch (std::bad_alloc const&) {
            out_of_memory();
        } catch (std::exception const& error) {
            if (settings_.memory_limit != 0 && lacks_a_stack(error)) out_of_memory();
            if (ending_ == Ending::in_order) leave(fail(error.what(), exit_code::error));
        }
        leave(finish());
    }

    // What could not allocate may be half changed, so nothing is unwound. Further threads that run out wait for the
    // lock.
    [[noreturn]] void out_of_memory() {
        mutex_.lock();
        if (std::exchange(is_out_of_memory_, true)) std::_Exit(exit_code::memory);  // Even the summary does not fit.
        reserve_ = std::vector<char>();
        core::make_room_to_end();
        solving_ = false;
        quit(fail("out of memory", exit_code::memory));
    }

    // We never call exit(), so a library has. C libraries do that when malloc() fails.
    [[noreturn]] void on_foreign_exit() {
        if (errno == ENOMEM || settings_.memory_limit != 0) out_of_memory();
        quit(fail("internal error: a library has given up", exit_code::error));
    }

private:
    core::StepReader& steps() { return core::Access::steps(*reader_); }

    Input input() {
        Input input = settings_.basics.input;
        input.tell = [this](std::string_view text) {
            std::scoped_lock const lock(mutex_);
            report_.tell(text);
        };
        return input;
    }

    void solve_steps(std::span<char* const> arguments) try {
        steps().add_text(minimal_.probe());
        if (auto const tuning = core::tuning_of_joins(settings_.solver); tuning && !settings_.grounds_plainly())
            steps().hold_joins(*tuning);
        for (Verdict verdict = Verdict::unknown; reader_->next(*solver_, verdict);)
            verdict = solve_step(steps().finished()).verdict;
        std::scoped_lock const lock(mutex_);
        if (ending_ == Ending::in_order) report_.note_last_step();
    } catch (core::HasMain const& program) {
        if (!core::Access::session(*solver_).has_remotes()) hand_over_to_python(program, arguments);
        throw;
    }

    void solve_and_explain() {
        if (settings_.grounds_plainly()) explainer_->ground_plainly();
        core::Access::edit(solver_->program()) = explainer_->ground(minimal_.probe());
        Result const result = solve_step(true);
        {
            std::scoped_lock const lock(mutex_);
            report_.begin_explaining();
        }
        explainer_->conclude(settings_.query, result, solver_->progress().conflicts);
    }

    // Hidden outputs leave the program, and not only the display, since they do not count as consequences either.
    Query query_for_step(bool is_last) {
        Query query = settings_.query;
        query.last = is_last;
        core::Outputs& outputs = core::Access::edit(solver_->program()).outputs;
        if (settings_.style.hide_auxiliary)
            outputs.extract(
                [](std::string_view text) { return text.starts_with('_') && !MinimalAtoms::is_probe(text); }, outputs_);
        if (query.minimal) query.minimal = minimal_.catch_up(solver_->program());
        if (earlier_) earlier_->catch_up(solver_->program(), settings_.priority_of_changes, query);
        outputs_ = outputs.size();
        return query;
    }

    void warn_of_options() {
        SolverOptions const& options = settings_.solver;
        for (std::string const& name : minimal_.unmatched())
            complain("bvasp", "Warn", "the program has no atom of the predicate " + name);
        bool const has_heuristics =
            !core::Access::data(solver_->program())->heuristics.empty() || !options.default_heuristic.empty();
        if (settings_.query.minimal_by_heuristics && !(options.heuristics && has_heuristics))
            complain("bvasp", "Warn", "domRec has no effect without --heuristic=Domain and a heuristic");
        if (!options.backend.empty() &&
            (options.heuristics || options.sign != DefaultSign::automatic || options.random_decisions > 0))
            complain("bvasp", "Warn", "a back end makes its own decisions, whatever the heuristics say");
    }

    Result solve_step(bool is_last) {
        Query const query = query_for_step(is_last);
        {
            std::scoped_lock const lock(mutex_);
            if (ending_ != Ending::in_order) throw Error(Error::Kind::interrupted, "interrupted");
            if (!std::exchange(warned_, true)) warn_of_options();
            if (is_last && earlier_ && earlier_->unmatched() > 0)
                complain("bvasp", "Info",
                         fmt::format("the program does not show {} of the atoms in {}", earlier_->unmatched(),
                                     settings_.start_from));
            if (is_last) report_.show_profile();
            report_.begin_step();
            has_answer_ = false;
            solving_ = true;
        }
        Result result = solver_->solve(query, [this](Model const& model) {
            std::scoped_lock const lock(mutex_);
            has_answer_ = true;
            if (explainer_) explainer_->take(core::Access::answer(model));
            report_.add({model.costs(), model.optimal(), model.consequences(), [&] { return model.shown(); },
                         [&] { return Assignment(core::Access::answer(model)); }});
            // Answer sets that are spread come only at the end, and a limit must not hold them back.
            if (settings_.query.diverse != 0) return true;
            return ending_ == Ending::in_order && !is_good_enough(model.costs(), settings_);
        });
        std::scoped_lock const lock(mutex_);
        solving_ = false;
        report_.end_step(result, solver_->progress());
        if (query.last) report_.note_last_step();
        if (!settings_.query.proof.empty() && result.verdict == Verdict::satisfiable) {
            complain("bvasp", "Info", "no proof was written, as the program has an answer set");
        }
        if (ending_ != Ending::in_order && !query.last) throw Error(Error::Kind::interrupted, "interrupted");
        return result;
    }

    std::optional<Progress> running() { return solving_ ? std::optional(solver_->progress()) : std::nullopt; }

    // These two keep the lock, so that nothing is printed after the summary.
    int finish() {
        mutex_.lock();
        try {
            report_.hide_progress();
            if (ending_ != Ending::in_order)
                complain("bvasp", "Info", ending_ == Ending::signal ? "INTERRUPTED by signal!" : "TIME LIMIT reached!");
            return report_.end(ending_, running());
        } catch (std::exception const& error) {
            complain("bvasp", "ERROR", error.what());
            return exit_code::error;
        }
    }

    int fail(std::string_view message, int code) {
        mutex_.lock();
        report_.hide_progress();
        complain("bvasp", "ERROR", message);
        try {
            // A lack of memory casts no doubt on the answer sets so far. Any other fault does.
            code == exit_code::memory ? report_.leave_open() : report_.retract();
            report_.end(ending_, running());
        } catch (std::exception const&) {  // NOLINT(bugprone-empty-catch): the first fault has been told
        }
        return code;
    }

    // Freeing a large solver takes long, so only one that has a child process is destroyed.
    [[noreturn]] void leave(int code) {
        if (!settings_.solver.backend.empty()) solver_.reset();
        reader_.reset();
        quit(code);
    }

    [[noreturn]] void quit(int code) {
        hooks_.on_exit(code);
        std::_Exit(code);
    }

    void show_progress() try {
        report_.show_explanation_if_due();
        report_.show_progress(running());
    } catch (Error const& error) {
        quit(fail(error.what(), exit_code::error));
    }

    void watch() {
        auto const deadline = Clock::now() + std::chrono::seconds(settings_.time_limit);
        while (ending_ == Ending::in_order) {
            if (signals_.wait(tick)) {
                ending_ = Ending::signal;
            } else if (settings_.time_limit != 0 && Clock::now() >= deadline) {
                ending_ = Ending::time_limit;
            } else if (std::unique_lock const lock(mutex_, std::try_to_lock); lock) {
                show_progress();
            }
        }
        core::make_room_to_end();
        end_if_output_stays_blocked(signals_, ending_ == Ending::signal, [this] {
            quit(exit_code::interrupted | (has_answer_ ? exit_code::satisfiable : 0));
        });
        mutex_.lock();
        reader_->cancel();
        if (explainer_) explainer_->cancel();
        if (solver_) solver_->cancel();
        mutex_.unlock();
        std::this_thread::sleep_for(grace);
        quit(finish());
    }

    BvaspSettings const& settings_;
    core::Signals const& signals_;
    Hooks const& hooks_;
    std::recursive_mutex mutex_;
    std::optional<Reader> reader_;
    Report report_;
    std::optional<core::Explainer> explainer_;  // It grounds in the place of the reader.
    std::optional<Solver> solver_;
    std::optional<EarlierAnswer> earlier_;
    MinimalAtoms minimal_{settings_.extrema};
    std::size_t outputs_ = 0;  // Of the earlier steps.
    bool warned_ = false;
    bool solving_ = false;
    bool is_out_of_memory_ = false;
    std::atomic<bool> has_answer_ = false;  // In this step.
    std::atomic<Ending> ending_ = Ending::in_order;
    std::vector<char> reserve_ = std::vector<char>(1U << 18U);  // To print with when memory has run out.
};

// A limit counts the address space that huge pages leave unused.
void set_up_memory(BvaspSettings const& settings) {
    settings.memory_limit != 0 ? core::limit_memory(settings.memory_limit) : core::prefer_huge_pages();
}

}  // namespace

void run_bvasp(int argc, char** argv, core::Signals const& signals, Hooks const& hooks) {
    int code = 0;
    try {
        BvaspSettings settings;
        Command const command = bvasp_command(settings);
        parse_bvasp(command, settings, argc, argv);
        if (answer_request(command, settings.basics)) {
            code = 0;
        } else if (settings.grounding.mode == Grounding::Mode::ground) {
            set_up_memory(settings);
            code = print_ground_program(settings, signals);
        } else {
            if (!settings.passed_over.empty()) {
                complain("bvasp", "Info", note_on(settings.passed_over));
            }
            static Run run(settings, signals, hooks);
            std::set_new_handler([] { run.out_of_memory(); });
            (void)std::atexit([] { run.on_foreign_exit(); });
            set_up_memory(settings);
            run.go(std::span(argv + 1, argv + argc));
        }
    } catch (UsageError const& error) {
        complain("bvasp", "ERROR", error.what());
        complain("bvasp", "Info", "bvasp --help lists the options");
        code = exit_code::usage;
    } catch (std::exception const& error) {
        complain("bvasp", "ERROR", error.what());
        code = exit_code::error;
    }
    hooks.on_exit(code);
    std::_Exit(code);
}

}  // namespace bvasp::app
