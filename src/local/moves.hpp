// The moves of the local search: a few flips that make one literal true, and keep cardinality constraints intact.
//
// A single flip seldom helps where choices have several values, since it breaks the choice. So a move changes a
// choice's value as a whole. Where that takes the value from another choice, or overfills a count, the move may go on
// to an exchange: two cells of a permutation swap their values, or two players their teams.
#pragma once

#include <random>

#include "local/assignment.hpp"

namespace bvasp::core::local {

class Moves {
public:
    Moves(Network const& network, Assignment& assignment, std::uint32_t seed);

    /// A number below `count`.
    std::size_t pick(std::size_t count) { return static_cast<std::size_t>(std::uint64_t{random_()} * count >> 32U); }
    /// Visits the counter's inputs that have this value, from a random place on, until `visit` returns false.
    template <class Visit>
    void scan_inputs(CounterId id, bool value, Visit visit) {
        auto const inputs = network_.inputs(id);
        std::size_t at = pick(inputs.size());
        for (std::size_t left = inputs.size(); left > 0; --left, at = at + 1 < inputs.size() ? at + 1 : 0) {
            ++assignment_.ticks;
            if (assignment_[inputs[at].term] == value && !visit(inputs[at].term)) return;
        }
    }
    /// A random literal of a free variable that is false, and on which this false term rests. Nothing if it finds
    /// none. To make a choice's value false, it gives another value.
    std::optional<Term> lead_to(Term term);
    /// Sets the literal on trial, and unsets the values that it displaces.
    void choose(Term literal);
    /// Sets more, so that the cardinality constraints which the move has broken hold again. Returns whether it could.
    bool exchange();

private:
    std::optional<Term> random_input(CounterId id, bool value);
    [[nodiscard]] bool is_in_move(Term term) const;
    [[nodiscard]] std::optional<CounterId> choice_of(Term literal) const;
    std::optional<Term> common_member(CounterId one, CounterId other);

    Network const& network_;
    Assignment& assignment_;
    std::mt19937 random_;
    Table<Term, std::uint32_t> stamps_;
    std::uint32_t stamp_ = 0;
};

}  // namespace bvasp::core::local
