#include "lemmas/counting/demands.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t longest_demand = 500;
constexpr std::size_t most_demands = 200'000;
constexpr int rival_depth = 2;
constexpr std::int64_t effort_for_any_program = 3'000'000;
constexpr std::int64_t effort_per_literal = 4;

// The one literal of the body that is not known to hold, or Literal::always() if there is no such one.
Literal open_literal(Rule const& rule, Table<Literal, bool> const& required) {
    auto const is_open = [&](Literal literal) { return !required[literal]; };
    if (rule.weighted || std::ranges::count_if(rule.body, is_open) != 1) return Literal::always();
    return *std::ranges::find_if(rule.body, is_open);
}

}  // namespace

Demands::Demands(Structure const& structure)
    : demands_(find_demands(structure, longest_demand)), rival_rows_(2 * structure.rules().atom_count()) {
    containing_ = {rival_rows_.size(), [&](auto put) {
                       for (std::uint32_t demand = 0; demand < size(); ++demand) {
                           for (Literal const literal : demands_[demand]) put(literal, demand);
                       }
                   }};
    rivals_.push_back({});
    if (size() > 1) find_rivals(structure);
}

Rows<Literal> find_demands(Structure const& structure, std::size_t longest) {
    Rows<Literal> demands;
    RuleSet const& rules = structure.rules();
    Table<Literal, bool> required(2 * rules.atom_count());
    std::vector<Literal> demand;
    auto const add = [&] {
        bool const usable =
            demand.size() > 1 && demand.size() <= longest && std::ranges::none_of(demand, &Literal::constant);
        if (usable && demands.size() < most_demands) demands.push_back(demand);
        demand.clear();
    };
    for (RuleId const id : rules.ids()) {
        Rule const rule = rules[id];
        if (rule.choice || rule.weighted || rule.is_definite()) continue;
        if (rule.is_constraint() && rule.body.size() == 1) required[!rule.body[0]] = true;
        if (!std::ranges::all_of(rule.body, &Literal::negated)) continue;
        for (Atom const head : rule.head) demand.emplace_back(head);
        for (Literal const literal : rule.body) demand.push_back(!literal);
        add();
    }
    for (Atom const atom : rules.atoms()) {
        if (!required[Literal(atom)]) continue;
        for (RuleId const id : structure.definition(atom)) demand.push_back(open_literal(rules[id], required));
        add();
    }
    return demands;
}

void Demands::find_rivals(Structure const& structure) {
    Implications implications(structure, effort_for_any_program, effort_per_literal);
    std::vector<Literal> found;
    for (std::uint32_t demand = 0; demand < size(); ++demand) {
        for (Literal const literal : demands_[demand]) {
            if (rival_rows_[literal] != 0) continue;
            found.clear();
            for (Literal const consequence : implications.follow(literal, rival_depth)) {
                if (!containing(!consequence).empty()) found.push_back(!consequence);
            }
            rival_rows_[literal] = static_cast<std::uint32_t>(rivals_.size());
            rivals_.push_back(found);
        }
    }
}

}  // namespace bvasp::core
