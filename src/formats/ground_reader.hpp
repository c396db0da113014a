// What the readers of aspif and the smodels format share.
#pragma once

#include <atomic>
#include <memory>
#include <unordered_map>

#include "formats/scanner.hpp"
#include "integers/theory_atoms.hpp"
#include "program/program.hpp"

namespace bvasp::core {

/// Hears of each statement as it is read.
class GroundListener {
public:
    GroundListener() = default;
    GroundListener(GroundListener const&) = delete;
    GroundListener& operator=(GroundListener const&) = delete;
    virtual ~GroundListener() = default;

    /// Before the rule is added. The listener may put it in an equivalent form.
    virtual void on_rule(Draft& rule) = 0;
    /// An external, a heuristic, an edge or a projection.
    virtual void on_directive() = 0;
    /// An output or a minimize statement.
    virtual void on_output() = 0;
};

/// Reads a ground program step by step. Atoms are numbered in the order in which they appear, so memory follows
/// what the input holds and never a number or count that it declares.
class GroundReader {
public:
    /// Tells the two formats apart by their first word.
    static std::unique_ptr<GroundReader> open(Scanner& scanner);

    explicit GroundReader(Scanner& scanner) : in_(scanner) {}
    GroundReader(GroundReader const&) = delete;
    GroundReader& operator=(GroundReader const&) = delete;
    virtual ~GroundReader() = default;

    /// Adds the next step to the program, which must have the earlier ones. Returns false if there is none. It
    /// returns from the last step only once the source has ended in good order.
    bool read_into(Program& program);
    /// From now on a step is returned at once, without a look at what follows.
    void stop_looking_ahead() { looks_ahead_ = false; }
    [[nodiscard]] bool finished() const { return finished_; }

    std::optional<TheoryAtoms> theory;  // If it is set, the reader collects them.
    GroundListener* listener = nullptr;
    std::atomic<std::uint64_t>* rules_read = nullptr;  // If it is set, another thread can watch the count there.

protected:
    virtual void read_step() = 0;

    Atom atom_numbered(std::int64_t number);
    Atom read_atom() { return atom_numbered(in_.number("an atom", 1, limits::atom_number)); }
    std::int64_t read_count(std::string_view what) { return in_.number(what, 0, limits::list_length); }
    Weight read_weight(std::string_view what, Weight least) { return in_.number(what, least, limits::weight_sum); }
    void read_head(std::int64_t count);
    /// Adds the rule in `draft_`.
    void add_rule();
    void add_costs(int priority, std::span<Weighted<Literal> const> costs);

    Scanner& in_;
    Program* program_ = nullptr;
    Draft draft_;
    bool incremental_ = false;

private:
    std::vector<Atom> dense_;
    std::unordered_map<std::int64_t, Atom> sparse_;
    bool finished_ = false;
    bool looks_ahead_ = true;
};

std::unique_ptr<GroundReader> make_aspif_reader(Scanner& scanner);
std::unique_ptr<GroundReader> make_smodels_reader(Scanner& scanner);

}  // namespace bvasp::core
