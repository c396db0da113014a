// Child processes: grounders and solvers.
#pragma once

#include <functional>
#include <future>
#include <span>
#include <string>
#include <string_view>
#include <thread>
#include <vector>

#include "base/stop.hpp"
#include "system/platform.hpp"

namespace bvasp::core {

/// Splits a command line at blanks. Quotes and backslashes keep words together; nothing is expanded.
std::vector<std::string> split_command(std::string_view command);

/// The CPU time of this process, and of the children whose Process is gone.
double own_cpu_seconds();

/// A pipe to a child, and the text that is still to go through it.
struct Feed {
    Feed();
    /// The name under which the child can open it.
    [[nodiscard]] std::string path() const;

    Descriptor child_end;  // Stays open here too, so that writing never raises SIGPIPE.
    Descriptor our_end;
    std::string text;
    std::size_t sent = 0;
    bool complete = true;  // Close the pipe once the text is sent.
};

/// A child that starts without a shell and ends with this object, or with this process if that is killed.
class Process {
public:
    using OnMessage = std::function<void(std::string_view)>;

    /// The first feed is the child's standard input. `on_message` receives its standard error, in whole lines.
    Process(std::vector<std::string> const& command, std::vector<Feed> feeds, OnMessage on_message, Stop const& stop);
    Process(Process const&) = delete;
    Process& operator=(Process const&) = delete;
    ~Process();

    /// Queues more standard input, which must not have been marked complete.
    void send(std::string_view text);
    /// Feeds the child until it writes. Returns the number of bytes, 0 at the end. Throws Interrupted on a stop.
    std::size_t read(std::span<char> buffer);

    struct Ending {
        bool killed;
        int number;  // The signal, or else the exit status.
        [[nodiscard]] std::string describe() const;
    };
    /// Waits for the child's end. Call it after read() has returned 0.
    Ending wait();
    /// What the child has used so far, where the system tells that. Any thread may call this.
    [[nodiscard]] double cpu_seconds() const { return cpu_seconds_of(pid_); }

private:
    void start(std::vector<std::string> const& command, int output, int messages);
    bool pump();
    void pass_on_messages();

    std::vector<Feed> feeds_;
    OnMessage on_message_;
    Stop const& stop_;
    Descriptor output_;
    Descriptor messages_;
    std::string unfinished_line_;
    ChildGroup group_;
    pid_t pid_ = -1;
    std::shared_future<Ending> ending_;
    std::thread keeper_;
};

}  // namespace bvasp::core
