// A constraint that becomes a clause only when that explains a conflict: lazy clause generation (Ohrimenko, Stuckey
// and Codish, 2009).
//
// To add a propagator, put it in this folder, and have DirectEngine give it to the core with its constraints.
//
// The contract:
// - propagate() runs when the clauses and all earlier propagators have nothing left to imply. It reads the trail from
//   where it stopped. It may return after any implication, and is then called again.
// - Once it has read a full assignment without a conflict, its constraints hold.
// - Constraints are added at level 0 only.
#pragma once

#include <absl/container/inlined_vector.h>

#include "direct/trail.hpp"

namespace bvasp::core {

class Propagator {
public:
    /// `kind` goes into its reasons.
    Propagator(Trail& trail, std::uint8_t kind) : trail_(trail), kind_(kind) {}
    Propagator(Propagator const&) = delete;
    Propagator& operator=(Propagator const&) = delete;
    virtual ~Propagator() = default;

    /// Returns false on a conflict.
    virtual bool propagate() = 0;
    /// The trail has just been cut back.
    virtual void undo() = 0;
    /// Appends the rest of the clause behind the implications with this data: literals that were false before them.
    virtual void explain(std::uint32_t data, std::vector<Lit>& rest) const = 0;
    /// For the audit: whether the constraint itself says that the literal holds if the rest are false.
    [[nodiscard]] virtual bool entails(std::uint32_t data, Lit implied, std::span<Lit const> rest) const = 0;

protected:
    [[nodiscard]] Reason reason(std::size_t data) const { return {kind_, static_cast<std::uint32_t>(data)}; }

    Trail& trail_;
    std::size_t read_ = 0;  // The literals of the trail that it has seen.

private:
    std::uint8_t kind_;
};

/// A list for each of some literals, which is cheap for those that have none.
template <class Entry>
class Occurrences {
public:
    void add(Lit lit, Entry entry) {
        if (index(lit) >= slots_.size()) slots_.resize(index(lit) + 1);
        if (slots_[lit] == 0) {
            slots_[lit] = static_cast<std::uint32_t>(lists_.size());
            lists_.emplace_back();
        }
        lists_[slots_[lit]].push_back(entry);
    }
    std::span<Entry const> operator[](Lit lit) const {
        if (index(lit) >= slots_.size() || slots_[lit] == 0) return {};
        return lists_[slots_[lit]];
    }

private:
    Table<Lit, std::uint32_t> slots_;
    std::vector<absl::InlinedVector<Entry, 16 / sizeof(Entry)>> lists_{1};
};

}  // namespace bvasp::core
