// A program, rewritten and translated once, and the queries on it.
#pragma once

#include "rewrite/prepare.hpp"
#include "search/board.hpp"
#include "search/crew.hpp"
#include "search/witness.hpp"

namespace bvasp::core {

/// Workers in other processes.
class Remotes {
public:
    Remotes() = default;
    Remotes(Remotes const&) = delete;
    Remotes& operator=(Remotes const&) = delete;
    virtual ~Remotes() = default;

    /// The number of processes, with this one.
    [[nodiscard]] virtual std::size_t ranks() const = 0;
    /// They drop their workers, and make new ones for this problem.
    virtual void prepare(Problem const& problem, SolverOptions const& options, Purpose purpose) = 0;
    /// Gives them the task, and calls the hub on their behalf until `halt` is raised and they have stopped.
    virtual void serve(Task const& task, Hub& hub, Stop const& halt, Monitor& monitor) = 0;
};

class Session {
public:
    Session(std::shared_ptr<Program const> program, SolverOptions options);

    Result solve(Query const& query, Witness::Receiver receiver);
    void cancel() { cancel_.raise(); }
    [[nodiscard]] Progress progress() const { return monitor_.snapshot(); }
    /// Call it before the first query.
    void use(Remotes& remotes) { remotes_ = &remotes; }

    // For the plan of a query.
    [[nodiscard]] Program const& program() const { return *program_; }
    [[nodiscard]] Prepared const& prepared() const { return *prepared_; }
    /// A board for a new scope, whose number goes into the task.
    std::unique_ptr<Board> open_scope(Task& task);
    void run(Task const& task, Board& board, Board::Receiver receiver);
    /// Whether the rules leave no atom open, so that a first answer set is the only one.
    [[nodiscard]] bool nothing_to_choose() const;

private:
    void validate(Query const& query) const;
    void prepare();
    void assemble_crew(Purpose purpose, bool lemmas_allowed);
    void write_proof(std::string const& path);

    std::shared_ptr<Program const> program_;
    SolverOptions options_;
    Tuning tuning_;
    Stop cancel_;
    Stop halt_{&cancel_};
    Monitor monitor_;
    Remotes* remotes_ = nullptr;
    std::optional<Prepared> prepared_;
    std::optional<Problem> problem_;
    std::optional<Crew> crew_;
    Purpose crew_purpose_ = Purpose::answer_sets;
    bool crew_spent_ = false;
    std::uint64_t scopes_ = 0;
};

}  // namespace bvasp::core
