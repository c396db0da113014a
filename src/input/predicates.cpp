#include "input/predicates.hpp"

#include <fmt/format.h>

#include "base/edit_distance.hpp"

namespace bvasp::core {

using syntax::Occurrence;

Vertex Predicates::vertex_of(Predicate const& predicate) {
    auto const [known, is_new] = vertices_.try_emplace(predicate);
    if (is_new) known->second = entries_.append({predicate});
    return known->second;
}

void Predicates::add(syntax::Node const& statement, std::function<Statement()> const& place) {
    constexpr std::size_t most_derivers = 5;
    if (statement.kind == syntax::Kind::plain_fact) {
        if (!names_of_facts_.contains(statement.word)) names_of_facts_.emplace(statement.word);
        return;
    }
    std::vector<Vertex> heads;
    std::vector<Vertex> premises;
    std::vector<Vertex> other_premises;
    for (Occurrence const& one : syntax::occurrences_in(statement)) {
        Vertex const vertex = vertex_of(one.predicate);
        (one.in_head() ? heads : premises).push_back(vertex);
        if (one.role == Occurrence::Role::other) other_premises.push_back(vertex);
        if (one.in_head() && statement[0].kind != syntax::Kind::atom) entries_[vertex].is_guessed = true;
        if (one.role == Occurrence::Role::chosen) entries_[vertex].is_guessed = true;
    }
    std::ranges::sort(heads);
    heads.erase(std::unique(heads.begin(), heads.end()), heads.end());
    for (Vertex const premise : premises) {
        if (!entries_[premise].first_reader) entries_[premise].first_reader = place();
    }
    for (Vertex const head : heads) {
        Entry& entry = entries_[head];
        if (entry.derivers.size() < most_derivers) entry.derivers.push_back(place());
        entry.premises.insert(entry.premises.end(), premises.begin(), premises.end());
        entry.other_premises.insert(entry.other_premises.end(), other_premises.begin(), other_premises.end());
    }
}

void Predicates::find_components() {
    components_ = strong_components(Graph(entries_.size(), [&](auto put) {
        for (Vertex const vertex : IdRange<Vertex>(0, entries_.size())) {
            for (Vertex const premise : entries_[vertex].premises) put(vertex, premise);
        }
    }));
    std::vector<Vertex> in_order;
    for (Vertex const vertex : IdRange<Vertex>(0, entries_.size())) in_order.push_back(vertex);
    std::ranges::sort(in_order, {}, [&](Vertex vertex) { return components_[vertex]; });
    open_components_.assign(entries_.size() + 1, false);
    for (Vertex const vertex : in_order) {
        Entry const& entry = entries_[vertex];
        if (entry.is_guessed ||
            std::ranges::any_of(entry.premises,
                                [&](Vertex one) -> bool { return open_components_[components_[one]]; }) ||
            std::ranges::any_of(entry.other_premises,
                                [&](Vertex one) { return components_[one] == components_[vertex]; }))
            open_components_[components_[vertex]] = true;
    }
}

bool Predicates::is_open(Predicate const& predicate) const {
    return open_components_[components_[vertices_.at(predicate)]];
}

bool Predicates::may_be_derived(Predicate const& predicate) const {
    return !deriving(predicate).empty() || names_of_facts_.contains(predicate.name);
}

bool Predicates::share_a_component(Occurrence const& a, Occurrence const& b) const {
    return components_[vertices_.at(a.predicate)] == components_[vertices_.at(b.predicate)];
}

std::vector<syntax::Predicate> Predicates::in_negative_loop(syntax::Node const& rule) const {
    std::vector<Occurrence> const occurrences = syntax::occurrences_in(rule);
    std::vector<Predicate> found;
    for (Occurrence const& read : occurrences) {
        auto const depends_on = [&](Occurrence const& head) {
            return head.role == Occurrence::Role::derived && share_a_component(head, read);
        };
        if (read.role == Occurrence::Role::other && std::ranges::any_of(occurrences, depends_on))
            found.push_back(read.predicate);
    }
    return found;
}

std::vector<syntax::Predicate> Predicates::derived_before(syntax::Node const& statement) const {
    std::vector<Occurrence> const occurrences = syntax::occurrences_in(statement);
    std::vector<Predicate> found;
    for (Occurrence const& read : occurrences) {
        auto const depends_on = [&](Occurrence const& head) { return head.in_head() && share_a_component(head, read); };
        if (!entries_[vertices_.at(read.predicate)].derivers.empty() && std::ranges::none_of(occurrences, depends_on))
            found.push_back(read.predicate);
    }
    return found;
}

std::vector<std::pair<syntax::Predicate, Statement>> Predicates::with_classical_negation() const {
    std::vector<std::pair<Predicate, Statement>> found;
    for (Entry const& entry : entries_) {
        if (!entry.predicate.name.starts_with('-') || entry.derivers.empty()) continue;
        Predicate positive{entry.predicate.name.substr(1), entry.predicate.arity};
        if (!deriving(positive).empty()) found.emplace_back(std::move(positive), entry.derivers[0]);
    }
    return found;
}

std::vector<Statement> Predicates::deriving(Predicate const& predicate) const {
    auto const known = vertices_.find(predicate);
    return known != vertices_.end() ? entries_[known->second].derivers : std::vector<Statement>();
}

// A derived predicate with the same name and another arity, or with the same arity and nearly the same name.
std::string Predicates::suggestion_for(Predicate const& underived) const {
    constexpr std::size_t letters_for_each_error = 3;
    std::size_t least = std::min<std::size_t>(underived.name.size() / letters_for_each_error, 2) + 1;
    std::string best;
    for (Entry const& entry : entries_) {
        Predicate const& other = entry.predicate;
        if (entry.derivers.empty() || (other.arity != underived.arity && other.name != underived.name)) continue;
        std::size_t distance = edit_distance(other.name, underived.name);
        if (distance == 2 && std::ranges::is_permutation(other.name, underived.name)) distance = 1;  // Swapped letters.
        if (distance < least) {
            least = distance;
            best = fmt::format("; did you mean {}?", other.text());
        }
    }
    return best;
}

std::vector<Note> Predicates::underived_below(std::vector<Predicate> const& roots) const {
    std::vector<Note> notes;
    auto const note = [&](Predicate const& predicate, Statement const& place) {
        notes.push_back({place, fmt::format("nothing derives {}{}", predicate.text(), suggestion_for(predicate))});
    };
    std::vector<Vertex> reached;
    Valuation<Vertex> seen(entries_.size());
    auto const reach = [&](Vertex vertex) {
        if (!seen[vertex]) reached.push_back(vertex);
        seen.set(vertex);
    };
    for (Predicate const& root : roots) {
        auto const known = vertices_.find(root);
        known != vertices_.end() ? reach(known->second) : note(root, {});
    }
    for (std::size_t next = 0; next < reached.size();) {
        Entry const& entry = entries_[reached[next++]];
        if (entry.derivers.empty()) note(entry.predicate, entry.first_reader.value_or(Statement()));
        for (Vertex const premise : entry.premises) reach(premise);
    }
    return notes;
}

}  // namespace bvasp::core
