#include "native/run.hpp"

#include "base/fail.hpp"

namespace bvasp::python {
namespace {

// Waking a sleeping thread takes longer than most callbacks, and than the way to most next answer sets.
constexpr std::chrono::microseconds busy_wait(100);

// On a busy machine, a thread that yields loses a whole time slice to another process, while one that sleeps is woken
// ahead of it. So after a slow yield, the waits of this process sleep for a while.
template <class Ready>
void wait_busily(Ready ready, std::chrono::duration<double> patience) {
    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::milliseconds slow_yield(1);
    constexpr int pause_per_slow_yield = 20;  // As a multiple of its length.
    static std::atomic<Clock::time_point> resumes_at;
    Clock::time_point now = Clock::now();
    for (auto const end = now + patience; !ready() && now < end && now >= resumes_at.load();) {
        std::this_thread::yield();
        auto const length = Clock::now() - now;
        now += length;
        if (length > slow_yield) resumes_at = now + pause_per_slow_yield * length;
    }
}

}  // namespace

Run::Run(core::Session& session, std::shared_ptr<GroundProgram> program, app::BvaspSettings settings, Mode mode)
    : session_(session),
      program_(std::move(program)),
      settings_(std::move(settings)),
      mode_(mode),
      cancelled_(mode.is_interrupted),
      thread_([this] { search(); }) {}

Run::~Run() {
    cancel();
    if (thread_.joinable()) thread_.join();
}

template <class Ready>
bool Run::wait_until(Ready ready, std::chrono::duration<double> patience) {
    wait_busily(ready, std::min<std::chrono::duration<double>>(busy_wait, patience));
    std::unique_lock lock(mutex_);
    return changed_.wait_for(lock, patience, ready);
}

void Run::enter(State state) {
    state_ = state;
    changed_.notify_all();
}

void Run::search() {
    if (mode_.is_interrupted) session_.cancel();
    if (mode_.pauses_at_bounds) session_.listen_to_lower([this](Costs const& lower) { receive_bound(lower); });
    try {
        result_ = session_.solve(settings_.query, [this](core::Answer const& answer) { return receive(answer); });
    } catch (...) {
        fault_ = std::current_exception();
    }
    std::scoped_lock const lock(mutex_);
    session_.resume();
    session_.listen_to_lower({});
    interrupted = mode_.is_interrupted || (cancelled_ && !result_.exhausted);
    has_ended_ = true;
    enter(pauses_at_end_ && !cancelled_ && !fault_ ? State::paused : State::over);
}

// Whether nothing that Python does at this answer set can change the search. A propagator would see its end too soon.
bool Run::is_last(core::Answer const& answer) const {
    Query const& query = settings_.query;
    return models == query.models.value_or(1) && answer.costs.empty() && query.reasoning == Reasoning::answer_sets &&
           query.best == 0 && query.samples + query.diverse == 0 && !session_.has_propagators();
}

// As in clasp, the proved optima are numbered from 1 again.
bool Run::receive(core::Answer const& answer) {
    {
        std::scoped_lock const lock(mutex_);
        if (cancelled_) return false;
        model_times.second = std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
        if (++models == 1) model_times.first = model_times.second;
        optimal_models += answer.optimal ? 1 : 0;
        latest_ =
            std::make_shared<Snapshot>(program_, answer, answer.optimal ? optimal_models : models - optimal_models);
        if (settings_.query.best != 0) latest_->number = models;
        pauses_at_end_ = mode_.pauses_at_models && is_last(answer);
        if (pauses_at_end_) return true;
        answer_ = &answer;
        if (mode_.pauses_at_models) enter(State::paused);
    }
    while (!wait_until([this] { return state_ != State::paused; }, std::chrono::hours(1))) continue;
    std::scoped_lock const lock(mutex_);
    return goes_on_ && !cancelled_ && !app::is_good_enough(answer.costs, settings_);
}

// The workers' shared state passes bounds on one at a time.
void Run::receive_bound(Costs const& lower) {
    {
        std::scoped_lock const lock(mutex_);
        if (cancelled_) return;
        bound_ = lower;
        is_at_bound_ = true;
        changed_.notify_all();
    }
    while (!wait_until([this] { return !is_at_bound_; }, std::chrono::hours(1))) continue;
}

std::optional<Costs> Run::bound() {
    std::scoped_lock const lock(mutex_);
    return is_at_bound_ ? std::optional(bound_) : std::nullopt;
}

void Run::pass_bound() {
    std::scoped_lock const lock(mutex_);
    is_at_bound_ = false;
    changed_.notify_all();
}

bool Run::wait(std::chrono::duration<double> patience) {
    return wait_until([this] { return state_ != State::searching || is_at_bound_; }, patience);
}

std::shared_ptr<Snapshot> Run::latest() {
    std::scoped_lock const lock(mutex_);
    return latest_;
}

void Run::add_clause(std::vector<Literal> const& clause) {
    std::scoped_lock const lock(mutex_);
    if (state_ != State::paused) return;
    auto const literals = session_.program().checked_literals(clause);
    if (!has_ended_) answer_->add_clause(literals);
}

void Run::resume(bool go_on) {
    std::scoped_lock const lock(mutex_);
    goes_on_ = goes_on_ && go_on;
    if (state_ == State::paused) enter(has_ended_ ? State::over : State::searching);
}

void Run::cancel() {
    std::scoped_lock const lock(mutex_);
    if (state_ == State::over) return;
    cancelled_ = true;
    if (has_ended_) {
        interrupted = !result_.exhausted;
        return enter(State::over);
    }
    is_at_bound_ = false;
    session_.cancel();
    enter(State::searching);
}

void Run::stop() {
    cancel();
    while (!wait_until([this] { return is_over(); }, std::chrono::hours(1))) continue;
}

Result const& Run::result() {
    if (thread_.joinable()) thread_.join();
    if (fault_) std::rethrow_exception(fault_);
    return result_;
}

}  // namespace bvasp::python
