// platform.hpp, with the calls that every POSIX system has.
#include <array>
#include <cerrno>
#include <cstdio>
#include <mutex>
#include <thread>

#include <dlfcn.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/select.h>
#include <sys/wait.h>

#include "base/fail.hpp"
#include "system/platform.hpp"

namespace bvasp::core {
namespace {

// A new pipe is inherited until it is marked. A child that another thread started in between would hold it open, and
// its reader would never see the end. So making pipes and starting children take turns.
std::mutex inheritance_mutex;  // NOLINT(cppcoreguidelines-avoid-non-const-global-variables)

// Starts a shell that leads a new process group, and kills that group once `lifeline` has no writer left.
pid_t start_watchdog(Descriptor const& lifeline) {
    posix_spawn_file_actions_t files;
    ::posix_spawn_file_actions_init(&files);
    ::posix_spawn_file_actions_adddup2(&files, lifeline.get(), STDIN_FILENO);
    for (int const output : {STDOUT_FILENO, STDERR_FILENO})
        ::posix_spawn_file_actions_addopen(&files, output, "/dev/null", O_WRONLY, 0);
    posix_spawnattr_t attributes;
    ::posix_spawnattr_init(&attributes);
    ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);

    std::array<std::string, 3> words{"/bin/sh", "-c", "read line; kill -s KILL 0"};
    std::array<char*, 4> const arguments{words[0].data(), words[1].data(), words[2].data(), nullptr};
    std::array<char*, 1> const environment{};
    pid_t watchdog = -1;
    std::scoped_lock const lock(inheritance_mutex);
    int const cause = ::posix_spawn(&watchdog, arguments[0], &files, &attributes, arguments.data(), environment.data());
    ::posix_spawnattr_destroy(&attributes);
    ::posix_spawn_file_actions_destroy(&files);
    errno = cause;
    if (cause != 0) fail_system("cannot run " + words[0]);
    return watchdog;
}

}  // namespace

Pipe make_pipe() {
    std::array<int, 2> ends{};
    std::scoped_lock const lock(inheritance_mutex);
    if (::pipe(ends.data()) != 0) fail_system("cannot make a pipe");
    for (int const end : ends) ::fcntl(end, F_SETFD, FD_CLOEXEC);
    return {Descriptor(ends[0]), Descriptor(ends[1])};
}

void enlarge_pipe(Descriptor const& /*end*/) {}  // POSIX has no say over a pipe's size.

// The system closes the lifeline however this process ends. A child holds a copy until its exec, and so is in the group
// before the watchdog can strike.
ChildGroup::ChildGroup() {
    Pipe pipe = make_pipe();
    leader_ = start_watchdog(pipe.reader);
    lifeline_ = std::move(pipe.writer);
}

ChildGroup::~ChildGroup() {
    kill();
    while (::waitpid(leader_, nullptr, 0) < 0 && errno == EINTR) continue;
}

pid_t ChildGroup::fork() {
    std::scoped_lock const lock(inheritance_mutex);
    pid_t const child = ::fork();
    if (child == 0) ::setpgid(0, leader_);
    return child;
}

// POSIX cannot give a name to a file that has none.
NamelessFile open_nameless_file(std::filesystem::path const& /*folder*/) { return {}; }

Descriptor open_scratch_file() {
    std::FILE* const file = std::tmpfile();
    if (file == nullptr) return {};
    Descriptor copy(::fcntl(::fileno(file), F_DUPFD_CLOEXEC, 3));
    (void)std::fclose(file);
    return copy;
}

// The signals are let through to their handlers while this thread sleeps.
bool wait_for_signal(sigset_t const& /*signals*/, timespec const& time) {
    sigset_t none;
    sigemptyset(&none);
    ::pselect(0, nullptr, nullptr, nullptr, &time, &none);
    return false;
}

unsigned usable_cores() { return std::thread::hardware_concurrency(); }

double cpu_seconds_of(pid_t /*child*/) { return 0; }

void* allocate(std::size_t bytes) {
    return std::malloc(bytes);  // NOLINT(cppcoreguidelines-no-malloc,cppcoreguidelines-owning-memory)
}

void prefer_huge_pages() {}

std::filesystem::path own_program() {
    Dl_info info{};
    if (::dladdr(&inheritance_mutex, &info) == 0 || info.dli_fname == nullptr) return {};
    return info.dli_fname;
}

}  // namespace bvasp::core
