// How a run looks on standard output: clasp's text and JSON formats.
#pragma once

#include <memory>

#include "solver/assignment.hpp"
#include "solver/options.hpp"

namespace bvasp::app {

/// What is printed of one answer set. Any part may be missing.
struct Witness {
    std::uint64_t number = 0;
    std::optional<std::vector<std::string_view>> atoms;
    std::optional<std::pair<std::size_t, std::size_t>> consequences;
    Costs costs;
    double seconds = 0;       // From the start of the run.
    Assignment assignment{};  // It goes with the atoms.
};

struct Summary {
    enum class Ending { in_order, signal, time_limit } ending = Ending::in_order;
    Result result;  // Of the last step, like the costs and consequences.
    Reasoning reasoning = Reasoning::answer_sets;
    bool optimizing = false;
    bool counting = false;
    std::uint64_t models = 0;
    std::uint64_t optimal_models = 0;
    Costs costs;
    std::pair<std::size_t, std::size_t> consequences;
    std::uint64_t calls = 0;
    unsigned threads = 1;
    double total_seconds = 0;
    double solving_seconds = 0;
    double first_model_seconds = 0;
    double unsat_seconds = 0;
    double cpu_seconds = 0;
    Progress progress;
    std::optional<Explanation> explanation;
    std::optional<GroundingProfile> profile;

    [[nodiscard]] std::string_view verdict() const;
    /// In decimal: the count if one was asked for, and otherwise the answer sets that were listed.
    [[nodiscard]] std::string number_of_models() const;
    [[nodiscard]] bool has_more_models() const;
    /// A lower bound for each level that has one, if the optimum is open.
    [[nodiscard]] Costs open_lower() const;
};

/// Each member returns the text to print.
class Layout {
public:
    Layout() = default;
    Layout(Layout const&) = delete;
    Layout& operator=(Layout const&) = delete;
    virtual ~Layout() = default;

    virtual std::string begin(std::vector<std::string> const& inputs) = 0;
    /// The step before ended, and the reading of this one began, so many seconds into the run.
    virtual std::string begin_step(double seconds) = 0;
    virtual std::string witness(Witness const& witness) = 0;
    /// An explanation that may yet improve, and a profile that is complete. The summary has both again.
    virtual std::string explanation(Explanation const& so_far) = 0;
    virtual std::string profile(GroundingProfile const& profile) = 0;
    virtual std::string end(Summary const& summary) = 0;
};

std::unique_ptr<Layout> make_text_layout(Style const& style);
std::unique_ptr<Layout> make_json_layout(Style const& style);

/// As in "3 [10;14]": the cost of each level, or its bounds if they differ.
std::string describe_bounds(Costs const& lower, Costs const& upper);
/// On the first open level, as a share of the larger magnitude: "2.5%". A share says nothing while the
/// bounds differ in sign, so then it is their distance: "70 (absolute)". Empty if that level has no lower bound.
std::string describe_gap(Costs const& lower, Costs const& upper);

}  // namespace bvasp::app
