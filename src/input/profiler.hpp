// Counts the ground rules of marked text by statement, as they arrive. profile_marks.hpp says how they are marked.
#pragma once

#include <atomic>
#include <chrono>

#include "bvasp/explain.hpp"
#include "formats/ground_reader.hpp"

namespace bvasp::core {

class Profiler final : public GroundListener {
public:
    explicit Profiler(std::vector<Statement> statements);

    /// It also takes the facts out of the body, as the grounder would have done.
    void on_rule(Draft& rule) override;
    void on_directive() override;
    void on_output() override;
    /// For a statement, by its number from 1, that we instantiate in the place of the grounder. 0 ends the last.
    void begin_own(std::size_t statement) { turn_to(static_cast<Number>(statement)); }
    void count_own(std::size_t rules, std::size_t literals, std::optional<double> plain_rules, bool is_held_back);
    /// The clock runs only between these two.
    void resume();
    void pause(bool is_complete);

    /// Any thread may call this. It takes no lock, so it also works while the reader has run out of memory.
    [[nodiscard]] GroundingProfile profile() const;

private:
    using Clock = std::chrono::steady_clock;
    using Number = std::uint32_t;  // Of a statement, from 1. Number 0 stands for none.

    enum class Role : std::uint8_t { id, padding, mark, other };
    struct AtomInfo {
        Number owner = 0;  // The first statement with this atom.
        Role role = Role::other;
        bool is_fact = false;
    };
    struct Counts {
        std::atomic<std::uint64_t> rules = 0;
        std::atomic<std::uint64_t> literals = 0;
        std::atomic<Clock::rep> ticks = 0;
        std::atomic<double> plain_rules = 0;
        std::atomic<bool> is_held_back = false;
    };

    AtomInfo& info(Atom atom);
    bool take_own_rule(Draft const& rule);
    Number take_facts_out(Draft& rule);
    Number owner_of_auxiliary(Draft const& rule);
    void turn_to(Number statement);
    void add(Number statement, std::uint64_t rules, std::uint64_t literals);

    std::vector<Statement> statements_;
    std::vector<Counts> counts_;  // By number.
    Table<Atom, AtomInfo> atoms_;
    Number ids_ = 0;
    Counts pending_;  // Auxiliary rules whose statement has not yet used them.
    std::atomic<Number> current_ = 0;
    std::atomic<Clock::rep> since_ = 0;  // When it became the current one, or 0 during a pause.
    std::atomic<bool> is_complete_ = false;
};

}  // namespace bvasp::core
