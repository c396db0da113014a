#include "session/adviser.hpp"

namespace bvasp::core {
namespace {

// The levels of the default heuristic are clasp's.
constexpr std::int32_t rank_of_shown = 16;
constexpr std::int32_t lowest_rank_of_costs = 4;
constexpr std::int32_t rank_in_disjunctions = 3;
constexpr std::int32_t rank_on_head_cycles = 2;
constexpr std::int32_t score_per_rank = 100;
constexpr std::uint64_t first_default_subject = std::uint64_t{1} << 32U;

std::int32_t sign_of(Heuristic const& heuristic) {
    if (heuristic.modifier == Modifier::sign) return std::clamp(heuristic.bias, -1, 1);
    return heuristic.modifier == Modifier::make_true ? 1 : heuristic.modifier == Modifier::make_false ? -1 : 0;
}

}  // namespace

void Adviser::catch_up(Program const& program) {
    std::size_t const first = std::exchange(heuristics_, program.heuristics.size());
    if (!obeyed_) return first < heuristics_ ? add_hints(program) : void();
    has_own_.grow(program.rules.atom_count());
    for (Heuristic const& heuristic : std::span(program.heuristics).subspan(first)) add_own(heuristic);
    if (!default_.empty()) add_defaults(program);
}

// Only a heuristic that always applies and names a sign can be a hint.
void Adviser::add_hints(Program const& program) {
    std::vector<Heuristic const*> certain;
    for (Heuristic const& hint : program.heuristics) {
        auto const holds = [&](Literal literal) { return prepared_.image(literal) == Literal::always(); };
        if (sign_of(hint) != 0 && std::ranges::all_of(hint.condition, holds)) certain.push_back(&hint);
    }
    std::ranges::stable_sort(certain, {}, &Heuristic::priority);
    problem_.hints.clear();
    for (Heuristic const* const hint : certain)
        problem_.hints.push_back(prepared_.image(Literal(hint->atom, sign_of(*hint) < 0)));
}

void Adviser::add(Advice advice) {
    std::erase(advice.condition, Literal::always());
    if (std::ranges::count(advice.condition, Literal::never()) > 0) return;
    bool const guides = advice.aspect == Modifier::level || advice.aspect == Modifier::sign;
    problem_.guided = problem_.guided || (guides && !advice.target.constant());
    problem_.advice.push_back(std::move(advice));
}

void Adviser::add_own(Heuristic const& heuristic) {
    has_own_.set(heuristic.atom);
    auto const add_aspect = [&](Modifier aspect, std::int32_t value) {
        add({index(heuristic.atom), prepared_.image(Literal(heuristic.atom)), aspect, value, heuristic.priority,
             prepared_.image(heuristic.condition)});
    };
    bool const both = heuristic.modifier == Modifier::make_true || heuristic.modifier == Modifier::make_false;
    if (heuristic.modifier != Modifier::sign) add_aspect(both ? Modifier::level : heuristic.modifier, heuristic.bias);
    if (heuristic.modifier == Modifier::sign || both) add_aspect(Modifier::sign, sign_of(heuristic));
}

void Adviser::add_default(Literal target, std::int32_t rank) {
    if (ranks_[target] >= rank) return;
    ranks_[target] = rank;
    auto const add_aspect = [&](Modifier aspect, std::int32_t value) {
        add({first_default_subject + target.code(), target, aspect, value, rank, {}});
    };
    if (default_.level) add_aspect(Modifier::level, rank);
    if (default_.sign != 0) add_aspect(Modifier::sign, default_.sign);
    if (default_.init) add_aspect(Modifier::init, score_per_rank * rank);
    if (default_.factor)
        add_aspect(Modifier::factor, 2 + (rank >= lowest_rank_of_costs ? 1 : 0) + (rank == rank_of_shown ? 1 : 0));
}

void Adviser::add_default_for(Literal literal, std::int32_t rank) {
    if (!has_own_[literal.id()]) add_default(prepared_.image(literal), rank);
}

void Adviser::add_defaults(Program const& program) {
    ranks_.resize(2 * prepared_.rules().atom_count());
    for (Atom const atom : program.rules.atoms(std::exchange(extent_, program.rules.extent()))) {
        if (default_.picks == 0) add_default_for(Literal(atom), 1);
    }
    for (; outputs_ < program.outputs.size() && (default_.picks & DefaultHeuristic::shown) != 0; ++outputs_) {
        for (Literal const literal : program.outputs.condition(outputs_)) add_default_for(literal, rank_of_shown);
    }
    std::int32_t rank = rank_of_shown;
    for (auto const& [priority, level] : program.objective.levels()) {
        if ((default_.picks & DefaultHeuristic::in_costs) == 0) break;
        rank = std::max(rank - 1, lowest_rank_of_costs);
        for (auto const [literal, weight] : level.costs) add_default_for(literal ^ (weight < 0), rank);
    }
    add_defaults_on_loops();
}

void Adviser::add_defaults_on_loops() {
    Structure const& structure = problem_.structure;
    auto const picks = [&](DefaultHeuristic::Pick pick) { return (default_.picks & pick) != 0; };
    auto const is_disjunctive = [&](RuleId id) { return structure.rules()[id].is_disjunctive(); };
    for (Component const component : structure.components(std::exchange(components_, structure.component_count()))) {
        for (Atom const atom : structure.atoms(component)) {
            bool const hard = structure.has_head_cycle(component);
            if (hard && picks(DefaultHeuristic::in_disjunctions) &&
                std::ranges::any_of(structure.definition(atom), is_disjunctive))
                add_default(Literal(atom), rank_in_disjunctions);
            if (hard && picks(DefaultHeuristic::on_head_cycles)) add_default(Literal(atom), rank_on_head_cycles);
            if (picks(DefaultHeuristic::on_loops)) add_default(Literal(atom), 1);
        }
    }
}

std::vector<Literal> literals_kept_false(std::span<Advice const> advice, std::vector<Literal> assumptions) {
    struct Counting {
        Advice const* level = nullptr;
        Advice const* sign = nullptr;
    };
    std::sort(assumptions.begin(), assumptions.end());
    auto const assumed = [&](Literal literal) { return std::ranges::binary_search(assumptions, literal); };
    std::map<std::uint64_t, Counting> subjects;
    for (Advice const& one : advice) {
        if ((one.aspect != Modifier::level && one.aspect != Modifier::sign) ||
            !std::ranges::all_of(one.condition, assumed))
            continue;
        Advice const*& best = one.aspect == Modifier::level ? subjects[one.subject].level : subjects[one.subject].sign;
        if (best == nullptr || one.priority >= best->priority) best = &one;
    }
    std::vector<Literal> literals;
    for (auto const& [subject, own] : subjects) {
        if (own.level != nullptr && own.level->value > 0)
            literals.push_back(own.level->target ^ (own.sign != nullptr && own.sign->value > 0));
    }
    return literals;
}

}  // namespace bvasp::core
