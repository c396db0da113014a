#include "rewrite/module.hpp"

namespace bvasp::core {
namespace {

void forbid(RuleSet& rules, Literal one, Literal other) {
    std::vector<Literal> body{one, other};
    std::erase(body, Literal::always());
    if (std::ranges::count(body, Literal::never()) == 0) rules.add({{}, body});
}

}  // namespace

Module::Module(Program const& whole, Extent since, std::size_t old_edges, std::span<Atom const> closed,
               Table<Atom, Literal> const& image)
    : since_(since), new_atoms_(whole.rules.atom_count() - since.atoms), image_(image) {
    part_->rules = RuleSet(1 + new_atoms_);
    part_->supported_models = whole.supported_models;
    for (Atom const atom : closed) closed_.push_back({of_closed_[atom] = part_->rules.add_atom(), image[atom]});
    Draft draft;
    for (RuleId const id : whole.rules.ids(since)) {
        draft.assign(whole.rules[id]);
        for (Atom& head : draft.head) head = local(Literal(head)).id();
        for (Literal& literal : draft.body) literal = local(literal);
        part_->rules.add(draft.view());
    }
    for (Edge edge : std::span(whole.edges).subspan(old_edges)) {
        for (Literal& literal : edge.condition) literal = local(literal);
        part_->edges.push_back(std::move(edge));
    }
    auto const first_new = whole.externals.lower_bound(Atom{static_cast<std::uint32_t>(since.atoms)});
    for (auto external = first_new; external != whole.externals.end(); ++external) {
        if (external->second != External::released)
            part_->externals[local(Literal(external->first)).id()] = External::free;
    }
}

// The constants are an atom without rules, and its negation.
Literal Module::local(Literal literal) {
    std::size_t const number = index(literal.id());
    if (number >= since_.atoms)
        return Literal(Atom{static_cast<std::uint32_t>(1 + number - since_.atoms)}, literal.negated());
    if (auto const own = of_closed_.find(literal.id()); own != of_closed_.end())
        return Literal(own->second, literal.negated());
    Literal const old = image_[literal.id()] ^ literal.negated();
    auto const [entry, is_new] = of_input_.try_emplace(old.id());
    if (is_new) entry->second = part_->rules.add_atom();
    if (is_new && !old.constant()) {
        part_->externals[entry->second] = External::free;
        inputs_.push_back({entry->second, Literal(old.id())});
    }
    return Literal(entry->second, old.negated());
}

void Module::append(Prepared const& step, RuleSet& rules, Table<Atom, Literal>& image) const {
    std::size_t const old_atoms = rules.atom_count();
    Table<Atom, Atom> placed(step.rules().atom_count());
    auto const global = [&](Literal literal) { return Literal(placed[literal.id()], literal.negated()); };
    for (auto const [own, old] : inputs_) {
        Literal const value = step.image(Literal(own));
        if (value.constant()) {
            rules.add_constraint({old ^ (value == Literal::always())});
        } else {
            placed[value.id()] = old.id();
        }
    }
    for (Atom const atom : step.rules().atoms()) {
        if (placed[atom] == Atom{}) placed[atom] = rules.add_atom();
    }
    Draft draft;
    for (RuleId const id : step.rules().ids()) {
        draft.assign(step.rules()[id]);
        for (Atom& head : draft.head) head = placed[head];
        for (Literal& literal : draft.body) literal = global(literal);
        bool const frees_an_input = !draft.head.empty() && index(draft.head[0]) < old_atoms;
        if (!frees_an_input) rules.add(draft.view());
    }
    for (auto const [own, old] : closed_) {
        Literal const value = global(step.image(Literal(own)));
        forbid(rules, old, !value);
        forbid(rules, !old, value);
    }
    for (Atom const atom : IdRange<Atom>(1, 1 + new_atoms_)) image.push_back(global(step.image(Literal(atom))));
}

}  // namespace bvasp::core
