// Ground rules, in flat arrays.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "base/ids.hpp"

namespace bvasp::core {

/// Atoms are numbered from 1. Atom 0 is in no rule; its literals are the constants.
enum class Atom : std::uint32_t {};
enum class RuleId : std::uint32_t {};
using Literal = Signed<Atom>;
using Interpretation = Valuation<Atom>;

inline bool all_hold(std::span<Literal const> literals, Interpretation const& model) {
    return std::ranges::all_of(literals, [&](Literal literal) { return model[literal]; });
}

/// Far above real use. They keep every index within 32 bits and every sum within 64.
namespace limits {
constexpr std::int64_t atom_number = 2'147'483'647;
constexpr std::size_t atoms = 500'000'000;
constexpr std::size_t rules = 1'000'000'000;
constexpr std::size_t literals = 2'000'000'000;
constexpr std::int64_t list_length = 100'000'000;
constexpr unsigned threads = 64;
constexpr Weight weight_sum = 1'000'000'000'000'000'000;
}  // namespace limits

/// A view of one rule. An empty head that is no choice makes a constraint, and several atoms a disjunction.
struct Rule {
    std::span<Atom const> head;
    std::span<Literal const> body;
    bool choice = false;
    bool weighted = false;
    std::span<Weight const> weights{};  // One for each literal of a weighted body. None is negative.
    Weight lower = 0;                   // Of a weighted body.

    /// Any body holds when the weights of its true literals reach this.
    [[nodiscard]] Weight bound() const { return weighted ? lower : static_cast<Weight>(body.size()); }
    [[nodiscard]] Weight weight(std::size_t position) const { return weighted ? weights[position] : 1; }
    [[nodiscard]] bool is_constraint() const { return !choice && head.empty(); }
    [[nodiscard]] bool is_disjunctive() const { return !choice && head.size() > 1; }
    /// Whether the body, once it holds, makes the one head atom true.
    [[nodiscard]] bool is_definite() const { return !choice && head.size() == 1; }
    [[nodiscard]] bool body_holds(Interpretation const& model) const;
};

/// A rule under construction.
struct Draft {
    std::vector<Atom> head;
    std::vector<Literal> body;
    bool choice = false;
    bool weighted = false;
    std::vector<Weight> weights;
    Weight lower = 0;

    void clear();
    void assign(Rule const& rule);
    [[nodiscard]] Rule view() const { return {head, body, choice, weighted, weights, lower}; }
};

/// How far a set of rules had grown at some time.
struct Extent {
    std::size_t atoms = 1;
    std::size_t rules = 0;
    std::size_t literals = 0;
    bool operator==(Extent const&) const = default;
};

class RuleSet {
public:
    /// `atom_count` includes atom 0.
    explicit RuleSet(std::size_t atom_count = 1) : atom_count_(atom_count) {}

    Atom add_atom();
    /// The rule must not be a view into this set.
    void add(Rule const& rule);
    void add_normal(Atom head, std::span<Literal const> body) { add({{&head, 1}, body}); }
    void add_normal(Atom head, std::initializer_list<Literal> body) { add_normal(head, std::span(body)); }
    void add_constraint(std::initializer_list<Literal> body) { add({{}, std::span(body)}); }
    /// Removes the atoms and rules that have come since then.
    void truncate(Extent extent);
    /// Makes room for as much as `other` holds.
    void reserve_like(RuleSet const& other);

    [[gnu::always_inline]] Rule operator[](RuleId id) const {
        Ends const& from = ends_[index(id)];
        Ends const& to = ends_[index(id) + 1];
        Rule rule{{heads_.data() + from.head, heads_.data() + to.head},
                  {bodies_.data() + from.body, bodies_.data() + to.body},
                  to.choice != 0,
                  to.weights != from.weights};
        if (rule.weighted) {
            rule.lower = weights_[from.weights];
            rule.weights = {weights_.data() + from.weights + 1, weights_.data() + to.weights};
        }
        return rule;
    }

    [[nodiscard]] std::size_t size() const { return ends_.size() - 1; }
    [[nodiscard]] std::size_t atom_count() const { return atom_count_; }
    [[nodiscard]] std::size_t literal_count() const { return heads_.size() + bodies_.size(); }
    [[nodiscard]] Extent extent() const { return {atom_count_, size(), literal_count()}; }
    [[nodiscard]] IdRange<RuleId> ids(Extent since = {}) const { return {since.rules, size()}; }
    [[nodiscard]] IdRange<Atom> atoms(Extent since = {}) const { return {since.atoms, atom_count_}; }

private:
    struct Ends {
        std::uint32_t head : 31;
        std::uint32_t choice : 1;
        std::uint32_t body;
        std::uint32_t weights;  // A weighted body stores its bound first, so it never takes up nothing.
    };

    std::size_t atom_count_;
    std::vector<Ends> ends_{Ends{}};
    std::vector<Atom> heads_;
    std::vector<Literal> bodies_;
    std::vector<Weight> weights_;
};

}  // namespace bvasp::core
