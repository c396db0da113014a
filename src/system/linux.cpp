// platform.hpp, with the calls that only Linux has.
#include <algorithm>
#include <array>
#include <atomic>
#include <fstream>
#include <thread>

#include <fcntl.h>
#include <linux/memfd.h>
#include <malloc.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#include "base/fail.hpp"
#include "system/platform.hpp"

namespace bvasp::core {
namespace {

constexpr int huge_page = 2 << 20;

// Where the heap ended when it was last looked at. 0 unless huge pages are preferred.
std::atomic<std::uintptr_t> heap_end = 0;  // NOLINT(cppcoreguidelines-avoid-non-const-global-variables)

std::uintptr_t address_of(void const* place) {
    return reinterpret_cast<std::uintptr_t>(place);  // NOLINT(cppcoreguidelines-pro-type-reinterpret-cast)
}

void advise_huge_pages(std::uintptr_t start, std::uintptr_t end) {
    start -= start % static_cast<std::uintptr_t>(::getpagesize());
    ::syscall(SYS_madvise, start, end - start, MADV_HUGEPAGE);
}

}  // namespace

Pipe make_pipe() {
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0) fail_system("cannot make a pipe");
    return {Descriptor(ends[0]), Descriptor(ends[1])};
}

void enlarge_pipe(Descriptor const& end) { ::fcntl(end.get(), F_SETPIPE_SZ, 1 << 20); }

ChildGroup::ChildGroup() = default;
ChildGroup::~ChildGroup() = default;

// The child leads the group. The kernel kills it when the thread that forked it ends.
pid_t ChildGroup::fork() {
    pid_t const parent = ::getpid();
    leader_ = ::fork();
    if (leader_ != 0) return leader_;
    ::setpgid(0, 0);
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (::getppid() != parent) ::_exit(1);  // It has ended before the request.
    return 0;
}

NamelessFile open_nameless_file(std::filesystem::path const& folder) {
    Descriptor descriptor(::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
    std::string path = fmt::format("/proc/self/fd/{}", descriptor.get());
    if (::access(path.c_str(), F_OK) != 0) return {};  // Also where /proc is not mounted.
    return {std::move(descriptor), std::move(path)};
}

// glibc has memfd_create() only from 2.27 on, and the wheel is for older ones too.
Descriptor open_scratch_file() {
    return Descriptor(static_cast<int>(::syscall(SYS_memfd_create, "bvasp", MFD_CLOEXEC)));
}

bool wait_for_signal(sigset_t const& signals, timespec const& time) {
    return ::sigtimedwait(&signals, nullptr, &time) > 0;
}

// A container may see all cores of its host, and still have a quota of CPU time that is worth only a few.
unsigned usable_cores() {
    cpu_set_t allowed;
    unsigned const cores = ::sched_getaffinity(0, sizeof allowed, &allowed) == 0
                               ? static_cast<unsigned>(CPU_COUNT(&allowed))
                               : std::thread::hardware_concurrency();
    std::uint64_t quota = 0;
    std::uint64_t period = 0;
    if (!(std::ifstream("/sys/fs/cgroup/cpu.max") >> quota >> period) || period == 0) return cores;
    return static_cast<unsigned>(std::min<std::uint64_t>(cores, (quota + period - 1) / period));
}

double cpu_seconds_of(pid_t child) {
    clockid_t clock{};
    timespec time{};
    if (::clock_getcpuclockid(child, &clock) != 0 || ::clock_gettime(clock, &time) != 0) return 0;
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

// The advice does not carry over to what the heap gains later, so each growth needs its own.
void* allocate(std::size_t bytes) {
    void* const block = std::malloc(bytes);  // NOLINT(cppcoreguidelines-no-malloc,cppcoreguidelines-owning-memory)
    std::uintptr_t const old_end = heap_end.load(std::memory_order_relaxed);
    if (old_end == 0 || block == nullptr) return block;
    if (bytes >= huge_page) advise_huge_pages(address_of(block), address_of(block) + bytes);
    if (std::uintptr_t const end = address_of(::sbrk(0)); end != old_end) {
        heap_end.store(end, std::memory_order_relaxed);
        if (end > old_end) advise_huge_pages(old_end, end);
    }
    return block;
}

// The heap must grow in steps of many huge pages, since the two at the ends of a step are lost.
void prefer_huge_pages() {
#ifdef __GLIBC__
    ::mallopt(M_TOP_PAD, 8 * huge_page);
    ::mallopt(M_TRIM_THRESHOLD, 16 * huge_page);
    ::mallopt(M_MMAP_THRESHOLD, 2 * huge_page);
    heap_end = address_of(::sbrk(0));
#endif
}

std::filesystem::path own_program() {
    std::error_code ignored;
    return std::filesystem::read_symlink("/proc/self/exe", ignored);
}

}  // namespace bvasp::core
