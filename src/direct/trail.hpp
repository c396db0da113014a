// The partial assignment of the direct engine: its literals in order, each with its level and its reason.
#pragma once

#include <cassert>

#include "base/fail.hpp"
#include "circuit/clauses.hpp"

namespace bvasp::core {

/// Why a literal is true.
struct Reason {
    enum Kind : std::uint8_t { decision, binary, clause, first_propagator };

    /// The reason is the clause of the implied literal and this false one.
    static Reason pair(Lit other) { return {binary, other.code()}; }

    std::uint8_t kind = decision;  // From first_propagator on, it says which.
    std::uint32_t data = 0;        // A literal, the place of a clause, or what the propagator likes.
    bool operator==(Reason const&) const = default;
};

class Trail {
public:
    /// A literal that was implied although it is false.
    struct Conflict {
        Lit lit;
        Reason reason;
    };

    /// Makes room for the variables below `count`. Variable 0 is false, which gives the constants their values.
    void grow(std::size_t count) {
        values_.resize(2 * count);
        origins_.resize(count);
    }
    [[nodiscard]] std::size_t variables() const { return origins_.size(); }

    [[nodiscard]] bool is_true(Lit lit) const { return values_[lit] == Value::yes; }
    [[nodiscard]] bool is_false(Lit lit) const { return values_[lit] == Value::no; }
    [[nodiscard]] bool is_open(Lit lit) const { return values_[lit] == Value::open; }
    [[nodiscard]] std::uint32_t level(Lit lit) const { return origins_[lit.id()].level; }
    [[nodiscard]] Reason reason(Lit lit) const {
        return {static_cast<std::uint8_t>(origins_[lit.id()].kind), origins_[lit.id()].data};
    }
    void move_reason(Lit lit, std::uint32_t data) { origins_[lit.id()].data = data; }

    [[nodiscard]] std::size_t size() const { return lits_.size(); }
    Lit operator[](std::size_t place) const { return lits_[place]; }
    [[nodiscard]] std::uint32_t level() const { return level_; }
    /// The number of literals up to that level, which is below the current one.
    [[nodiscard]] std::size_t size_at(std::uint32_t level) const { return starts_[level]; }

    void open_level() {
        starts_.push_back(lits_.size());
        ++level_;
    }
    /// The literal must be open.
    void assign(Lit lit, Reason reason) {
        assert(is_open(lit));
        values_[lit] = Value::yes;
        values_[!lit] = Value::no;
        origins_[lit.id()] = {level_ & most_levels, reason.kind & most_kinds, reason.data};
        lits_.push_back(lit);
    }
    /// Returns false, and notes the conflict, if the literal is false.
    [[nodiscard]] bool imply(Lit lit, Reason reason) {
        if (is_open(lit)) {
            assign(lit, reason);
        } else if (is_false(lit)) {
            conflict_ = {lit, reason};
            return false;
        }
        return true;
    }
    [[nodiscard]] Conflict conflict() const { return conflict_; }

    /// Undoes the levels above this one, and calls `undone` on each of their literals.
    template <class Undone>
    void pop_to(std::uint32_t level, Undone undone) {
        assert(level < level_);
        for (std::size_t place = lits_.size(); place-- > starts_[level];) {
            values_[lits_[place]] = values_[!lits_[place]] = Value::open;
            undone(lits_[place]);
        }
        lits_.resize(starts_[level]);
        starts_.resize(level_ = level);
    }

    /// For tests, in linear time.
    void audit() const {
        std::uint32_t expected = 0;
        for (std::size_t place = 0; place < size(); ++place) {
            while (expected < level_ && starts_[expected] <= place) ++expected;
            invariant(is_true(lits_[place]) && level(lits_[place]) == expected, "the trail is sorted by level");
        }
        invariant(std::cmp_equal(std::ranges::count(values_, Value::yes), size() + 1),
                  "each true literal is on the trail");
    }

    static constexpr std::uint32_t most_kinds = (1U << 4U) - 1;
    static constexpr std::uint32_t most_levels = (1U << 28U) - 1;

    /// Counts the steps of propagation and analysis, as a measure of time.
    std::int64_t ticks = 0;

private:
    enum class Value : std::uint8_t { open, yes, no };
    struct Origin {
        std::uint32_t level : 28;
        std::uint32_t kind : 4;
        std::uint32_t data;
    };

    Table<Lit, Value> values_{Value::no, Value::yes};
    Table<Var, Origin> origins_{Origin{}};
    std::vector<Lit> lits_;
    std::vector<std::size_t> starts_;
    std::uint32_t level_ = 0;
    Conflict conflict_;
};

}  // namespace bvasp::core
