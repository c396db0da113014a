// The Boolean terms and the assertions of a Theory.
#include "theory/theory.hpp"

#include <algorithm>
#include <tuple>

namespace bvasp::core {
namespace {

std::uint32_t code_of(Rank rank) { return Signed<RankId>(rank.id, rank.plus_one).code(); }

Rank rank_of(std::uint32_t code) { return {RankId{code / 2}, code % 2 != 0}; }

}  // namespace

Theory::Theory(Style style) : style_(style) {
    nodes_.push_back({});
    ranks_.push_back({});
}

void Theory::set_shared(bool shared) {
    shared_ = shared;
    std::apply([&](auto&... arrays) { (arrays.set_shared(shared), ...); },
               std::tie(nodes_, operands_, ranks_, sums_, sum_shapes_, bounds_, clauses_, stand_ins_, definitions_));
}

Term Theory::append(NodeData const& node) {
    Term const term(next_node());
    nodes_.push_back(node);
    return term;
}

Term Theory::symbol(Role role, std::uint32_t number) {
    Lock const held = lock();
    return append({Kind::symbol, false, 0, number, static_cast<std::uint32_t>(role)});
}

Term Theory::fresh_symbol() {
    Lock const held = lock();
    return symbol(Role::auxiliary, ++auxiliaries_);
}

Rank Theory::rank(std::uint32_t number, std::uint32_t width) {
    Lock const held = lock();
    ranks_.push_back({number, width});
    return {RankId{static_cast<std::uint32_t>(ranks_.size() - 1)}};
}

void Theory::define(Term symbol, Term term) {
    Lock const held = lock();
    definitions_.push_back({symbol, term});
}

Term Theory::named(Term term) {
    Lock const held = lock();
    return named(Role::auxiliary, ++auxiliaries_, term);
}

Term Theory::named(Role role, std::uint32_t number, Term term) {
    if (style_ == Style::fused) return term;
    Term const name = symbol(role, number);
    define(name, term);
    return name;
}

Term Theory::conjunction(std::span<Term const> terms, bool negate) {
    Lock const held = lock();
    scratch_.clear();
    for (Term const term : terms) {
        if ((term ^ negate) == Term::never()) return Term::never();
        if (!term.constant()) scratch_.push_back(term ^ negate);
    }
    if (style_ == Style::fused) {
        std::sort(scratch_.begin(), scratch_.end());
        scratch_.erase(std::unique(scratch_.begin(), scratch_.end()), scratch_.end());
        if (std::ranges::adjacent_find(scratch_, {}, &Term::id) != scratch_.end()) return Term::never();
    }
    if (scratch_.size() <= 1) return scratch_.empty() ? Term::always() : scratch_[0];
    return gate(Kind::conjunction, negate);
}

Term Theory::select(std::vector<Case> cases) {
    Lock const held = lock();
    std::erase_if(cases, [](Case one) { return one.guard == Term::never() || one.value == Term::never(); });
    if (cases.size() <= 1) return cases.empty() ? Term::never() : all({cases[0].guard, cases[0].value});
    scratch_.clear();
    for (auto const [guard, value] : cases) scratch_.insert(scratch_.end(), {guard, value});
    return gate(Kind::selection, false);
}

// The node whose operands are in scratch_.
Term Theory::gate(Kind kind, bool from_disjunction) {
    if (style_ == Style::fused) {
        Node const found = known_nodes_.find_or_add(
            mix(0, std::span<Term const>(scratch_)), next_node(),
            [&](Node node) { return data(node).kind == kind && std::ranges::equal(operands(node), scratch_); });
        if (found != next_node()) return Term(found);
    }
    auto const first = static_cast<std::uint32_t>(operands_.size());
    operands_.append(scratch_);
    for (Term const term : scratch_) {
        std::uint8_t& uses = nodes_.edit(index(term.id())).uses;
        if (uses < 2) __atomic_store_n(&uses, uses + 1, __ATOMIC_RELAXED);
    }
    return append({kind, from_disjunction, 0, first, static_cast<std::uint32_t>(scratch_.size())});
}

Term Theory::compare(Kind kind, Rank a, Rank b) {
    Lock const held = lock();
    NodeData const own{kind, false, 0, code_of(a), code_of(b)};
    Node const found = known_nodes_.find_or_add(mix(mix(1, own.first), own.second), next_node(), [&](Node node) {
        return data(node).kind == kind && data(node).first == own.first && data(node).second == own.second;
    });
    return found != next_node() ? Term(found) : append(own);
}

std::pair<Rank, Rank> Theory::compared(Node node) const {
    return {rank_of(data(node).first), rank_of(data(node).second)};
}

void Theory::require_any(std::span<Term const> terms) {
    Lock const held = lock();
    scratch_.clear();
    for (Term const term : terms) {
        if (term == Term::always()) return;
        if (term != Term::never()) scratch_.push_back(term);
    }
    stand_ins_.push_back(standing_in_ ? 1 : 0);  // First, since a reader goes by the number of clauses.
    clauses_.push_back(scratch_);
}

bool Theory::evaluate(Node node, Valuation<Node> const& values) const {
    if (kind(node) == Kind::conjunction) {
        return std::ranges::all_of(operands(node), [&](Term term) { return values[term]; });
    }
    if (kind(node) == Kind::selection) {
        auto const cases = operands(node);
        for (std::size_t i = 0; i < cases.size(); i += 2) {
            if (values[cases[i]] && values[cases[i + 1]]) return true;
        }
        return false;
    }
    Weight total = 0;
    for (Addend const& addend : addends(bound(node).sum)) total += values[addend.term] ? addend.weight : 0;
    return total >= bound(node).bound;
}

}  // namespace bvasp::core
