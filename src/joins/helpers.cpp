#include "joins/helpers.hpp"

namespace bvasp::joins {

Literal Helpers::any(std::vector<Literal> literals) {
    std::ranges::sort(literals);
    literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
    std::erase(literals, Literal::never());
    if (literals.empty()) return Literal::never();
    if (literals.size() == 1 || literals[0] == Literal::always()) return literals[0];
    auto const [entry, is_new] = disjunctions_.try_emplace(std::move(literals));
    if (!is_new) return entry->second;
    core::Atom const atom = rules_.add_atom();
    for (Literal const literal : entry->first) rules_.add_normal(atom, {literal});
    return entry->second = Literal(atom);
}

Literal Helpers::at_least_two(std::vector<Literal> literals) {
    std::size_t const certain = std::erase(literals, Literal::always());
    if (certain > 0) return certain > 1 ? Literal::always() : any(std::move(literals));
    if (literals.size() < 2) return Literal::never();
    core::Atom const atom = rules_.add_atom();
    std::vector<Weight> const ones(literals.size(), 1);
    rules_.add({{&atom, 1}, literals, false, true, ones, 2});
    return Literal(atom);
}

core::Table<Row, Literal> Helpers::define(Derivations const& derivations, std::size_t rows) {
    core::Lists<Row, std::uint32_t> const by_row(rows, [&](auto put) {
        for (std::uint32_t i = 0; i < derivations.rows_.size(); ++i) put(derivations.rows_[i], i);
    });
    core::Table<Row, Literal> defined;
    for (Row const row : core::IdRange<Row>(0, rows)) {
        std::vector<Literal> singles;
        bool is_certain = false;
        for (std::uint32_t const i : by_row[row]) {
            is_certain = is_certain || derivations.bodies_[i].empty();
            if (derivations.bodies_[i].size() == 1) singles.push_back(derivations.bodies_[i][0]);
        }
        if (is_certain || singles.size() == by_row[row].size()) {
            defined.push_back(is_certain ? Literal::always() : any(std::move(singles)));
            continue;
        }
        core::Atom const atom = rules_.add_atom();
        for (std::uint32_t const i : by_row[row]) rules_.add_normal(atom, derivations.bodies_[i]);
        defined.emplace_back(atom);
    }
    return defined;
}

void Helpers::take_back(core::Extent extent) {
    absl::erase_if(disjunctions_, [&](auto const& entry) { return core::index(entry.second.id()) >= extent.atoms; });
    rules_.truncate(extent);
}

}  // namespace bvasp::joins
