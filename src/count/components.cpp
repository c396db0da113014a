#include "count/components.hpp"

namespace bvasp::count {
namespace {

// The finaliser of SplitMix64.
constexpr std::uint64_t scrambled(std::uint64_t value) {
    value = (value ^ value >> 30U) * 0xBF58476D1CE4E5B9U;
    value = (value ^ value >> 27U) * 0x94D049BB133111EBU;
    return value ^ value >> 31U;
}

// A sum does not depend on the order of its terms.
inline void add_to(Signature& signature, std::uint64_t subject, std::uint64_t state) {
    signature[0] += scrambled(subject * 0x9E3779B97F4A7C15U + state * 0xA0761D6478BD642FU);
    signature[1] += scrambled(~subject * 0xD1B54A32D192ED03U + state * 0xE7037ED1A0B428DBU);
}

// Moves the items of each part to its slice, and the others behind those.
template <class Item, class PartOf>
void arrange(std::span<Item> items, std::uint32_t start, std::span<Component> parts, Component::Slice Component::*slice,
             PartOf part_of, std::vector<Item>& buffer, std::vector<std::uint32_t>& places) {
    places.assign(1, 0);
    for (Component& part : parts) {
        (part.*slice).start = start + places.back();
        places.push_back(places.back() + (part.*slice).size);
    }
    buffer.assign(items.begin(), items.end());
    for (Item const item : buffer) items[places[std::min<std::size_t>(part_of(item), parts.size())]++] = item;
}

}  // namespace

using core::Atom;
using core::Literal;
using core::Rule;
using core::RuleId;

Components::Components(CountedProgram const& program)
    : program_(program),
      engine_(*program.engine),
      structure_(engine_.structure()),
      readers_(engine_.rules().atom_count(),
               [&](auto put) {
                   for (core::Component const loop : structure_.components()) {
                       structure_.for_internal_rules(loop, [&](Atom head, RuleId id, Rule const& rule) {
                           for (Literal const literal : rule.body) {
                               if (structure_.is_premise(literal, head)) put(literal.id(), id);
                           }
                       });
                   }
               }),
      is_supported_(engine_.rules().atom_count()),
      atom_states_(engine_.rules().atom_count()),
      rule_states_(engine_.rules().size()) {
    for (Atom const atom : engine_.rules().atoms()) atoms_.push_back(atom);
    for (RuleId const id : engine_.rules().ids()) rules_.push_back(id);
}

Component Components::whole() const {
    return {{0, static_cast<std::uint32_t>(atoms_.size())}, {0, static_cast<std::uint32_t>(rules_.size())}};
}

void Components::take_back(std::size_t mark) {
    for (; supported_.size() > mark; supported_.pop_back()) is_supported_.set(supported_.back(), false);
}

bool Components::is_pending(Atom atom) const { return !is_supported_[atom] && engine_.is_true(Literal(atom)); }
bool Components::needs_support(Atom atom) const { return !is_supported_[atom] && !engine_.is_true(!Literal(atom)); }

// The weight that the body lacks to support this head. Without a head, it is what the body lacks to hold.
Weight Components::missing_for(Rule const& rule, Atom head) const {
    Weight missing = rule.bound();
    for (std::size_t i = 0; i < rule.body.size(); ++i) {
        Literal const literal = rule.body[i];
        if (engine_.is_true(literal) && (is_supported_[literal.id()] || !structure_.is_premise(literal, head)))
            missing -= rule.weight(i);
    }
    return missing;
}

void Components::note_supports(Rule const& rule) {
    auto const can_hold = [&](Atom atom) { return !engine_.is_true(!Literal(atom)); };
    if (rule.is_disjunctive() && std::ranges::count_if(rule.head, can_hold) > 1) return;
    for (Atom const head : rule.head) {
        if (!needs_support(head) || missing_for(rule, head) > 0) continue;
        is_supported_.set(head);
        supported_.push_back(head);
    }
}

// Puts a rule that is left on the list of those to tie, or lets it wait for its head.
void Components::examine(RuleId id) {
    Rule const rule = engine_.rules()[id];
    visits_ += std::ssize(rule.head) + std::ssize(rule.body) + 2;
    Weight slack = rule.weighted ? -rule.lower : 0;
    for (std::size_t i = 0; i < rule.body.size(); ++i) {
        bool const is_false = engine_.is_true(!rule.body[i]);
        if (is_false && !rule.weighted) return;
        if (!is_false) slack += rule.weight(i);
    }
    if (slack < 0) return;
    if (rule.choice) {
        if (std::ranges::none_of(rule.head, [&](Atom head) { return needs_support(head); })) return;
    } else {
        bool has_true_head = false;
        for (Atom const head : rule.head) {
            if (engine_.is_true(Literal(head)) && (std::exchange(has_true_head, true) || is_supported_[head])) return;
        }
    }
    RuleState& state = rule_states_[id];
    if (rule.weighted)
        state.missing = std::max<Weight>(missing_for(rule, rule.head.empty() ? Atom{} : rule.head[0]), 0);
    if (rule.is_definite() && program_.is_dispensable[rule.head[0]] && engine_.is_open(rule.head[0])) {
        state.waiting = round_;
    } else {
        untied_.push_back(id);
    }
}

void Components::take_in(Atom atom) {
    AtomState& state = atom_states_[atom];
    if (state.round == round_) return;
    state = {round_, atom, none};
    if (!program_.is_dispensable[atom] || !engine_.is_open(atom)) return;
    for (RuleId const id : structure_.definition(atom)) {
        if (rule_states_[id].waiting == round_) untied_.push_back(id);
    }
}

Atom Components::root_of(Atom atom) {
    while (atom_states_[atom].parent != atom)
        atom = atom_states_[atom].parent = atom_states_[atom_states_[atom].parent].parent;
    return atom;
}

// Returns false if the rule has no live atom, and so is violated.
bool Components::tie(RuleId id) {
    Rule const rule = engine_.rules()[id];
    visits_ += 2 * (std::ssize(rule.head) + std::ssize(rule.body));
    Atom root{};
    auto const join = [&](Atom atom) {
        take_in(atom);
        Atom const own = root_of(atom);
        if (root == Atom{}) root = own;
        atom_states_[own].parent = root;
    };
    for (Atom const head : rule.head) {
        if (needs_support(head) || (!rule.choice && engine_.is_open(head))) join(head);
    }
    for (Literal const literal : rule.body) {
        auto const waits_for_it = [&](Atom head) {
            return needs_support(head) && structure_.is_premise(literal, head);
        };
        if (engine_.is_open(literal.id()) || (is_pending(literal.id()) && std::ranges::any_of(rule.head, waits_for_it)))
            join(literal.id());
    }
    rule_states_[id].member = root;
    return root != Atom{};
}

bool Components::split(Component const& component, std::vector<Component>& parts) {
    ++round_;
    auto const rules = std::span(rules_).subspan(component.rules.start, component.rules.size);
    std::size_t next = supported_.size();
    for (RuleId const id : rules) note_supports(engine_.rules()[id]);
    for (; next < supported_.size(); ++next) {
        for (RuleId const id : readers_[supported_[next]]) note_supports(engine_.rules()[id]);
    }
    untied_.clear();
    for (RuleId const id : rules) {
        rule_states_[id].member = Atom{};
        examine(id);
    }
    for (Atom const atom : atoms(component)) {
        if (engine_.is_open(atom) ? !program_.is_dispensable[atom] : is_pending(atom)) take_in(atom);
    }
    while (!untied_.empty()) {
        RuleId const id = untied_.back();
        untied_.pop_back();
        if (!tie(id)) return false;
    }
    return gather(component, parts);
}

bool Components::gather(Component const& component, std::vector<Component>& parts) {
    auto const own_atoms = std::span(atoms_).subspan(component.atoms.start, component.atoms.size);
    auto const own_rules = std::span(rules_).subspan(component.rules.start, component.rules.size);
    visits_ += 3 * (std::ssize(own_atoms) + std::ssize(own_rules));
    std::size_t const first = parts.size();
    for (Atom const atom : own_atoms) {
        if (atom_states_[atom].round != round_) continue;
        std::uint32_t& number = atom_states_[root_of(atom)].part;
        if (number == none) {
            number = static_cast<std::uint32_t>(parts.size() - first);
            parts.emplace_back();
        }
        atom_states_[atom].part = number;
        Component& part = parts[first + number];
        ++part.atoms.size;
        add_to(part.signature, 2 * std::uint64_t{index(atom)},
               !engine_.is_open(atom) ? 2
               : is_supported_[atom]  ? 1
                                      : 0);
    }
    auto const part_of_atom = [&](Atom atom) {
        return atom_states_[atom].round == round_ ? atom_states_[atom].part : none;
    };
    auto const part_of_rule = [&](RuleId id) { return part_of_atom(rule_states_[id].member); };
    for (RuleId const id : own_rules) {
        if (part_of_rule(id) == none) continue;
        Component& part = parts[first + part_of_rule(id)];
        ++part.rules.size;
        add_to(part.signature, 2 * std::uint64_t{index(id)} + 1, static_cast<std::uint64_t>(rule_states_[id].missing));
    }
    auto const fresh = std::span(parts).subspan(first);
    arrange(own_atoms, component.atoms.start, fresh, &Component::atoms, part_of_atom, atom_buffer_, places_);
    arrange(own_rules, component.rules.start, fresh, &Component::rules, part_of_rule, rule_buffer_, places_);
    if (fresh.size() > 1)
        std::ranges::stable_sort(fresh, std::greater(), [](Component const& part) { return part.atoms.size; });
    return std::ranges::all_of(fresh, [&](Component const& part) {
        return std::ranges::any_of(atoms(part), [&](Atom atom) { return engine_.is_open(atom); });
    });
}

}  // namespace bvasp::count
