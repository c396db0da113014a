// lp2bv: a Unix filter from ground programs to SMT-LIB, DIMACS or rewritten programs, and back from solvers' output.
#include <filesystem>
#include <iostream>
#include <new>
#include <sstream>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "bvasp/bvasp.hpp"
#include "lp2bv/options.hpp"
#include "system/output_file.hpp"
#include "system/platform.hpp"

namespace bvasp::app {
namespace {

int decode_reply(Lp2bvSettings const& settings) {
    std::vector<std::string> const& files = settings.basics.input.files;
    if (files.size() > 1) throw UsageError("--decode reads one solver output");
    if (!settings.output.empty() || !settings.translation.symbols.empty()) {
        throw UsageError("--decode cannot be combined with --output or --symbols");
    }
    Decoded const answer = decode(settings.decode, files.empty() ? "-" : files[0]);
    if (answer.verdict != Verdict::satisfiable) {
        print(answer.verdict == Verdict::unknown ? "UNKNOWN\n" : "UNSATISFIABLE\n");
        return answer.verdict == Verdict::unknown ? 0 : exit_code::exhausted;
    }
    print(fmt::format("Answer: 1\n{}\n", fmt::join(answer.shown, " ")));
    std::vector<std::string> values;
    values.reserve(answer.values.size());
    for (auto const& [name, value] : answer.values) values.push_back(fmt::format("{}={}", name, value));
    if (!values.empty()) print(fmt::format("Assignment:\n{}\n", fmt::join(values, " ")));
    if (!answer.costs.empty()) print(fmt::format("Optimization: {}\n", fmt::join(answer.costs, " ")));
    bool const optimum = answer.optimum && !answer.costs.empty();
    print(optimum ? "OPTIMUM FOUND\n" : "SATISFIABLE\n");
    return exit_code::satisfiable | (optimum ? exit_code::exhausted : 0);
}

// The library knows which options go together, and the empty program gives it nothing else to refuse.
void check_combination(Lp2bvSettings const& settings) {
    ExportOptions options = settings.translation;
    auto const place = [](std::string const& path) {
        return std::filesystem::weakly_canonical(std::filesystem::absolute(path));
    };
    if (!settings.output.empty() && !options.symbols.empty() && place(settings.output) == place(options.symbols))
        throw UsageError("--output and --symbols name the same file");
    options.symbols.clear();
    try {
        std::ostringstream ignored;
        write(Program(), options, ignored);
    } catch (Error const& error) {
        throw UsageError(error.what());
    }
}

int run(int argc, char** argv) {
    Lp2bvSettings settings;
    Command const command = lp2bv_command(settings);
    Input& input = settings.basics.input;
    input.files = parse(command, argc, argv);
    if (answer_request(command, settings.basics)) return 0;
    if (!settings.decode.empty()) return decode_reply(settings);

    input.tell = [](std::string_view text) { std::cerr << text; };
    settings.translation.strong = settings.basics.strong;
    check_combination(settings);
    std::optional<core::OutputFile> file;
    if (!settings.output.empty()) file.emplace(settings.output);
    write(Program::read(input), settings.translation, file ? file->stream() : std::cout);
    if (file) file->commit();
    return 0;
}

}  // namespace
}  // namespace bvasp::app

int main(int argc, char** argv) {
    using namespace bvasp::app;
    bvasp::core::prefer_huge_pages();
    try {
        return run(argc, argv);
    } catch (UsageError const& error) {
        complain("lp2bv", "ERROR", error.what());
        return exit_code::usage;
    } catch (std::bad_alloc const&) {
        complain("lp2bv", "ERROR", "out of memory");
        return exit_code::memory;
    } catch (std::exception const& error) {
        complain("lp2bv", "ERROR", error.what());
        return exit_code::error;
    }
}
