// Unit propagation with two watched literals. It learns nothing and chooses nothing: enumeration uses it to walk
// through regions where models are so dense that a call of the SAT solver for each would cost too much.
#pragma once

#include "circuit/clauses.hpp"

namespace bvasp::core {

class Propagator final : public ClauseSink {
public:
    /// Clauses can be added only at depth 0. Once they contradict each other, every push() fails.
    [[nodiscard]] bool contradictory() const { return contradictory_; }

    /// Assumes the literal at one more depth. Returns false on a conflict; the caller must then pop.
    bool push(Lit lit);
    void pop_to(std::size_t depth);
    [[nodiscard]] std::size_t depth() const { return marks_.size(); }

    /// Call it after making variables that are in no clause.
    void grow();
    [[nodiscard]] bool is_true(Lit lit) const { return true_[lit] != 0; }
    [[nodiscard]] bool is_open(Lit lit) const { return !is_true(lit) && !is_true(!lit); }

private:
    struct Watch {
        Lit blocker;
        std::uint32_t clause;
    };

    void receive(std::span<Lit const> clause) override;
    void assign(Lit lit) {
        true_[lit] = 1;
        trail_.push_back(lit);
    }
    bool propagate(std::size_t from);
    bool visit_watches(Lit falsified);

    Table<Lit, std::uint8_t> true_{0, 1};
    Table<Lit, std::vector<Lit>> implied_;
    Table<Lit, std::vector<Watch>> watches_;
    std::vector<Lit> literals_;  // Clauses of three or more, each closed by Lit::never().
    std::vector<Lit> trail_;
    std::vector<std::size_t> marks_;
    std::vector<Lit> open_;
    bool contradictory_ = false;
};

}  // namespace bvasp::core
