// Is this an answer set of the input? The checker works on the program as it was read, from the definition, and
// shares no logic with the rewriting or the translation.
#pragma once

#include <optional>
#include <string>

#include "base/stop.hpp"
#include "check/recheck.hpp"
#include "check/smaller_model.hpp"

namespace bvasp::core {

class Checker {
public:
    Checker(Program const& program, Stop const& stop) : program_(program), stop_(stop) {}

    /// Why the model is no answer set, or nothing if it is one. It takes linear time, unless the program has head
    /// cycles and the model depends on them. The program may grow between calls. If it asks for supported models,
    /// the model need only be one of those.
    std::optional<std::string> fault(Interpretation const& model);
    /// Several models will follow, so the first search for a smaller one should keep what it learns.
    void expect_series() { in_series_ = true; }
    [[nodiscard]] Stop const& stop() const { return stop_; }

private:
    // A rule of the reduct that still waits for positive body atoms.
    struct Waiting {
        RuleId rule;
        Weight missing;
    };
    struct Link {
        std::uint32_t waiting;
        std::uint32_t next;
        Weight weight;
    };

    std::optional<std::string> check_statements(Interpretation const& model) const;
    std::optional<std::string> check_from_scratch(Interpretation const& model);
    bool has_smaller_model(Interpretation const& model);
    std::optional<std::string> check_rules(Interpretation const& model);
    void wait_or_apply(RuleId id, Rule const& rule, Interpretation const& model);
    void support(Rule const& rule, Interpretation const& model);
    void apply(Rule const& rule, Interpretation const& model);
    void spread(Interpretation const& model);
    [[nodiscard]] bool edges_acyclic(Interpretation const& model) const;

    Program const& program_;
    Stop const& stop_;
    std::optional<Recheck> recheck_;
    std::size_t full_checks_ = 0;  // In a row.
    bool in_series_ = false;
    std::optional<SmallerModels> smaller_models_;
    Valuation<Atom> derived_;
    std::vector<Atom> news_;
    std::vector<Waiting> waiting_;
    Table<Atom, std::uint32_t> first_link_;
    std::vector<Link> links_;
    bool ambiguous_ = false;  // A disjunction applied with several true head atoms.
};

}  // namespace bvasp::core
