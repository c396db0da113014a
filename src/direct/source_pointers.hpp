// Unfounded sets by source pointers (Simons, Niemela and Soininen, 2002; Gebser, Kaufmann and Schaub, 2012).
//
// Each atom on a loop that is not false has a source: a rule whose body is not false, and whose premises got their
// sources earlier. When a body fails, its head takes another rule that does not rest on it. If there is none, all
// that rests on it looks for new sources. The atoms that find none
// are unfounded, and so false. Their reason is the loop formula: the false bodies that could have supported them from
// outside. A weight rule can be a source with only some of its premises, and enters a reason with its false literals.
//
// Backtracking keeps all sources, since it makes no body false.
#pragma once

#include "direct/loop_graph.hpp"
#include "direct/propagator.hpp"

namespace bvasp::core {

class SourcePointers final : public Propagator {
public:
    using Propagator::Propagator;

    /// New components go in here, and count from the next call of catch_up().
    LoopGraph& graph() { return graph_; }
    void catch_up();

    bool propagate() override;
    void undo() override;
    void explain(std::uint32_t data, std::vector<Lit>& rest) const override;
    [[nodiscard]] bool entails(std::uint32_t data, Lit implied, std::span<Lit const> rest) const override;

private:
    using Head = LoopGraph::Head;
    using SupportId = LoopGraph::SupportId;
    static constexpr SupportId no_source{~std::uint32_t{0}};

    struct State {
        SupportId source = no_source;
        bool listed = false;  // Without a source, it is in one of the three lists.
        bool in_set = false;
        bool rests_on_head = false;  // While that head looks for another source.
        std::uint64_t age = 0;       // Above that of each premise of its source.
    };
    /// A loop formula, at that place of the trail.
    struct Cause {
        std::size_t place;
        std::size_t first_lit;
    };

    [[nodiscard]] IdRange<SupportId> supports_of(Head head) const {
        return {first_support_[index(head)], first_support_[index(head) + 1]};
    }
    [[nodiscard]] bool is_false(Head head) const { return trail_.is_false(graph_.heads[head]); }
    [[nodiscard]] bool has_source(Head head) const { return states_[head].source != no_source; }
    [[nodiscard]] bool can_be_source(SupportId id) const;

    bool make_older(SupportId id);
    bool swap_source(Head head);
    void drop_source(Head head);
    void set_source(SupportId id);
    void find_sources();
    void collect_set(Head start);
    void add_external_support(SupportId id);
    bool falsify_set();

    LoopGraph graph_;
    std::vector<std::uint32_t> first_support_{0};
    Lists<Head, SupportId> uses_;
    GrowingLists<Lit, SupportId> weakened_;    // When the literal becomes true.
    Table<SupportId, std::uint32_t> missing_;  // Premises without a source.
    Table<Head, State> states_;
    std::uint64_t clock_ = 0;

    std::vector<Head> searching_;
    std::vector<Head> unfounded_;                       // They found none, and will not before the trail is cut.
    std::vector<std::pair<std::size_t, Head>> parked_;  // They need none, while the trail has that many literals.
    std::vector<Head> stack_;
    std::vector<Head> set_;
    std::vector<std::pair<SupportId, std::uint32_t>> path_;
    std::vector<Cause> causes_;
    std::vector<Lit> cause_lits_;
};

}  // namespace bvasp::core
