#include "joins/relation.hpp"

#include <absl/container/flat_hash_set.h>

namespace bvasp::joins {
namespace {

std::uint64_t hash_of(std::span<Value const> tuple) {
    std::uint64_t hash = 1;
    for (Value const value : tuple) hash = core::mix(hash + 1, static_cast<std::uint64_t>(value));
    return core::mix(hash, 0);
}

}  // namespace

Row Tuples::add(std::span<Value const> tuple) {
    Row const fresh{static_cast<std::uint32_t>(size_)};
    Row const row =
        rows_.find_or_add(hash_of(tuple), fresh, [&](Row known) { return std::ranges::equal((*this)[known], tuple); });
    if (row != fresh) return row;
    cells_.insert(cells_.end(), tuple.begin(), tuple.end());
    ++size_;
    return row;
}

std::optional<Row> Tuples::find(std::span<Value const> tuple) const {
    return rows_.find(hash_of(tuple), [&](Row known) { return std::ranges::equal((*this)[known], tuple); });
}

Columns::Columns(Variables variables) {
    for (; variables != 0; variables &= variables - 1)
        variables_.push_back(static_cast<Variable>(std::countr_zero(variables)));
    tuple_.resize(variables_.size());
}

void Relation::add(Binding const& binding, Literal literal) {
    if (core::index(tuples.add(columns.read(binding))) == literals.size()) literals.push_back(literal);
}

Relation::Index::Index(Relation const& relation, Variables key) : columns(key), keys(columns.size()) {
    core::Table<Row, Row> groups;
    Binding binding{};
    for (Row const row : relation.tuples.rows()) {
        relation.columns.write(relation.tuples[row], binding);
        groups.push_back(keys.add(columns.read(binding)));
    }
    rows = {keys.size(), [&](auto put) {
                for (Row const row : relation.tuples.rows()) put(groups[row], row);
            }};
}

Relation::Index const& Relation::index(Variables key) const {
    return indexes_.try_emplace(key, *this, key).first->second;
}

double Relation::fan_out(Variables key) const {
    auto const size = static_cast<double>(tuples.size());
    for (std::size_t column = distinct_.size(); column < columns.size(); ++column) {
        absl::flat_hash_set<Value> seen;
        for (Row const row : tuples.rows()) seen.insert(tuples[row][column]);
        distinct_.push_back(static_cast<double>(seen.size()));
    }
    double keys = 1;
    std::size_t column = 0;
    for (Variables rest = variables; rest != 0; rest &= rest - 1, ++column)
        keys *= (key & rest & ~(rest - 1)) != 0 ? distinct_[column] : 1;
    return size / std::max(std::min(keys, size), 1.0);
}

std::shared_ptr<Relation const> Relation::domain(Variables kept) const {
    std::shared_ptr<Relation const>& known = domains_[kept];
    if (known) return known;
    auto const made = std::make_shared<Relation>(kept);
    Binding binding{};
    for (Row const row : tuples.rows()) {
        columns.write(tuples[row], binding);
        made->add(binding, Literal::always());
    }
    return known = made;
}

bool Relation::is_certain() const {
    return std::ranges::all_of(literals, [](Literal literal) { return literal == Literal::always(); });
}

}  // namespace bvasp::joins
