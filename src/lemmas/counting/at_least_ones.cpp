#include "lemmas/counting/at_least_ones.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t most_at_least_ones = 200'000;  // To bound memory.

// The one literal of the body that is not known to hold, or Literal::always() if there is no such one.
Literal open_literal(Rule const& rule, Table<Literal, bool> const& required) {
    auto const is_open = [&](Literal literal) { return !required[literal]; };
    if (rule.weighted || std::ranges::count_if(rule.body, is_open) != 1) return Literal::always();
    return *std::ranges::find_if(rule.body, is_open);
}

}  // namespace

AtLeastOnes::AtLeastOnes(Structure const& structure, Tuning const& tuning)
    : tuning_(tuning),
      at_least_ones_(find_at_least_ones(structure, static_cast<std::size_t>(tuning.at_least_one_size))),
      rival_rows_(2 * structure.rules().atom_count()) {
    containing_ = {rival_rows_.size(), [&](auto put) {
                       for (std::uint32_t at_least_one = 0; at_least_one < size(); ++at_least_one) {
                           for (Literal const literal : at_least_ones_[at_least_one]) put(literal, at_least_one);
                       }
                   }};
    rivals_.push_back({});
    if (size() > 1) find_rivals(structure);
}

Rows<Literal> find_at_least_ones(Structure const& structure, std::size_t longest) {
    Rows<Literal> at_least_ones;
    RuleSet const& rules = structure.rules();
    Table<Literal, bool> required(2 * rules.atom_count());
    std::vector<Literal> at_least_one;
    auto const add = [&] {
        bool const usable = at_least_one.size() > 1 && at_least_one.size() <= longest &&
                            std::ranges::none_of(at_least_one, &Literal::constant);
        if (usable && at_least_ones.size() < most_at_least_ones) at_least_ones.push_back(at_least_one);
        at_least_one.clear();
    };
    for (RuleId const id : rules.ids()) {
        Rule const rule = rules[id];
        if (rule.choice || rule.weighted || rule.is_definite()) continue;
        if (rule.is_constraint() && rule.body.size() == 1) required[!rule.body[0]] = true;
        if (!std::ranges::all_of(rule.body, &Literal::negated)) continue;
        for (Atom const head : rule.head) at_least_one.emplace_back(head);
        for (Literal const literal : rule.body) at_least_one.push_back(!literal);
        add();
    }
    for (Atom const atom : rules.atoms()) {
        if (!required[Literal(atom)]) continue;
        for (RuleId const id : structure.definition(atom)) at_least_one.push_back(open_literal(rules[id], required));
        add();
    }
    return at_least_ones;
}

void AtLeastOnes::find_rivals(Structure const& structure) {
    Implications implications(structure, tuning_.rival_steps, tuning_.rival_steps_per_literal);
    std::vector<Literal> found;
    for (std::uint32_t at_least_one = 0; at_least_one < size(); ++at_least_one) {
        for (Literal const literal : at_least_ones_[at_least_one]) {
            if (rival_rows_[literal] != 0) continue;
            found.clear();
            for (Literal const consequence : implications.follow(literal, static_cast<int>(tuning_.rival_depth))) {
                if (!containing(!consequence).empty()) found.push_back(!consequence);
            }
            rival_rows_[literal] = static_cast<std::uint32_t>(rivals_.size());
            rivals_.push_back(found);
        }
    }
}

}  // namespace bvasp::core
