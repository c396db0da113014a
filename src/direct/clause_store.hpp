// The clauses of the direct engine, and unit propagation with two watched literals (Moskewicz et al., 2001).
//
// Binary clauses live only in the lists of their literals. Longer ones lie in one array, with the watched literals
// first, and the implied one first of all. An at-most-one constraint stands for its binary clauses: it is listed among
// those, and its reasons are binary.
#pragma once

#include <optional>

#include <absl/container/inlined_vector.h>

#include "direct/trail.hpp"

namespace bvasp::core {

class ClauseStore {
public:
    explicit ClauseStore(Trail& trail) : trail_(trail) {}

    void grow(std::size_t variables) { lists_.resize(2 * variables); }
    /// It watches the first two of at least two literals. A glue above 0 makes it a learnt clause, which may be
    /// forgotten. Returns the reason for the first literal.
    Reason add(std::span<Lit const> clause, std::uint32_t glue = 0);
    /// At level 0, for open literals, no two of them the same.
    void add_at_most_one(std::span<Lit const> lits);
    /// Returns false on a conflict.
    bool propagate();
    /// The trail has just been cut back.
    void undo() { read_ = std::min(read_, trail_.size()); }

    [[nodiscard]] std::span<Lit const> operator[](std::uint32_t place) const {
        return {words_.data() + place + header_words, size(place)};
    }
    /// The clause has taken part in a conflict.
    void bump(std::uint32_t place) {
        if (is_learnt(place)) words_[activity_word(place)] = Lit::from_code(word(activity_word(place)) + 1);
    }
    /// Forgets the less active half of the learnt clauses whose glue is above `kept_glue`.
    void reduce(std::uint32_t kept_glue);
    /// For tests, in linear time, after propagate() has succeeded.
    void audit() const;

private:
    struct Watch {
        Lit blocker;
        std::uint32_t place;
    };
    struct Lists {
        absl::InlinedVector<Lit, 4> implied;
        absl::InlinedVector<Watch, 2> watches;
    };

    static constexpr std::uint32_t group_bit = 1U << 31U;  // Among implied literals, it marks the number of a group.

    // A clause is its size and whether it is learnt, where the last search for a watch ended, and its literals.
    // A learnt one goes on with its glue and its activity.
    static constexpr std::uint32_t header_words = 2;
    [[nodiscard]] std::uint32_t word(std::uint32_t place) const { return words_[place].code(); }
    [[nodiscard]] std::uint32_t size(std::uint32_t place) const { return word(place) / 2; }
    [[nodiscard]] bool is_learnt(std::uint32_t place) const { return word(place) % 2 != 0; }
    [[nodiscard]] std::uint32_t glue_word(std::uint32_t place) const { return place + header_words + size(place); }
    [[nodiscard]] std::uint32_t activity_word(std::uint32_t place) const { return glue_word(place) + 1; }
    [[nodiscard]] std::uint32_t next(std::uint32_t place) const {
        return glue_word(place) + (is_learnt(place) ? 2 : 0);
    }
    [[nodiscard]] bool is_reason(std::uint32_t place) const;

    bool falsify_group(std::uint32_t group, Lit lit);
    bool visit_watches(Lit lit);
    Lit* find_watch(std::uint32_t place);
    std::vector<std::uint32_t> choose_victims(std::uint32_t kept_glue);
    void compact(std::span<std::uint32_t const> victims);

    Trail& trail_;
    std::size_t read_ = 0;
    Table<Lit, Lists> lists_{2};  // What to look at when the literal becomes true.
    std::vector<Lit> words_;
    Rows<Lit> groups_;  // At most one literal of each is true.
    std::optional<std::uint32_t> first_learnt_;
};

}  // namespace bvasp::core
