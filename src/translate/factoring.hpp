// A small term for "one of these bodies holds".
//
// Grounding multiplies out: an atom gets a rule for each combination of values, and the plain completion then has a
// variable for each rule. Two regroupings undo most of that.
//
// - Bodies that share a literal become  x and (r1 or r2 ...),  and the inner term is often shared among atoms.
// - Bodies whose guards exclude each other, such as the actions of one step, become a selection. It says
//   "if this guard holds, the atom equals the rest of that body", and needs no variable for any body.
#pragma once

#include <unordered_map>

#include "program/rules.hpp"
#include "theory/theory.hpp"

namespace bvasp::core {

class Completion;

class Factoring {
public:
    /// A conjunction without the literals that have been factored out.
    struct Body {
        static constexpr std::size_t longest = 16;
        std::span<Literal const> literals;
        std::uint16_t removed = 0;
        Literal key{};
    };

    explicit Factoring(Completion& completion);
    /// Makes room for the rules since then.
    void extend(Extent since);

    /// It reorders the bodies.
    Term any_of(std::span<Body> bodies, int depth = 0);

private:
    template <class Visit>
    void for_each_literal(Body const& body, Visit visit) const;
    Term conjunction(Body const& body);
    bool key_by_frequency(std::span<Body> bodies);
    std::size_t key_by_guards(std::span<Body> bodies);
    std::size_t key_by_rivals_of(Literal seed, std::span<Body> bodies);
    bool keys_exclusive(std::span<Body const> bodies);
    std::span<Literal const> consequences(Literal literal);
    Term selection(std::span<Body> bodies, int depth);
    Term factored(std::span<Body> bodies, int depth);

    Completion& completion_;
    Theory& theory_;
    Table<Literal, std::uint32_t> counts_;
    Table<Literal, std::uint32_t> consequence_rows_;
    Rows<Literal> consequences_;  // Sorted.
    std::unordered_map<std::uint64_t, std::pair<std::vector<Literal>, bool>> exclusive_sets_;
    std::int64_t effort_left_;
    std::vector<Term> terms_;
};

}  // namespace bvasp::core
