#include "circuit/sum_circuit.hpp"

#include <algorithm>
#include <bit>

#include "circuit/counter.hpp"

namespace bvasp::core {
namespace {

constexpr double clauses_always_affordable_per_bit = 40;  // Twice what an adder takes.
constexpr Weight small_count = 64;

void add_pairs(ClauseSink& sink, std::span<Lit const> lits, Lit out) {
    for (std::size_t i = 0; i < lits.size(); ++i) {
        for (Lit const other : lits.first(i)) sink.add({!other, !lits[i], out});
    }
}

}  // namespace

SumCircuit::SumCircuit(Groups groups, Tuning const& tuning, std::size_t peers, std::vector<std::size_t> ladders)
    : groups_(std::move(groups)),
      ladders_(std::move(ladders)),
      tuning_(tuning),
      allowance_(static_cast<double>(tuning.counter_clauses) / static_cast<double>(std::max<std::size_t>(peers, 1))) {
    double set_bits = 0;
    for (std::size_t i = 0; i < groups_.size(); ++i) {
        cardinality_ = cardinality_ && groups_[i].back().weight == 1;
        ungrouped_ = ungrouped_ && groups_[i].size() == 1;
        for (auto const input : groups_[i]) set_bits += std::popcount(static_cast<std::uint64_t>(input.weight));
    }
    if (tuning.counter_clauses > 0) allowance_ = std::max(allowance_, clauses_always_affordable_per_bit * set_bits);
}

SumCircuit::~SumCircuit() = default;

void SumCircuit::encode(ClauseSink& sink, Weight bound, Lit out, Direction direction) {
    if (cardinality_ && ungrouped_ && bound == 2 && direction == Direction::up && out.constant()) {
        return encode_at_least_two(sink, out);
    }
    choose_counter(sink, bound);
    if (counter_) return counter_->encode(sink, bound, out, direction);
    if (!total_) total_ = add_up(sink, exclusive_groups(sink));
    Bits const limit = constant_bits(static_cast<std::uint64_t>(bound));
    if (direction == Direction::up) {
        imply_less(sink, !out, *total_, limit, false);
    } else {
        imply_less(sink, out, limit, *total_, true);
    }
}

// A totalizer or a BDD propagates all that follows, so it wins unless it is large and a watchdog is smaller.
void SumCircuit::choose_counter(ClauseSink& sink, Weight bound) {
    if (counter_ && cardinality_ && bound <= small_count) return;
    if (counter_ && counter_->serves(bound) && counter_->estimate(bound) <= allowance_) return;
    counter_.reset();
    if (bound <= too_large_ && 2 * bound > too_large_) return;

    double smallest = allowance_;
    auto const consider = [&](Counter::Shape shape) {
        auto candidate = std::make_unique<Counter>(
            shape, shape == Counter::Shape::watchdog ? exclusive_groups(sink) : groups_, bound);
        double const size = candidate->estimate(bound);
        if (size >= smallest) return;
        smallest = size;
        counter_ = std::move(candidate);
    };
    consider(Counter::Shape::totalizer);
    if (!cardinality_) consider(Counter::Shape::bdd);
    if (!cardinality_ && smallest >= std::min(allowance_, static_cast<double>(tuning_.exact_clauses)))
        consider(Counter::Shape::watchdog);
    if (!counter_) too_large_ = bound;
}

// Circuits that take weights apart into digits need to know which rung of a ladder is the highest.
Groups const& SumCircuit::exclusive_groups(ClauseSink& sink) {
    if (ladders_.empty()) return groups_;
    for (std::size_t i = exclusive_.size(); i < groups_.size(); ++i) {
        std::vector<Weighted<Lit>> group(groups_[i].begin(), groups_[i].end());
        for (std::size_t rung = 0; rung + 1 < group.size() && std::ranges::binary_search(ladders_, i); ++rung) {
            Lit const reached = group[rung].item;
            Lit const passed = group[rung + 1].item;
            Lit const highest = group[rung].item = sink.fresh();
            sink.add({!highest, reached});
            sink.add({!highest, !passed});
            sink.add({highest, !reached, passed});
        }
        exclusive_.push_back(group);
    }
    return exclusive_;
}

// The commander encoding (Klieber and Kwon, 2007): pairs within small blocks, and a literal for each block.
void SumCircuit::encode_at_least_two(ClauseSink& sink, Lit out) const {
    std::vector<Lit> lits;
    for (std::size_t i = 0; i < groups_.size(); ++i) lits.push_back(groups_[i][0].item);
    auto const block_size = static_cast<std::size_t>(std::max<std::int64_t>(2, tuning_.commander));
    while (std::ssize(lits) > std::max<std::int64_t>(2, tuning_.pairwise)) {
        std::vector<Lit> commanders;
        for (std::size_t first = 0; first < lits.size(); first += block_size) {
            auto const block = std::span(lits).subspan(first, std::min(block_size, lits.size() - first));
            commanders.push_back(block.size() == 1 ? block[0] : sink.fresh());
            if (block.size() == 1) continue;
            add_pairs(sink, block, out);
            for (Lit const lit : block) sink.add({!lit, commanders.back()});
        }
        lits = std::move(commanders);
    }
    add_pairs(sink, lits, out);
}

}  // namespace bvasp::core
