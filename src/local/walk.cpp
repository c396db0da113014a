#include "local/walk.hpp"

#include "base/work.hpp"

namespace bvasp::core::local {
namespace {

constexpr double negligible = 1e-4;  // As a change of the penalty, which is added up in floating point.

}  // namespace

Walk::Walk(Network network, Tuning const& tuning, std::uint32_t seed)
    : network_(std::move(network)),
      tuning_(tuning),
      moves_(network_, assignment_, seed),
      tried_at_(2 * network_.definitions.size()) {}

// Of a long sum it reads only a stretch.
void Walk::find_goals(CounterId id) {
    bool const lowers = assignment_.is_over(id);
    goals_.clear();
    moves_.scan_inputs(id, lowers, [&](Term input) {
        goals_.push_back(input ^ lowers);
        return std::ssize(goals_) < 4 * tuning_.walk_moves;
    });
}

void Walk::note_trial() {
    if (!best_.move.empty() && assignment_.change() >= best_.change) return;
    best_.move = assignment_.move();
    best_.change = assignment_.change();
}

// A gate may need several flips. Returns false if the move starts as an earlier one of this step did.
bool Walk::try_move(Term goal) {
    assignment_.ticks += work::ticks_per_move;
    auto literal = moves_.lead_to(goal);
    if (!literal || std::exchange(tried_at_[*literal], steps_) == steps_) return false;
    moves_.choose(*literal);
    note_trial();
    for (std::int64_t flips = 1; flips < tuning_.walk_depth && !assignment_[goal]; ++flips) {
        literal = moves_.lead_to(goal);
        if (!literal) break;
        moves_.choose(*literal);
        note_trial();
    }
    if (moves_.exchange()) note_trial();
    assignment_.undo();
    return true;
}

void Walk::try_moves() {
    best_.move.clear();
    std::int64_t moves = 0;
    for (std::int64_t repeats = 0; !goals_.empty() && repeats < tuning_.walk_repeats;) {
        bool const is_new = try_move(goals_[moves_.pick(goals_.size())]);
        moves += is_new ? 1 : 0;
        repeats = is_new ? 0 : repeats + 1;
        if (moves >= (has_gain() ? tuning_.walk_enough : tuning_.walk_moves)) break;
    }
}

bool Walk::has_gain() const { return !best_.move.empty() && best_.change < -negligible; }

// Fading reads all counters, so it is rarer in a large network.
void Walk::break_out(CounterId id) {
    constexpr std::int64_t counters_per_breakout = 100;
    assignment_.add_weight(id);
    if (++breakouts_ % (tuning_.walk_memory + std::ssize(network_.bounds) / counters_per_breakout) == 0)
        assignment_.fade_weights();
}

void Walk::step() {
    ++steps_;
    assignment_.ticks += work::ticks_per_move;
    CounterId const id = assignment_.violated()[moves_.pick(assignment_.violated().size())];
    find_goals(id);
    try_moves();
    if (!has_gain()) break_out(id);
    if (best_.move.empty()) return;
    if (best_.change > negligible && std::cmp_greater_equal(moves_.pick(100), tuning_.walk_noise)) return;
    for (Term const term : best_.move) assignment_.set(term);
    assignment_.keep();
    fewest_violated_ = std::min(fewest_violated_, assignment_.violated().size());
}

bool Walk::run(std::int64_t deadline, Stop const& stop) {
    while (!assignment_.violated().empty() && assignment_.ticks < deadline && !stop.raised()) step();
    return assignment_.violated().empty();
}

std::vector<Literal> Walk::choices() {
    assignment_.ticks += std::ssize(network_.choices);
    std::vector<Literal> literals;
    literals.reserve(network_.choices.size());
    for (auto const& [atom, node] : network_.choices) literals.emplace_back(atom, !assignment_[Term(node)]);
    return literals;
}

void Walk::move_to(Interpretation const& model) {
    for (auto const& [atom, node] : network_.choices) {
        if (assignment_[Term(node)] != model[atom]) assignment_.set(Term(node, !model[atom]));
        assignment_.keep();
    }
}

Weight Walk::cost(std::size_t level) const {
    return network_.costs[level].offset + assignment_.total(network_.costs[level].counter);
}

void Walk::limit_cost(std::size_t level, Weight most) {
    assignment_.set_upper(network_.costs[level].counter, most - network_.costs[level].offset);
}

}  // namespace bvasp::core::local
