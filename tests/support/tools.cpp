#include "support/tools.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <sstream>

#include "base/fail.hpp"
#include "system/process.hpp"

namespace bvasp::test {
namespace {

template <class Value>
std::vector<Value> words(std::string const& line) {
    std::istringstream stream(line);
    return {std::istream_iterator<Value>(stream), {}};
}

}  // namespace

std::string run_tool(std::string const& command, std::string const& input) {
    std::vector<core::Feed> feeds(1);
    feeds[0].text = input;
    core::Stop const stop;
    std::string messages;
    core::Process process(
        core::split_command(command), std::move(feeds), [&](std::string_view lines) { messages += lines; }, stop);
    std::string output;
    std::array<char, 4096> buffer{};
    while (std::size_t const count = process.read(buffer)) output.append(buffer.data(), count);
    core::Process::Ending const ending = process.wait();
    bool const is_verdict = ending.number == 10 || ending.number == 20 || ending.number == 30;
    // An SMT solver exits with 1 if it is asked for a model and has none.
    bool const lacks_model = ending.number == 1 && output.starts_with("unsat");
    if (ending.killed || (ending.number != 0 && !is_verdict && !lacks_model))
        core::fail("{} {}: {}", command, ending.describe(), messages);
    return output;
}

Listing read_listing(std::string const& output) {
    if (output.find("SATISFIABLE") == std::string::npos && output.find("OPTIMUM FOUND") == std::string::npos) {
        core::fail("no verdict in: {}", output);
    }
    Listing listing;
    std::istringstream lines(output);
    for (std::string line; std::getline(lines, line);) {
        if (line.starts_with("Optimization:")) listing.back().second = words<Weight>(line.substr(line.find(' ')));
        if (!line.starts_with("Answer:")) continue;
        std::getline(lines, line);
        std::ranges::sort(listing.emplace_back(words<std::string>(line), Costs{}).first);
    }
    std::ranges::sort(listing);
    return listing;
}

Listing clasp_listing(std::string const& ground, bool only_optimal) {
    return read_listing(
        run_tool(std::string(careful_clasp) + (only_optimal ? " 0 --opt-mode=optN -q1" : " 0"), ground));
}

Listing our_listing(Program const& program, SolverOptions const& options, bool only_optimal) {
    Listing listing;
    Solver(program, options)
        .solve({.models = 0, .optimization = Optimization::all_optima, .last = true}, [&](Model const& model) {
            auto const shown = model.shown();
            if (model.optimal() || !only_optimal)
                std::ranges::sort(listing.emplace_back(Names(shown.begin(), shown.end()), model.costs()).first);
            return true;
        });
    std::ranges::sort(listing);
    return listing;
}

TemporaryFolder::TemporaryFolder() {
    std::string pattern = std::filesystem::temp_directory_path() / "bvasp-test-XXXXXX";
    if (::mkdtemp(pattern.data()) == nullptr) core::fail_system("cannot make a folder");
    folder_ = pattern;
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
}

std::string TemporaryFolder::write(std::string const& name, std::string const& text) const {
    std::ofstream(path(name), std::ios::binary) << text;
    return path(name);
}

}  // namespace bvasp::test
