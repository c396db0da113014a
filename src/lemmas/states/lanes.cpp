#include "lemmas/states/lanes.hpp"

#include "program/implications.hpp"

namespace bvasp::core {

void Lanes::learn(Literal literal, Mask const& lanes) {
    ++work_;
    Mask& known = known_[literal];
    if ((lanes & ~known).none()) return;
    if (known.none()) learnt_.push_back(literal);
    known |= lanes;
    refuted_ |= known & known_[!literal];
    ++progress_;
}

void Lanes::forget() {
    for (Literal const literal : learnt_) known_[literal].reset();
    learnt_.clear();
    refuted_.reset();
}

// As a clause: where all its literals but one are false, that one holds.
void Lanes::use_implication(Rule const& rule) {
    auto const each_literal = [&](auto visit) {
        for (Atom const head : rule.head) visit(Literal(head));
        for (Literal const literal : rule.body) visit(!literal);
    };
    Mask one_open;
    Mask two_open;
    each_literal([&](Literal literal) {
        two_open |= one_open & ~known_[!literal];
        one_open |= ~known_[!literal];
        ++work_;
    });
    if (two_open.all()) return;
    refuted_ |= ~one_open;
    each_literal([&](Literal literal) { learn(literal, ~two_open & ~known_[!literal]); });
}

void Lanes::use_definition(Atom atom) {
    auto const ids = structure_.definition(atom);
    Mask unsupported = ~Mask();
    for (RuleId const id : ids) {
        Rule const rule = structure_.rules()[id];
        if (rule.weighted) {
            unsupported.reset();
            continue;
        }
        Mask fails;
        for (Literal const literal : rule.body) {
            if (ids.size() == 1) learn(literal, known_[Literal(atom)]);
            fails |= known_[!literal];
        }
        unsupported &= fails;
        if (rule.is_definite()) use_implication(rule);
    }
    learn(!Literal(atom), unsupported);
}

void Lanes::use_constraint(Rule const& rule) {
    if (!rule.weighted) return use_implication(rule);
    work_ += std::ssize(rule.body);
    if (is_at_most_one(rule)) use_at_most_one(rule.body);
}

void Lanes::use_at_most_one(std::span<Literal const> literals) {
    Mask one_holds;
    for (Literal const literal : literals) {
        refuted_ |= one_holds & known_[literal];
        one_holds |= known_[literal];
    }
    work_ += std::ssize(literals);
    if (one_holds.none()) return;
    for (Literal const literal : literals) learn(!literal, one_holds & ~known_[literal]);
}

}  // namespace bvasp::core
