// What Linux does with calls of its own. linux.cpp uses those, and portable.cpp has a twin of each for other POSIX
// systems. The build takes one of the two files.
#pragma once

#include <csignal>
#include <filesystem>
#include <string>

#include <sys/types.h>

#include "system/descriptor.hpp"

namespace bvasp::core {

/// No child inherits either end.
struct Pipe {
    Descriptor reader;
    Descriptor writer;
};
Pipe make_pipe();

/// Asks for a large buffer, so that a fast writer is less often switched out. The system may ignore that.
void enlarge_pipe(Descriptor const& end);

/// The process group of one child. The child is killed when this process ends, even by SIGKILL.
class ChildGroup {
public:
    ChildGroup();
    ChildGroup(ChildGroup const&) = delete;
    ChildGroup& operator=(ChildGroup const&) = delete;
    ~ChildGroup();

    /// Like ::fork(), with the child in the group. Call it once, on a thread that outlives the child.
    pid_t fork();
    /// Kills the group. The child must not have been reaped, or its number might be another's.
    void kill() const { ::kill(-leader_, SIGKILL); }

private:
    pid_t leader_ = -1;
    Descriptor lifeline_;  // Only in portable.cpp.
};

/// A file that is in no folder until `path` is linked into one.
struct NamelessFile {
    Descriptor descriptor;
    std::string path;
};
/// The descriptor is invalid if the system, or the folder's file system, has no such files.
NamelessFile open_nameless_file(std::filesystem::path const& folder);

/// An empty file to read and write, which vanishes when it is closed. Invalid, with errno set, on a failure.
Descriptor open_scratch_file();

/// Waits up to `time` for one of the signals, which this thread must have blocked and which must have handlers.
/// Returns true if it took one. Otherwise the time is over, or a handler has run.
bool wait_for_signal(sigset_t const& signals, timespec const& time);

/// How many cores this process may run on, or 0 if that is unknown. Only Linux tells which are kept from it.
unsigned usable_cores();

/// The CPU time of a child that has not been reaped, or 0 if that is unknown. Only Linux tells it.
double cpu_seconds_of(pid_t child);

/// As ::malloc(). Once prefer_huge_pages() has been called, it asks for those where they fit. Only Linux has them.
void* allocate(std::size_t bytes);
/// For a program of our own, before it starts threads. A large heap then causes far fewer page faults and misses in
/// the TLB, and takes up to 16 MB more of address space.
void prefer_huge_pages();

/// The path of the running program, or the bare name under which it is on the PATH. Empty if that is unknown.
std::filesystem::path own_program();

}  // namespace bvasp::core
