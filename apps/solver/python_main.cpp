#include "solver/python_main.hpp"

#include <csignal>
#include <cstdlib>

#include <sys/mman.h>
#include <unistd.h>

#include "base/fail.hpp"
#include "base/process.hpp"
#include "input/grounder_command.hpp"

namespace bvasp::app {
namespace {

bool has_package(std::string const& python) try {
    core::Stop const stop;
    core::Process probe(
        {python, "-c", "import bvasp.clingo"}, std::vector<core::Feed>(1), [](std::string_view /*lines*/) {}, stop);
    for (std::array<char, 1> byte{}; probe.read(byte) > 0;) continue;
    core::Process::Ending const ending = probe.wait();
    return !ending.killed && ending.number == 0;
} catch (Error const&) {
    return false;
}

void restore_standard_input(std::string const& text) {
    int const copy = ::memfd_create("stdin", MFD_CLOEXEC);
    if (copy < 0 || ::pwrite(copy, text.data(), text.size(), 0) != std::ssize(text) || ::dup2(copy, STDIN_FILENO) < 0)
        core::fail_system("cannot pass the standard input on to Python");
}

}  // namespace

void hand_over_to_python(core::HasMain const& program, std::span<char* const> arguments) {
    std::vector<std::string> words{core::find_python(), "-m", "bvasp.clingo", "--after-banner"};
    if (!has_package(words[0])) return;
    if (program.standard_input) restore_standard_input(*program.standard_input);
    std::vector<char*> pointers;
    pointers.reserve(words.size());
    for (std::string& word : words) pointers.push_back(word.data());
    pointers.insert(pointers.end(), arguments.begin(), arguments.end());
    pointers.push_back(nullptr);
    sigset_t none;
    ::sigemptyset(&none);
    ::pthread_sigmask(SIG_SETMASK, &none, nullptr);
    ::execvp(pointers[0], pointers.data());
    core::fail_system("cannot run " + words[0]);
}

}  // namespace bvasp::app
