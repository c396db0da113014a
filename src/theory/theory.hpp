// A theory: Boolean formulas over propositional symbols, comparisons of ranks, and bounds on sums, and
// linear constraints on integers that such formulas switch on.
//
// The SMT writers and the bit-blaster both read it. Ranks and sums are bit vectors for one and integers for another,
// so the theory leaves that open. It only grows, and a reader catches up on what is new.
//
// While it is shared, any thread may call any member. Those that add something take a lock. Those that read need none,
// so that blasting holds up nobody.
#pragma once

#include <map>
#include <mutex>
#include <span>
#include <vector>

#include "base/append_only.hpp"
#include "base/integer_system.hpp"
#include "base/intern.hpp"
#include "base/lists.hpp"

namespace bvasp::core {

/// A node's operands always have lower numbers.
enum class Node : std::uint32_t {};
using Term = Signed<Node>;

/// What a propositional symbol stands for. With a number, that gives its name.
enum class Role : std::uint8_t { atom, body, external, internal, auxiliary };

/// A rank symbol, or that plus one. Symbol 0 is the constant 0.
enum class RankId : std::uint32_t {};
struct Rank {
    RankId id{};
    bool plus_one = false;
    [[nodiscard]] Rank successor() const { return {id, true}; }
};
struct RankSymbol {
    std::uint32_t number;
    std::uint32_t width;
};

struct Addend {
    Term term;
    std::uint32_t group;  // A promise that at most one term of a group is true. It may shrink the circuit.
    Weight weight;
    bool rung = false;  // Its group is a ladder instead: each term implies the lighter ones, and the heaviest counts.
    bool operator==(Addend const&) const = default;
};

/// What an addend adds to the sum when it is true. On a ladder, that is its lead over the rung below.
inline Weight increment(std::span<Addend const> addends, std::size_t i) {
    bool const climbs = addends[i].rung && i > 0 && addends[i - 1].group == addends[i].group;
    return addends[i].weight - (climbs ? addends[i - 1].weight : 0);
}

/// Leaves each node at most once, in their order and with a positive weight. Returns the constant that this takes out.
Weight merge_addends(std::vector<Addend>& addends);

/// offset + scale * (a shared list of addends with positive weights)
enum class SumId : std::uint32_t {};
struct Sum {
    SumId id{};
    Weight offset = 0;
    Weight scale = 1;
    IntegerId integer = IntegerId::none;  // If there is one, it takes the place of the list.
};
struct SumBound {
    SumId sum;
    Weight bound;
};

class Theory {
public:
    enum class Style {
        named,  // Formulas stay as they are given, and named() makes symbols.
        fused,  // Constants are folded, equal terms are one node, and named() makes nothing.
    };
    enum class Kind : std::uint8_t { falsity, symbol, conjunction, selection, at_least, less, equal };

    struct Case {
        Term guard;
        Term value;
    };

    explicit Theory(Style style);
    [[nodiscard]] Style style() const { return style_; }

    /// Call it while no other thread uses the theory.
    void set_shared(bool shared);
    /// Keeps other threads from adding anything. It also guards the state of the translation that fills the theory.
    using Lock = std::unique_lock<std::recursive_mutex>;
    [[nodiscard]] Lock lock() const { return shared_ ? Lock(mutex_) : Lock(); }

    // Terms.
    Term symbol(Role role, std::uint32_t number);
    Term fresh_symbol();
    /// A symbol that is defined as the term.
    Term named(Role role, std::uint32_t number, Term term);
    Term named(Term term);
    Term all(std::span<Term const> terms) { return conjunction(terms, false); }
    Term any(std::span<Term const> terms) { return !conjunction(terms, true); }
    Term all(std::initializer_list<Term> terms) { return all(std::span(terms)); }
    Term any(std::initializer_list<Term> terms) { return any(std::span(terms)); }

    /// Whether some case has its guard and its value true. A promise that at most one guard is true in any model
    /// that matters. For Style::fused only. Its operands are the guards and values in turn.
    Term select(std::vector<Case> cases);

    Rank rank(std::uint32_t number, std::uint32_t width);
    Term less(Rank a, Rank b) { return compare(Kind::less, a, b); }
    Term equal(Rank a, Rank b) { return compare(Kind::equal, a, b); }

    /// No weight may be negative.
    Sum sum(std::vector<Addend> addends);
    Term at_least(Sum sum, Weight bound);

    /// Constraints are added under the lock, and all else while no other thread uses the theory.
    IntegerSystem<Term>& edit_integers() { return integers_; }
    Term at_least(IntegerId integer, Weight value);
    /// A term that implies that the integer is at least the other plus the distance, and that nothing else implies.
    Term exceeding(IntegerId integer, IntegerId other, Weight distance);

