#include "system/process.hpp"

#include <array>
#include <cerrno>
#include <csignal>

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "base/fail.hpp"
#include "system/signals.hpp"

namespace bvasp::core {
namespace {

struct ChildSetup {
    std::vector<char*> arguments;
    std::vector<int> inputs;
    int output;
    int messages;
    int failure;  // Receives errno if the program cannot be run.
};

// Runs between fork and exec, where nothing may allocate.
[[noreturn]] void become(ChildSetup const& setup) {
    restore_signals();
    (void)std::signal(SIGPIPE, SIG_DFL);
    for (int const input : setup.inputs) ::fcntl(input, F_SETFD, 0);
    ::dup2(setup.inputs[0], STDIN_FILENO);
    ::dup2(setup.output, STDOUT_FILENO);
    ::dup2(setup.messages, STDERR_FILENO);
    ::execvp(setup.arguments[0], setup.arguments.data());
    int const cause = errno;
    ::_exit(::write(setup.failure, &cause, sizeof cause) < 0 ? 2 : 1);
}

double seconds_used_by(int who) {
    rusage usage{};
    ::getrusage(who, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

// A shell that replaces itself by this program hands down the time of its own children.
double const inherited_seconds = seconds_used_by(RUSAGE_CHILDREN);

}  // namespace

double own_cpu_seconds() { return seconds_used_by(RUSAGE_SELF) + seconds_used_by(RUSAGE_CHILDREN) - inherited_seconds; }

std::vector<std::string> split_command(std::string_view command) {
    std::vector<std::string> words;
    bool in_word = false;
    char quote = 0;
    for (std::size_t at = 0; at < command.size(); ++at) {
        char const letter = command[at];
        if (quote == 0 && (letter == ' ' || letter == '\t')) {
            in_word = false;
            continue;
        }
        if (!std::exchange(in_word, true)) words.emplace_back();
        if (letter == '\\' && quote != '\'' && at + 1 < command.size()) {
            words.back() += command[++at];
        } else if (quote == 0 && (letter == '"' || letter == '\'')) {
            quote = letter;
        } else if (quote != 0 && letter == quote) {
            quote = 0;
        } else {
            words.back() += letter;
        }
    }
    if (quote != 0) refuse("the command {} has an unclosed quote", quoted_text(command));
    if (words.empty()) refuse("the command is empty");
    return words;
}

Feed::Feed() {
    Pipe pipe = make_pipe();
    child_end = std::move(pipe.reader);
    our_end = std::move(pipe.writer);
    ::fcntl(our_end.get(), F_SETFL, O_NONBLOCK);
}

std::string Feed::path() const { return fmt::format("/dev/fd/{}", child_end.get()); }

std::string Process::Ending::describe() const {
    return fmt::format("{} {}", killed ? "was killed by signal" : "exited with status", number);
}

Process::Process(std::vector<std::string> const& command, std::vector<Feed> feeds, OnMessage on_message,
                 Stop const& stop)
    : feeds_(std::move(feeds)), on_message_(std::move(on_message)), stop_(stop) {
    Pipe output = make_pipe();
    Pipe messages = make_pipe();
    output_ = std::move(output.reader);
    messages_ = std::move(messages.reader);
    enlarge_pipe(output_);
    start(command, output.writer.get(), messages.writer.get());
}

// The thread that forks must outlive the child, so the child gets a thread of its own.
void Process::start(std::vector<std::string> const& command, int output, int messages) {
    auto [failure, child_failure] = make_pipe();
    std::vector<std::string> words = command;
    ChildSetup setup{{}, {}, output, messages, child_failure.get()};
    for (std::string& word : words) setup.arguments.push_back(word.data());
    setup.arguments.push_back(nullptr);
    for (Feed const& feed : feeds_) setup.inputs.push_back(feed.child_end.get());

    std::promise<pid_t> forked;
    std::promise<Ending> ended;
    std::future<pid_t> pid = forked.get_future();
    ending_ = ended.get_future().share();
    keeper_ = std::thread([this, &setup, forked = std::move(forked), ended = std::move(ended)]() mutable {
        pid_t const child = group_.fork();
        if (child == 0) become(setup);
        forked.set_value(child < 0 ? -errno : child);
        if (child < 0) return;
        siginfo_t info{};  // The child stays a zombie, so that its number is still its own when we kill its group.
        while (::waitid(P_PID, static_cast<id_t>(child), &info, WEXITED | WNOWAIT) != 0 && errno == EINTR) continue;
        ended.set_value({info.si_code == CLD_KILLED || info.si_code == CLD_DUMPED, info.si_status});
    });
    pid_ = pid.get();
    child_failure.close();
    int cause = pid_ < 0 ? -pid_ : 0;
    while (cause == 0 && ::read(failure.get(), &cause, sizeof cause) < 0 && errno == EINTR) continue;
    if (cause == 0) return;
    keeper_.join();
    if (pid_ > 0) ::waitpid(pid_, nullptr, 0);
    errno = cause;
    fail_system("cannot run " + command[0]);
}

Process::~Process() {
    group_.kill();
    ::kill(pid_, SIGKILL);
    keeper_.join();
    ::waitpid(pid_, nullptr, 0);
}

void Process::send(std::string_view text) {
    Feed& input = feeds_[0];
    input.text.erase(0, std::exchange(input.sent, 0));
    input.text += text;
}

// Waits a moment for any pipe, and serves all but the child's output. Returns whether that has something to read.
bool Process::pump() {
    stop_.check();
    std::vector<pollfd> watched{{output_.get(), POLLIN, 0}, {messages_.get(), POLLIN, 0}};
    for (Feed& feed : feeds_) {
        bool const waiting = feed.sent < feed.text.size();
        if (!waiting && feed.complete) feed.our_end.close();
        watched.push_back({waiting ? feed.our_end.get() : -1, POLLOUT, 0});
    }
    if (::poll(watched.data(), watched.size(), stop_check_milliseconds) < 0 && errno != EINTR) fail_system("poll");
    if (watched[1].revents != 0) pass_on_messages();
    for (std::size_t i = 0; i < feeds_.size(); ++i) {
        if (watched[i + 2].revents == 0) continue;
        Feed& feed = feeds_[i];
        ssize_t const written = ::write(feed.our_end.get(), feed.text.data() + feed.sent, feed.text.size() - feed.sent);
        if (written > 0) feed.sent += static_cast<std::size_t>(written);
    }
    return watched[0].revents != 0;
}

void Process::pass_on_messages() {
    std::array<char, 1U << 16U> buffer;  // NOLINT(cppcoreguidelines-pro-type-member-init)
    ssize_t const count = ::read(messages_.get(), buffer.data(), buffer.size());
    if (count < 0 && errno == EINTR) return;
    if (count > 0) {
        unfinished_line_.append(buffer.data(), static_cast<std::size_t>(count));
    } else {
        messages_.close();
        if (!unfinished_line_.empty()) unfinished_line_ += '\n';
    }
    std::size_t const whole = unfinished_line_.rfind('\n') + 1;
    if (whole > 0) on_message_(std::string_view(unfinished_line_).substr(0, whole));
    unfinished_line_.erase(0, whole);
}

std::size_t Process::read(std::span<char> buffer) {
    while (output_) {
        if (!pump()) continue;
        ssize_t const count = ::read(output_.get(), buffer.data(), buffer.size());
        if (count > 0) return static_cast<std::size_t>(count);
        if (count == 0) output_.close();
        if (count < 0 && errno != EINTR) fail_system("cannot read from a child process");
    }
    return 0;
}

Process::Ending Process::wait() {
    while (messages_) pump();
    while (ending_.wait_for(std::chrono::milliseconds(stop_check_milliseconds)) != std::future_status::ready) {
        stop_.check();
    }
    return ending_.get();
}

}  // namespace bvasp::core
