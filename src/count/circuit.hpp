// Sets of answer sets, with their sizes by weight, as they are built from cubes by unions and products.
//
// If it is to give shares or samples, it keeps each step: a decision-DNNF (Darwiche and Marquis, 2002). Shares are then
// derivatives, found in one pass from the root, and a sample is a walk from the root that follows the counts.
#pragma once

#include <memory>
#include <random>

// GCC 12 takes the unused half of a union in Boost's numbers for uninitialised, depending on what it inlines.
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#include <boost/multiprecision/cpp_int.hpp>
#pragma GCC diagnostic pop

#include "base/lists.hpp"
#include "program/rules.hpp"

namespace bvasp::count {

using Number = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

/// How many there are of each weight, the lightest first. No count is 0.
using Counts = std::vector<std::pair<Weight, Number>>;

/// The weights that an answer set may have.
struct Range {
    Weight least = 0;
    std::optional<Weight> most{};
};

/// A number below `end`, each with the same chance. It is the same on every system.
Number draw_below(Number const& end, std::mt19937_64& random);

class Circuit {
public:
    struct Set {
        [[nodiscard]] bool empty() const { return counts == nullptr; }

        std::shared_ptr<Counts const> counts{};
        std::uint32_t node = 0;
    };

    Circuit(Range range, bool keeps_steps) : range_(range), keeps_steps_(keeps_steps) {}

    /// One assignment, which these literals stand for.
    Set cube(std::span<core::Literal const> literals, Weight weight);
    /// The two must be disjoint.
    Set either(Set const& one, Set const& other);
    /// The two must have no atom in common.
    Set both(Set const& one, Set const& other);

    /// The members whose weights are in the range.
    [[nodiscard]] Number size(Set const& set) const;
    /// For each atom, how many of those have it in a cube.
    [[nodiscard]] core::Table<core::Atom, Number> shares(Set const& set, std::size_t atoms) const;
    /// The literals of one of those, each with the same chance.
    [[nodiscard]] std::vector<core::Literal> draw(Set const& set, std::mt19937_64& random) const;

    /// An estimate of the memory that the steps take.
    [[nodiscard]] std::size_t bytes() const { return bytes_; }
    static std::size_t bytes_of(Counts const& counts);
    /// Multiplications and additions since the last call.
    std::int64_t take_operations() { return std::exchange(operations_, 0); }

private:
    struct Step {
        enum class Kind : std::uint8_t { cube, either, both } kind;
        std::uint32_t one;  // A step, or the number of a cube.
        std::uint32_t other;
        std::shared_ptr<Counts const> counts;
    };

    /// Nothing if the weight is above the range. Without an upper end, all weights in the range count as its least.
    [[nodiscard]] std::optional<Weight> clipped(Weight weight) const;
    Set add(Step::Kind kind, std::uint32_t one, std::uint32_t other, Counts counts);
    void pass_down(Step const& step, std::vector<Number> const& factors, std::uint32_t to,
                   std::vector<Number>& own) const;

    Range range_;
    bool keeps_steps_;
    std::vector<Step> steps_;
    core::Rows<core::Literal> cubes_;
    std::vector<Number> by_weight_;  // All 0 between calls.
    std::size_t bytes_ = 0;
    std::int64_t operations_ = 0;
};

}  // namespace bvasp::count
