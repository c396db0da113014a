// The Boolean terms and the assertions of a Theory.
#include "theory/theory.hpp"

#include <algorithm>

namespace bvasp::core {
namespace {

std::uint32_t code_of(Rank rank) { return Signed<RankId>(rank.id, rank.plus_one).code(); }

Rank rank_of(std::uint32_t code) { return {RankId{code / 2}, code % 2 != 0}; }

}  // namespace

Theory::Theory(Style style) : style_(style) {}

Term Theory::symbol(Role role, std::uint32_t number) {
    return Term(nodes_.append({Kind::symbol, false, 0, number, static_cast<std::uint32_t>(role)}));
}

Term Theory::named(Role role, std::uint32_t number, Term term) {
    if (style_ == Style::fused) return term;
    Term const name = symbol(role, number);
    define(name, term);
    return name;
}

Term Theory::conjunction(std::span<Term const> terms, bool negate) {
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
            [&](Node node) { return nodes_[node].kind == kind && std::ranges::equal(operands(node), scratch_); });
        if (found != next_node()) return Term(found);
    }
    auto const first = static_cast<std::uint32_t>(operands_.size());
    for (Term const term : scratch_) {
        operands_.push_back(term);
        if (!shared(term.id())) ++nodes_[term.id()].uses;
    }
    return Term(nodes_.append({kind, from_disjunction, 0, first, static_cast<std::uint32_t>(scratch_.size())}));
}

Term Theory::compare(Kind kind, Rank a, Rank b) {
    NodeData const data{kind, false, 0, code_of(a), code_of(b)};
    Node const found = known_nodes_.find_or_add(mix(mix(1, data.first), data.second), next_node(), [&](Node node) {
        return nodes_[node].kind == kind && nodes_[node].first == data.first && nodes_[node].second == data.second;
    });
    return Term(found != next_node() ? found : nodes_.append(data));
}

std::pair<Rank, Rank> Theory::compared(Node node) const {
    return {rank_of(nodes_[node].first), rank_of(nodes_[node].second)};
}

void Theory::require_any(std::span<Term const> terms) {
    scratch_.clear();
    for (Term const term : terms) {
        if (term == Term::always()) return;
        if (term != Term::never()) scratch_.push_back(term);
    }
    clauses_.push_back(scratch_);
    stand_ins_.push_back(standing_in_);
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
