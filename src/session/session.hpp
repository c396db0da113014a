// A program that is rewritten and translated once, step by step, and the queries on it.
#pragma once

#include "bvasp/bvasp.hpp"
#include "session/adviser.hpp"
#include "session/search.hpp"
#include "session/verifier.hpp"

namespace bvasp::core {

class Session {
public:
    Session(bvasp::Program program, SolverOptions options);

    Builder& builder() { return builder_; }
    [[nodiscard]] Program const& program() const { return *builder_.data_; }
    void add_propagator(bvasp::Propagator& propagator);
    /// The next query translates afresh, with these options.
    void configure(SolverOptions options);
    Result solve(Query const& query, Verifier::Receiver receiver);
    void cancel() { cancel_.raise(); }
    /// Takes back a cancel() that no query has met.
    void resume() { cancel_.lower(); }
    [[nodiscard]] Progress progress() const { return monitor_.snapshot(); }
    /// See Monitor::listen_to_lower().
    void listen_to_lower(std::function<void(Costs const&)> listener) { monitor_.listen_to_lower(std::move(listener)); }
    /// Call it before the first query.
    void use(Remotes& remotes) { remotes_ = &remotes; }
    [[nodiscard]] bool has_propagators() const { return !user_propagators_.all.empty(); }
    [[nodiscard]] bool has_remotes() const { return remotes_ != nullptr; }

private:
    /// All that is lost when the program is translated afresh.
    struct Stage {
        Stage(Session& session, bool by_steps);
        void take_integers(Integers const& integers);

        Prepared prepared;
        Problem problem;
        Adviser adviser;
        Search search;
        std::uint32_t widenings;  // Of the integers, when it was made.
    };

    [[nodiscard]] bool can_go_by_steps() const;
    void validate(Query const& query) const;
    bool extend();
    void prepare(Query const& query);
    void start_user_propagators(Query const& query);
    Result carry_out(Query const& query, Verifier::Receiver receiver);

    bvasp::Program builder_;
    SolverOptions options_;
    DefaultHeuristic default_heuristic_;
    std::size_t single_outputs_ = 0;  // So many outputs have at most one literal, if the default heuristic needs that.
    UserPropagators user_propagators_;
    Stop cancel_;
    Monitor monitor_;
    Remotes* remotes_ = nullptr;
    std::optional<Stage> stage_;
    std::optional<Checker> checker_;
    Program const* checked_ = nullptr;  // An edit may move the program.
    std::uint64_t translations_ = 0;
    bool in_query_ = false;
};

}  // namespace bvasp::core
