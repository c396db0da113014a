// Running the real gringo, clasp and SMT solvers. One that is missing fails the test.
#pragma once

#include <filesystem>

#include "support/brute_force.hpp"

namespace bvasp::test {

/// The command's standard output. Throws if the command crashes or exits with an error.
std::string run_tool(std::string const& command, std::string const& input);

/// The answer sets with their costs in clasp's text output, sorted.
using Listing = std::vector<std::pair<Names, Costs>>;
Listing read_listing(std::string const& output);

/// All answer sets of a ground program, or all optimal ones, from clasp and from our own solver.
Listing clasp_listing(std::string const& ground, bool only_optimal);
Listing our_listing(Program const& program, SolverOptions const& options, bool only_optimal);

/// The options with which clasp agrees with the definition of answer sets.
constexpr std::string_view careful_clasp = "clasp --eq=0 --no-gamma";

class TemporaryFolder {
public:
    TemporaryFolder();
    TemporaryFolder(TemporaryFolder const&) = delete;
    TemporaryFolder& operator=(TemporaryFolder const&) = delete;
    ~TemporaryFolder();

    [[nodiscard]] std::string path(std::string const& name) const { return folder_ / name; }
    /// Returns the path.
    [[nodiscard]] std::string write(std::string const& name, std::string const& text) const;

private:
    std::filesystem::path folder_;
};

}  // namespace bvasp::test
