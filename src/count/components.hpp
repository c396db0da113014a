// What is left of a program under a partial assignment, in parts that can be counted one by one.
//
// An atom is *live* if it is open, or true and not yet supported. It is *supported* once the body of one of its rules
// holds, and the premises on its loop are supported too. A rule is left if it can still be violated, or still support a
// live atom. It ties its live atoms together, so a loop stays one part until it is founded (Kabir, Chakraborty and
// Meel, 2024). Derived atoms that nothing depends on are dropped.
#pragma once

#include <array>

#include "count/counted_program.hpp"

namespace bvasp::count {

/// A hash of 128 bits, of the atoms with their states and the rules with the rest of their bounds.
using Signature = std::array<std::uint64_t, 2>;

struct Component {
    struct Slice {
        std::uint32_t start = 0;
        std::uint32_t size = 0;
    };
    Slice atoms;
    Slice rules;
    Signature signature{};
};

/// A component's atoms and rules are slices of two arrays. Splitting it reorders those slices, so that its parts lie
/// within them, and the memory stays linear at any depth.
class Components {
public:
    explicit Components(CountedProgram const& program);

    [[nodiscard]] Component whole() const;
    [[nodiscard]] std::span<core::Atom const> atoms(Component const& component) const {
        return std::span(atoms_).subspan(component.atoms.start, component.atoms.size);
    }
    [[nodiscard]] bool is_supported(core::Atom atom) const { return is_supported_[atom]; }

    /// Appends its parts under the engine's assignment, the largest first. Returns false if there is no answer set.
    bool split(Component const& component, std::vector<Component>& parts);
    /// Splitting notes supports. After a backtrack, those since the mark must be taken back.
    [[nodiscard]] std::size_t mark() const { return supported_.size(); }
    void take_back(std::size_t mark);

    /// The literals that it has read since the last call.
    std::int64_t take_visits() { return std::exchange(visits_, 0); }

private:
    static constexpr std::uint32_t none = ~std::uint32_t{0};
    struct AtomState {
        std::uint64_t round = 0;  // It is part of some component if this is the current one.
        core::Atom parent{};      // In the union-find structure.
        std::uint32_t part = none;
    };
    struct RuleState {
        std::uint64_t waiting = 0;  // In this round it is left, and matters only if its head does.
        Weight missing = 0;
        core::Atom member{};  // An atom of its component, if it is in one.
    };

    [[nodiscard]] bool is_pending(core::Atom atom) const;
    [[nodiscard]] bool needs_support(core::Atom atom) const;
    [[nodiscard]] Weight missing_for(core::Rule const& rule, core::Atom head) const;
    void note_supports(core::Rule const& rule);
    void examine(core::RuleId id);
    void take_in(core::Atom atom);
    bool tie(core::RuleId id);
    core::Atom root_of(core::Atom atom);
    bool gather(Component const& component, std::vector<Component>& parts);

    CountedProgram const& program_;
    Propagation const& engine_;
    core::Structure const& structure_;
    core::Lists<core::Atom, core::RuleId> readers_;  // The rules that have the atom as a premise on its loop.
    std::vector<core::Atom> atoms_;
    std::vector<core::RuleId> rules_;
    core::Valuation<core::Atom> is_supported_;
    std::vector<core::Atom> supported_;
    core::Table<core::Atom, AtomState> atom_states_;
    core::Table<core::RuleId, RuleState> rule_states_;
    std::uint64_t round_ = 0;
    std::vector<core::RuleId> untied_;
    std::vector<core::Atom> atom_buffer_;
    std::vector<core::RuleId> rule_buffer_;
    std::vector<std::uint32_t> places_;
    std::int64_t visits_ = 0;
};

}  // namespace bvasp::count
