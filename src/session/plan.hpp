// A query as a sequence of tasks: find an answer set, optimise if costs count, and then list or reason.
#pragma once

#include "session/search.hpp"
#include "session/verifier.hpp"

namespace bvasp::core {

class Plan {
public:
    Plan(Program const& program, Prepared const& prepared, Search& search, Query const& query, Verifier& verifier);

    /// Whether it counts, samples or spreads answer sets.
    static bool is_survey(Query const& query) {
        return query.count || query.shares || query.samples != 0 || query.diverse != 0;
    }
    static Purpose purpose(Query const& query, Program const& program);
    Result carry_out();

private:
    [[nodiscard]] std::optional<Rows<Literal>> conditions() const;
    [[nodiscard]] bool is_only_answer_set();
    bool find();
    void show_preferred_optimum();
    bool optimize(bool visibly, bool counted);
    void list();
    void list_best();
    // In survey.cpp.
    void survey();
    /// Returns whether it has listed all.
    bool list_unseen(std::function<bool(Interpretation const&)> const& visit);
    void ask_for_shares(count::Request& request);
    void take_census();
    void list_far_apart();

    bool show(Interpretation const& model, bool counted, CheckedAnswer const* checked = nullptr);

    Program const& program_;
    Prepared const& prepared_;
    Search& search_;
    Query const& query_;
    Verifier& verifier_;
    Task task_;
    std::unique_ptr<MasterState> state_;
    std::uint64_t limit_;  // 0 for none.
    std::uint64_t shown_ = 0;
    bool minimal_ = false;
    bool optimal_ = false;
    bool has_listed_ = false;
    bool wanted_ = true;  // The user has not had enough.
    Result result_;
};

}  // namespace bvasp::core