    // Assertions. A clause takes no node.
    void require_any(std::span<Term const> terms);
    void require_any(std::initializer_list<Term> terms) { require_any(std::span(terms)); }
    void require(Term term) { require_any({term}); }
    void define(Term symbol, Term term);

    /// While it lives, new clauses only stand in for propagators, so a reader that has those skips them.
    class StandIns {
    public:
        explicit StandIns(Theory& theory)
            : theory_(theory), lock_(theory.lock()), before_(std::exchange(theory.standing_in_, true)) {}
        StandIns(StandIns const&) = delete;
        StandIns& operator=(StandIns const&) = delete;
        ~StandIns() { theory_.standing_in_ = before_; }

    private:
        Theory& theory_;
        Lock lock_;
        bool before_;
    };

    // Reading.
    [[nodiscard]] std::size_t node_count() const { return nodes_.size(); }
    [[nodiscard]] Kind kind(Node node) const { return data(node).kind; }
    [[nodiscard]] Role role(Node node) const { return static_cast<Role>(data(node).second); }
    [[nodiscard]] std::uint32_t number(Node node) const { return data(node).first; }
    [[nodiscard]] std::span<Term const> operands(Node node) const {
        return operands_.slice(data(node).first, data(node).second);
    }
    /// Whether the conjunction was first built as the negation of a disjunction.
    [[nodiscard]] bool from_disjunction(Node node) const { return data(node).from_disjunction; }
    /// Whether several conjunctions have the node as an operand. That may become true at any time.
    [[nodiscard]] bool has_many_uses(Node node) const {
        return __atomic_load_n(&data(node).uses, __ATOMIC_RELAXED) > 1;
    }
    [[nodiscard]] std::pair<Rank, Rank> compared(Node node) const;
    [[nodiscard]] SumBound bound(Node node) const { return bounds_[data(node).first]; }

    [[nodiscard]] std::size_t rank_count() const { return ranks_.size(); }
    [[nodiscard]] RankSymbol rank_symbol(RankId id) const { return ranks_[index(id)]; }
    [[nodiscard]] std::size_t sum_count() const { return sums_.size(); }
    /// How many sums have weights that differ.
    [[nodiscard]] std::size_t weighted_sum_count() const { return weighted_sums_; }
    /// The addends of a group stand together, lightest first.
    [[nodiscard]] std::span<Addend const> addends(SumId sum) const { return sums_[index(sum)]; }
    [[nodiscard]] Weight largest_value(SumId sum) const { return sum_shapes_[index(sum)].largest; }
    /// Its constraints grow with each new bound, so reading those takes the lock.
    [[nodiscard]] IntegerSystem<Term> const& integers() const { return integers_; }
    [[nodiscard]] AppendOnlyRows<Term> const& clauses() const { return clauses_; }
    [[nodiscard]] bool stands_in(std::size_t clause) const { return stand_ins_[clause] != 0; }
    [[nodiscard]] AppendOnly<std::pair<Term, Term>> const& definitions() const { return definitions_; }

    /// The value of a conjunction, a selection or a bound, given the values of all lower nodes.
    [[nodiscard]] bool evaluate(Node node, Valuation<Node> const& values) const;

private:
    struct NodeData {
        Kind kind = Kind::falsity;
        bool from_disjunction = false;
        std::uint8_t uses = 0;
        std::uint32_t first = 0;
        std::uint32_t second = 0;
    };
    struct SumShape {
        Weight largest;
        Weight lightest;
        bool grouped;
    };

    [[nodiscard]] Node next_node() const { return Node{static_cast<std::uint32_t>(nodes_.size())}; }
    [[nodiscard]] NodeData const& data(Node node) const { return nodes_[index(node)]; }
    Term append(NodeData const& node);
    Term conjunction(std::span<Term const> terms, bool negate);
    Term gate(Kind kind, bool from_disjunction);
    Term compare(Kind kind, Rank a, Rank b);

    Style style_;
    mutable std::recursive_mutex mutex_;
    bool shared_ = false;
    AppendOnly<NodeData> nodes_;
    AppendOnly<Term> operands_;
    Interner<Node> known_nodes_;
    AppendOnly<RankSymbol> ranks_;
    AppendOnlyRows<Addend> sums_;
    AppendOnly<SumShape> sum_shapes_;
    Interner<SumId> known_sums_;
    std::atomic<std::size_t> weighted_sums_ = 0;
    AppendOnly<SumBound> bounds_;
    IntegerSystem<Term> integers_;
    std::map<std::pair<IntegerId, Weight>, Term> integer_bounds_;
    std::map<std::tuple<IntegerId, IntegerId, Weight>, Term> distances_;
    AppendOnlyRows<Term> clauses_;
    AppendOnly<std::uint8_t> stand_ins_;
    bool standing_in_ = false;
    AppendOnly<std::pair<Term, Term>> definitions_;
    std::uint32_t auxiliaries_ = 0;
    std::vector<Term> scratch_;
};

}  // namespace bvasp::core
