// The last step before the user sees an answer set: back to the program as it was read, and through the checker.
#pragma once

#include <functional>

#include "check/checker.hpp"
#include "rewrite/prepare.hpp"
#include "task/added_clauses.hpp"
#include "task/inspector.hpp"

namespace bvasp::core {

struct Answer {
    Program const& program;
    Interpretation model{};
    Costs costs{};
    bool optimal = false;
    Reasoning reasoning = Reasoning::answer_sets;
    std::vector<bool> estimate{};  // For consequences: the outputs that held in some, or in all, answer sets so far.
    std::pair<std::size_t, std::size_t> consequences{};  // How many are sure, and how many possible.
    std::function<void(std::span<Literal const>)> add_clause{};
    std::vector<std::pair<std::string_view, Weight>> values{};
};

class Verifier {
public:
    using Receiver = std::function<bool(Answer const&)>;

    Verifier(Program const& program, Prepared const& prepared, Checker& checker, Query const& query,
             AddedClauses& added, Receiver receiver);

    /// Takes a model of the rewritten rules. Throws unless it gives an answer set, with the `expected` costs if
    /// there are any. Returns the receiver's word.
    bool deliver(Interpretation const& model, Costs const& expected, bool optimal);
    /// The checks of deliver(), for another thread.
    [[nodiscard]] Inspector new_inspector(Costs const& expected) const;
    /// The rest of deliver(), for what an inspector has checked.
    bool deliver_checked(CheckedAnswer const& checked, bool optimal);
    /// Whether an output can be a consequence. As in clasp, #project narrows that down.
    [[nodiscard]] bool is_candidate(std::size_t output) const { return candidates_[output]; }

private:
    void check(Costs const& expected);
    bool hand_over(bool optimal);
    void map_back(Interpretation const& model);
    void read_values();
    void update_estimate();

    Prepared const& prepared_;
    Query const& query_;
    AddedClauses& added_;
    Receiver receiver_;
    Checker& checker_;
    Answer answer_;
    Interpretation last_;  // The model behind the answer.
    std::optional<Lists<Atom, Literal>> preimages_;
    std::vector<bool> candidates_;
    std::vector<std::pair<Literal, std::uint32_t>>
        open_;  // Unsettled outputs, with the condition if it is one literal.
};

}  // namespace bvasp::core
