#include "local/moves.hpp"

namespace bvasp::core::local {

Moves::Moves(Network const& network, Assignment& assignment, std::uint32_t seed)
    : network_(network), assignment_(assignment), random_(seed), stamps_(2 * network.definitions.size()) {}

bool Moves::is_in_move(Term term) const {
    return std::ranges::any_of(assignment_.move(), [&](Term other) { return other.id() == term.id(); });
}

// The first from a random place on that has this value, and that the move has not touched.
std::optional<Term> Moves::random_input(CounterId id, bool value) {
    std::optional<Term> found;
    scan_inputs(id, value, [&](Term input) {
        if (!is_in_move(input)) found = input;
        return !found;
    });
    return found;
}

// An exactly-one constraint that has the literal.
std::optional<CounterId> Moves::choice_of(Term literal) const {
    for (auto const [id, term] : network_.memberships[literal.id()]) {
        if (term == literal && network_.bounds[id].lower == 1 && network_.bounds[id].upper == 1) return id;
    }
    return std::nullopt;
}

std::optional<Term> Moves::lead_to(Term term) {
    while (!network_.is_free(term.id())) {
        Network::Gate const& gate = network_.definitions[term.id()];
        bool const lowers = gate.term != term;
        auto const input = random_input(gate.counter, lowers);
        if (!input) return std::nullopt;
        term = *input ^ lowers;
    }
    auto const choice = choice_of(!term);
    return choice && assignment_.total(*choice) == 1 ? random_input(*choice, false) : term;
}

void Moves::choose(Term literal) {
    assignment_.set(literal);
    for (auto const [id, term] : network_.memberships[literal.id()]) {
        if (term != literal || network_.bounds[id].upper != 1 || !assignment_.is_over(id)) continue;
        if (auto const displaced = random_input(id, true)) assignment_.set(!*displaced);
    }
}

std::optional<Term> Moves::common_member(CounterId one, CounterId other) {
    ++stamp_;
    for (auto const input : network_.inputs(one)) stamps_[input.term] = stamp_;
    assignment_.ticks += std::ssize(network_.inputs(one)) + std::ssize(network_.inputs(other));
    for (auto const input : network_.inputs(other)) {
        if (stamps_[input.term] == stamp_ && !assignment_[input.term] && !is_in_move(input.term)) return input.term;
    }
    return std::nullopt;
}

bool Moves::exchange() {
    std::optional<CounterId> emptied;  // The last two that the move has left short,
    std::optional<CounterId> source;
    std::optional<CounterId> overfilled;  // and the last that it has filled too much.
    for (Term const literal : assignment_.move()) {
        for (auto const [id, term] : network_.memberships[literal.id()]) {
            if (term == literal && assignment_.is_over(id)) overfilled = id;
            if (term != literal && assignment_.is_short(id) && emptied != id) source = std::exchange(emptied, id);
        }
    }
    std::optional<Term> literal;
    if (source) literal = common_member(*source, *emptied);
    if (!literal && overfilled) {
        auto const surplus = random_input(*overfilled, true);
        auto const choice = surplus ? choice_of(*surplus) : std::nullopt;
        if (choice && emptied) literal = common_member(*choice, *emptied);
        if (!literal && surplus) literal = lead_to(!*surplus);
    }
    if (!literal && emptied) literal = random_input(*emptied, false);
    if (literal) choose(*literal);
    return literal.has_value();
}

}  // namespace bvasp::core::local
