// A program, rewritten and translated once, and the queries on it.
#pragma once

#include "rewrite/prepare.hpp"
#include "session/search.hpp"
#include "session/verifier.hpp"

namespace bvasp::core {

class Session {
public:
    Session(std::shared_ptr<Program const> program, SolverOptions options);

    Result solve(Query const& query, Verifier::Receiver receiver);
    void cancel() { cancel_.raise(); }
    [[nodiscard]] Progress progress() const { return monitor_.snapshot(); }
    /// Call it before the first query.
    void use(Remotes& remotes) { remotes_ = &remotes; }

private:
    void validate(Query const& query) const;
    void prepare();

    std::shared_ptr<Program const> program_;
    SolverOptions options_;
    decltype(Tuning::sat) sat_options_;
    Stop cancel_;
    Monitor monitor_;
    Remotes* remotes_ = nullptr;
    std::optional<Prepared> prepared_;
    std::optional<Problem> problem_;
    std::optional<Search> search_;
};

}  // namespace bvasp::core
