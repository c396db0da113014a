// Is this an answer set of the input? The checker works on the program as it was read, from the definition, and
// shares no logic with the rewriting or the translation.
#pragma once

#include <optional>
#include <string>

#include "base/stop.hpp"
#include "check/recheck.hpp"

namespace bvasp::core {

class Checker {
public:
    Checker(Program const& program, Stop const& stop) : program_(program), stop_(stop) {}

    /// Why the model is no answer set, or nothing if it is one. It takes linear time, unless the program has head
    /// cycles and the model depends on them. The program may grow between calls. If it asks for supported models,
    /// the model need only be one of those.
    std::optional<std::string> fault(Interpretation const& model);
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
    std::optional<std::string> check_rules(Interpretation const& model);
    void wait_or_apply(RuleId id, Rule const& rule, Interpretation const& model);
    void support(Rule const& rule, Interpretation const& model);
    void apply(Rule const& rule, Interpretation const& model);
    void spread(Interpretation const& model);
    [[nodiscard]] bool edges_acyclic(Interpretation const& model) const;

    Program const& program_;
    Stop const& stop_;
    Interpretation last_;  // The last answer set.
    Extent last_extent_;
    std::vector<Atom> true_externals_;  // In it.
    std::optional<Recheck> recheck_;
    std::int64_t full_checks_ = 0;  // In a row.
    Valuation<Atom> derived_;
    std::vector<Atom> news_;
    std::vector<Waiting> waiting_;
    Table<Atom, std::uint32_t> first_link_;
    std::vector<Link> links_;
    bool ambiguous_ = false;  // A disjunction applied with several true head atoms.
};

}  // namespace bvasp::core
