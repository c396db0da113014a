#include "local/assignment.hpp"

#include "base/work.hpp"

namespace bvasp::core::local {

// A constraint starts with a weight that makes one input of average size count as 1.
Assignment::Assignment(Network const& network)
    : network_(network), values_(network.definitions.size()), places_(network.bounds.size(), nowhere) {
    IdRange<CounterId> const ids(0, network.bounds.size());
    for (CounterId const id : ids) {
        Counter counter{.lower = network.bounds[id].lower, .upper = network.bounds[id].upper};
        std::int32_t whole = 0;
        for (auto const [term, weight] : network.inputs(id)) {
            counter.total += term.negated() ? weight : 0;
            whole += weight;
        }
        for (Network::Gate const& gate : network.gates[id]) {
            counter.lowest_gate = std::min(counter.lowest_gate, gate.threshold);
            counter.highest_gate = std::max(counter.highest_gate, gate.threshold);
        }
        counter.weight = whole > 0 ? static_cast<float>(network.inputs(id).size()) / static_cast<float>(whole) : 1;
        first_weights_.append(counter.weight);
        counters_.append(counter);
    }
    for (Network::Gate const& gate : network.definitions) {  // Each comes after its inputs.
        if (gate.counter != CounterId::none && values_[gate.term] != (total(gate.counter) >= gate.threshold))
            flip(gate.term.id());
    }
    changed_.clear();
    keep();
    for (CounterId const id : ids) list(id);
}

void Assignment::flip(Node node) {
    values_.set(node, !values_[node]);
    flipped_.push_back(node);
    std::int32_t const sign = values_[node] ? 1 : -1;
    auto const uses = network_.uses[node];
    ticks += work::ticks_per_literal + work::ticks_per_use * std::ssize(uses);
    for (auto const [id, change] : uses) {
        Counter& counter = counters_[id];
        std::int32_t const old_total = counter.total;
        std::int32_t const old_distance = counter.distance();
        counter.total += sign * change;
        change_ += counter.weight * static_cast<float>(counter.distance() - old_distance);
        if (std::max(old_total, counter.total) >= counter.lowest_gate &&
            std::min(old_total, counter.total) < counter.highest_gate)
            changed_.push_back(id);
    }
}

// Breadth first. A gate may flip before all its inputs have, and then flips back.
void Assignment::evaluate_gates() {
    for (std::size_t at = 0; at < changed_.size(); ++at) {  // NOLINT(modernize-loop-convert): it grows
        CounterId const id = changed_[at];
        ticks += work::ticks_per_literal + std::ssize(network_.gates[id]);
        for (Network::Gate const& gate : network_.gates[id]) {
            if (values_[gate.term] != (total(id) >= gate.threshold)) flip(gate.term.id());
        }
    }
    changed_.clear();
}

void Assignment::set(Term term) {
    move_.push_back(term);
    flip(term.id());
    evaluate_gates();
}

void Assignment::undo() {
    for (; !flipped_.empty(); flipped_.pop_back()) {
        Node const node = flipped_.back();
        values_.set(node, !values_[node]);
        std::int32_t const sign = values_[node] ? 1 : -1;
        for (auto const [id, change] : network_.uses[node]) counters_[id].total += sign * change;
    }
    move_.clear();
    change_ = 0;
}

void Assignment::keep() {
    for (Node const node : flipped_) {
        for (auto const use : network_.uses[node]) list(use.counter);
    }
    flipped_.clear();
    move_.clear();
    change_ = 0;
}

void Assignment::list(CounterId id) {
    bool const is_violated = counters_[id].distance() > 0;
    if (is_violated == (places_[id] != nowhere)) return;
    if (is_violated) {
        places_[id] = static_cast<std::uint32_t>(violated_.size());
        return violated_.push_back(id);
    }
    places_[violated_[places_[id]] = violated_.back()] = places_[id];
    violated_.pop_back();
    places_[id] = nowhere;
}

void Assignment::set_upper(CounterId id, Weight upper) {
    counters_[id].upper = static_cast<std::int32_t>(std::clamp<Weight>(upper, -1, network_.bounds[id].upper));
    list(id);
}

void Assignment::fade_weights() {
    for (CounterId const id : IdRange<CounterId>(0, counters_.size()))
        counters_[id].weight = (first_weights_[id] + counters_[id].weight) / 2;
    ticks += std::ssize(counters_);
}

}  // namespace bvasp::core::local
