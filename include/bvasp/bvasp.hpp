// The bvasp library: build or read a ground program, solve it, or write its translation.
//
// It has no global state, and never prints or exits: faults are thrown as bvasp::Error. One thread at a time may
// use an object, except where a member says otherwise.
#pragma once

#include <functional>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bvasp/error.hpp"
#include "bvasp/explain.hpp"
#include "bvasp/options.hpp"
#include "bvasp/propagator.hpp"

namespace bvasp {

namespace core {
struct Program;
struct Answer;
class Session;
class StepReader;
struct Access;
}  // namespace core

/// The release, such as "1.0.0".
std::string_view version();

/// Adds to a ground program. A call that throws has added nothing.
class Builder {
public:
    /// A new atom. If it has a name, it is shown under that name.
    Atom add_atom(std::string_view name = {});
    /// head :- body. An empty head makes a constraint, and several atoms a disjunction.
    void add_rule(std::vector<Atom> const& head, std::vector<Literal> const& body = {});
    /// { head } :- body.
    void add_choice(std::vector<Atom> const& head, std::vector<Literal> const& body = {});
    /// head :- bound { body }. No weight may be negative.
    void add_weight_rule(std::vector<Atom> const& head, Weight bound, std::vector<WeightedLiteral> const& body);
    /// Each true literal costs its weight. A higher priority counts first.
    void add_minimize(int priority, std::vector<WeightedLiteral> const& costs);
    /// The text is shown where the whole condition holds.
    void add_output(std::string_view text, std::vector<Literal> const& condition);
    /// As `#project`.
    void add_projection(std::vector<Atom> const& atoms);
    /// As `#heuristic atom : condition. [bias@priority, modifier]`. The priority may not be negative.
    void add_heuristic(Atom atom, Modifier modifier, int bias, int priority = 0,
                       std::vector<Literal> const& condition = {});
    /// Declares, assigns or releases an external. It has no effect on an atom that has a rule, that was released, or
    /// that an earlier step left ordinary.
    void set_external(Atom atom, External value);

    /// The literal that is shown under this name, if there is exactly one. A fact that the grounder has shown
    /// without a condition has none. It takes linear time.
    [[nodiscard]] std::optional<Literal> find(std::string_view name) const;

protected:
    Builder();
    Builder(Builder const&) = default;
    Builder(Builder&&) = default;
    Builder& operator=(Builder const&) = default;
    Builder& operator=(Builder&&) = default;
    ~Builder() = default;

private:
    friend struct core::Access;
    friend class core::Session;
    enum class State { edited, solved, solving };
    core::Program& edit();
    std::shared_ptr<core::Program> data_;
    State state_ = State::edited;
};

/// A ground program. Copies are cheap and independent. One that was moved from may only be assigned to or destroyed.
class Program : public Builder {
public:
    Program();

    /// Reads a program of one step from files, running the grounder if they hold program text.
    static Program read(Input const& input);
    /// Reads a ground program of one step, in aspif or the smodels format. The name appears in errors.
    static Program read(std::istream& stream, std::string const& name = "stream");
};

class Solver;

/// Reads a program step by step. Most programs have one step.
class Reader {
public:
    explicit Reader(Input input);
    Reader(Reader const&) = delete;
    Reader& operator=(Reader const&) = delete;
    ~Reader();

    /// The program up to the end of the next step, or nothing after the last.
    std::optional<Program> next();
    /// Adds the next step to a solver that began with an empty program, and has had each earlier step in this way.
    /// Returns false after the last. For `#include <incmode>`, that depends on the verdict of the step before.
    bool next(Solver& solver, Verdict verdict = Verdict::unknown);
    /// Any thread may call this. It ends the grounder, and makes next() throw.
    void cancel();
    /// For Input::profile: what has been ground so far, also after next() has thrown. Any thread may call this.
    [[nodiscard]] GroundingProfile profile() const;

private:
    friend struct core::Access;
    std::unique_ptr<core::StepReader> steps_;
    Program read_;
};

/// An answer set, checked against the program. It is valid until the callback that received it returns.
class Model {
public:
    [[nodiscard]] bool holds(Literal literal) const;
    /// The shown names that hold. For brave or cautious reasoning, the estimate of the consequences so far.
    [[nodiscard]] std::vector<std::string_view> shown() const;
    /// Empty if the program has no costs or the query ignores them.
    [[nodiscard]] Costs const& costs() const;
    /// Whether the costs were known to be optimal when this answer set was found.
    [[nodiscard]] bool optimal() const;
    /// For brave or cautious reasoning: how many consequences are sure, and how many are possible.
    [[nodiscard]] std::pair<std::size_t, std::size_t> consequences() const;
    /// The shown integer variables, by name. For brave or cautious reasoning there are none.
    [[nodiscard]] std::vector<std::pair<std::string_view, Weight>> const& values() const;
    /// In each further answer set of this query, one of these literals is true.
    void add_clause(std::vector<Literal> const& clause) const;

private:
    friend struct core::Access;
    explicit Model(core::Answer const& answer) : answer_(&answer) {}
    core::Answer const* answer_;
};

/// Translates a program once, at the first query, and answers any number of queries. Between them the program can
/// grow, and the solver keeps its translation and what it has learnt.
class Solver {
public:
    /// Returns false to end the query. Calls come one at a time, but from any of the solver's threads.
    using OnModel = std::function<bool(Model const&)>;

    explicit Solver(Program const& program, SolverOptions const& options = {});
    Solver(Solver&& other) noexcept;
    Solver& operator=(Solver&& other) noexcept;
    ~Solver();

    Result solve(Query const& query = {}, OnModel const& on_model = {});
    /// The solver's own program, for as long as the solver lives. All that is added between two queries is one step.
    /// Its rules may define the step's new atoms, and externals.
    Builder& program();
    /// The propagator must outlive the solver. The search then runs on one thread, in the direct engine.
    void add_propagator(Propagator& propagator);
    /// Any thread may call this. It ends the running query, or the next one if none is running.
    void cancel();
    /// Any thread may call this.
    [[nodiscard]] Progress progress() const;

private:
    friend struct core::Access;
    std::unique_ptr<core::Session> session_;
};

/// Writes the program's translation. What the format cannot express is refused before anything is written.
void write(Program const& program, ExportOptions const& options, std::ostream& out);

/// A solver's reply to a translation, in terms of the program.
struct Decoded {
    Verdict verdict = Verdict::unknown;
    bool optimum = false;  ///< A MaxSAT solver claimed it.
    std::vector<std::string> shown{};
    Costs costs{};
    std::vector<std::pair<std::string, Weight>> values{};  ///< As in Model::values().
};

/// Reads the reply of an SMT, DIMACS or MIP solver. Both are paths, and "-" is standard input.
Decoded decode(std::string const& symbols, std::string const& reply);

}  // namespace bvasp
