#include "joins/buckets.hpp"

namespace bvasp::joins {

Bucket bucket_of(Factors const& factors, Variables eliminated, Variables kept) {
    Variables scope = 0;
    for (Factor const& factor : factors) scope |= (factor.variables & eliminated) != 0 ? factor.variables : 0;
    Bucket bucket{};
    Variables unbound = scope;
    for (Factor const& factor : factors) {
        bool const only_filters = (factor.variables & ~scope) == 0 &&
                                  (factor.comparison != nullptr || (factor.relation && factor.relation->is_certain()));
        bool const is_inside = (factor.variables & eliminated) != 0 || only_filters;
        (is_inside ? bucket.inside : bucket.outside).push_back(factor);
        if (is_inside && factor.relation) unbound &= ~factor.variables;
    }
    for (Factor const& factor : bucket.outside) {
        if (factor.relation && (factor.variables & unbound) != 0)
            bucket.inside.push_back(factor_of(factor.relation->domain(factor.variables & scope)));
    }
    bucket.shared = scope & (kept | variables_of(bucket.outside));
    return bucket;
}

Factors domains_of(Factors const& factors, Variables scope) {
    Factors domains;
    for (Factor const& factor : factors) {
        if (factor.relation && (factor.variables & scope) != 0)
            domains.push_back(factor_of(factor.relation->domain(factor.variables & scope)));
    }
    return domains;
}

std::shared_ptr<Relation const> project(Factors const& factors, Variables kept, Workbench const& bench) {
    auto const result = std::make_shared<Relation>(kept);
    Derivations derivations;
    Join(factors, bench.evaluate, bench.stop).run([&](Binding const& binding, std::span<Literal const> body) {
        derivations.add(result->tuples.add(result->columns.read(binding)), body);
    });
    result->literals = bench.helpers.define(derivations, result->tuples.size());
    return result;
}

KeyedValues values_by_key(Bucket const& bucket, std::vector<Expression const*> const& terms, Workbench const& bench) {
    KeyedValues found{std::make_shared<Relation>(bucket.shared), Tuples(1 + terms.size())};
    Derivations derivations;
    std::vector<Value> row;
    Join(bucket.inside, bench.evaluate, bench.stop).run([&](Binding const& binding, std::span<Literal const> body) {
        row = {core::index(found.keys->tuples.add(found.keys->columns.read(binding)))};
        for (Expression const* const term : terms) row.push_back(bench.evaluate(*term, binding));
        derivations.add(found.rows.add(row), body);
    });
    found.keys->literals.assign(found.keys->tuples.size(), Literal::always());
    found.literals = bench.helpers.define(derivations, found.rows.size());
    return found;
}

}  // namespace bvasp::joins
