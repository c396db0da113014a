// Cumulative resources, whose tasks may be optional.
//
// Time-tabling: a task whose latest start is before its earliest end certainly runs in between. The profile of those
// compulsory parts pushes the other tasks away, and makes an optional one absent. The explanations are those of Schutt,
// Feydy, Stuckey and Wallace (2011), but one covers a whole segment of the profile, so the unit of time does not
// matter. Overload checking (Wolf and Schrader, 2005) finds windows of time with more work than the resource can do.
//
// The bounds belong to Linears, which also keeps the reasons. So no reason on the trail names this propagator.
#pragma once

#include "base/wide.hpp"
#include "direct/linears.hpp"

namespace bvasp::core {

class Resources final : public Propagator {
public:
    using Resource = IntegerSystem<Lit>::Resource;

    Resources(Trail& trail, std::uint8_t kind, Linears& linears, Tuning const& tuning)
        : Propagator(trail, kind), linears_(linears), bounds_(linears.bounds()), tuning_(tuning) {}

    void add(Resource resource);
    /// When all literals have values: nothing if the earliest starts keep to all capacities. Otherwise the start of a
    /// task that takes part in the first overload, and can start first.
    std::optional<View> unsettled();

    bool propagate() override;
    void undo() override;
    void explain(std::uint32_t data, std::vector<Lit>& rest) const override;
    [[nodiscard]] bool entails(std::uint32_t /*data*/, Lit /*implied*/, std::span<Lit const> /*rest*/) const override {
        return false;
    }

private:
    using Energy = Wide;

    /// A task with the bounds that it had when a round began. Time may be reversed, so that one pass serves both ends.
    struct Task {
        Lit present;
        View view;
        Weight offset;
        Weight length;
        Weight use;
        Weight earliest;  // Start.
        Weight latest;    // Start.
        bool is_present;

        [[nodiscard]] Bound starts_from(Weight time) const { return {view, time - offset}; }
        [[nodiscard]] Bound starts_by(Weight time) const { return {!view, offset - time}; }
        [[nodiscard]] bool covers(Weight time) const {
            return is_present && latest <= time && time < earliest + length;
        }
    };
    /// Throughout it, the same tasks certainly run.
    struct Segment {
        Weight begin;
        Weight end;
        Weight height;
    };

    void wake(std::uint32_t id);
    void load(Resource const& resource);
    void reverse_time();
    void build_profile();
    void blame(Segment const& segment, Weight begin, Weight end, Weight height);
    bool revise(Resource const& resource);
    bool push_start(Task const& task, Weight capacity);
    bool exclude(Task const& task, Weight capacity);
    bool is_energy_due();
    bool check_energy(Weight capacity);
    bool fail_on_energy(Weight capacity, Weight deadline);

    Linears& linears_;
    IntegerBounds const& bounds_;
    Tuning const& tuning_;
    std::vector<Resource> resources_;
    Table<IntegerId, std::vector<std::uint32_t>> by_start_;
    Occurrences<std::uint32_t> by_presence_;
    std::deque<std::uint32_t> awake_;
    std::vector<bool> is_awake_;
    std::int64_t energy_wait_ = 0;    // So many revisions go without the check of energy,
    std::int64_t energy_waited_ = 0;  // and so many have.

    // Of the resource at hand.
    std::vector<Task> tasks_;  // Those that may be present.
    std::vector<std::pair<Weight, Weight>> changes_;
    std::vector<Segment> profile_;
    Segment const* blamed_ = nullptr;
    std::vector<Task> running_;  // In that segment.
    std::vector<std::pair<Weight, std::uint32_t>> deadlines_;
    std::vector<std::pair<Energy, Energy>> tree_;
    Linears::Premises why_;
};

}  // namespace bvasp::core
