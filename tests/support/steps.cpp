#include "support/steps.hpp"

#include <rapidcheck.h>

#include "program/program.hpp"
#include "session/access.hpp"

namespace bvasp::test {

int Steps::closed_atom() const {
    for (int atom = 1; atom <= whole_.atoms; ++atom) {
        if (!externals_.contains(atom)) return atom;
    }
    return 0;
}

void Steps::add(CaseRule const& rule) {
    std::vector<Literal> body;
    for (auto const part : rule.body) body.push_back(part.literal);
    if (rule.bound) {
        builder_.add_weight_rule(rule.head, *rule.bound, rule.body);
    } else if (rule.choice) {
        builder_.add_choice(rule.head, body);
    } else {
        builder_.add_rule(rule.head, body);
    }
    whole_.rules.push_back(rule);
    for (int const head : rule.head) externals_.erase(head);
}

void Steps::change_externals(Dice& dice, int old_atoms) {
    for (int atom = 1; atom <= whole_.atoms; ++atom) {
        if (!dice.chance(35)) continue;
        int const value = dice.one_of({0, 0, 1, 1, 2, 2, 3});
        builder_.set_external(atom, static_cast<External>(value));
        if (atom <= old_atoms && !externals_.contains(atom)) continue;
        whole_.externals.push_back({atom, value});
        if (value == 3) {
            externals_.erase(atom);
        } else {
            externals_.insert(atom);
        }
    }
}

void Steps::draw_step(Dice& dice) {
    constexpr int most_atoms = 9;
    int const old_atoms = whole_.atoms;
    for (int count = dice.between(old_atoms == 0 ? 2 : 0, 4); count > 0 && whole_.atoms < most_atoms; --count) {
        std::string const name = "p" + std::to_string(++whole_.atoms);
        builder_.add_atom(name);
        whole_.outputs.push_back({name, {whole_.atoms}});
    }
    change_externals(dice, old_atoms);
    std::vector<int> heads;
    for (int atom = 1; atom <= whole_.atoms; ++atom) {
        if (externals_.contains(atom) ? dice.chance(atom > old_atoms ? 10 : 35) : atom > old_atoms)
            heads.push_back(atom);
    }
    Case const drawn = draw_case({.directives = false, .most_atoms = 4});
    int const shift = dice.between(0, whole_.atoms);
    auto const moved = [&](int literal) {
        return (literal < 0 ? -1 : 1) * (1 + (std::abs(literal) + shift + dice.one_of({0, 0, 4})) % whole_.atoms);
    };
    for (CaseRule rule : drawn.rules) {
        if (rule.head.empty() ? dice.chance(60) : heads.empty()) continue;
        for (int& head : rule.head) head = heads[static_cast<std::size_t>(head + shift) % heads.size()];
        for (auto& part : rule.body) part.literal = moved(part.literal);
        if (rule.choice) rule.bound.reset();
        add(rule);
    }
    for (auto [priority, cost] : drawn.costs) {
        cost.literal = moved(cost.literal);
        builder_.add_minimize(priority, {cost});
        whole_.costs.push_back({priority, cost});
    }
    for (int count = dice.chance(10) ? 3 : 0; count > 0; --count) {
        auto const [from, to, literal] =
            whole_.edges.emplace_back(Case::Edge{dice.between(0, 2), dice.between(0, 2), dice.literal(whole_.atoms)});
        core::Access::edit(builder_).edges.push_back({from, to, {core::Literal::from_int(literal)}});
    }
    RC_LOG() << "after a step:\n" << whole_.aspif();
}

}  // namespace bvasp::test
