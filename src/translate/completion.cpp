#include "translate/completion.hpp"

#include <limits>

namespace bvasp::core {
namespace {

constexpr Term unset = Term::from_code(std::numeric_limits<std::uint32_t>::max());
constexpr RuleId no_rule{std::numeric_limits<std::uint32_t>::max()};
constexpr std::size_t short_disjunction = 8;

std::uint64_t key_of(RuleId id, Atom head) { return (std::uint64_t{index(id)} << 32U) | index(head); }

// The large weight constraints whose sums have no other bound. An equation with one side left out is rarely loose,
// and can be much harder than with both.
std::vector<RuleId> deferrable(RuleSet const& rules, Extent since, std::int64_t least_size) {
    absl::flat_hash_map<std::uint64_t, int> bounds;
    std::vector<std::pair<RuleId, std::uint64_t>> constraints;
    for (RuleId const id : rules.ids(since)) {
        Rule const rule = rules[id];
        if (!rule.weighted || std::ssize(rule.body) < least_size) continue;
        std::uint64_t sum = 0;  // A hash that ignores order and signs.
        for (std::size_t i = 0; i < rule.body.size(); ++i)
            sum += mix(mix(1, index(rule.body[i].id())), static_cast<std::uint64_t>(rule.weights[i]));
        ++bounds[sum];
        if (rule.is_constraint() && rule.lower > least_size / 5) constraints.emplace_back(id, sum);
    }
    std::vector<RuleId> ids;
    for (auto const& [id, sum] : constraints) {
        if (bounds[sum] == 1) ids.push_back(id);
    }
    return ids;
}

}  // namespace

Completion::Completion(Structure const& structure, Theory& theory, Tuning const& tuning, Omissions omissions)
    : structure_(structure),
      rules_(structure.rules()),
      theory_(theory),
      tuning_(tuning),
      omissions_(omissions),
      atoms_{Term::never()} {
    if (theory.style() == Theory::Style::fused && tuning.factor != 0) factoring_.emplace(*this);
    extend();
}

void Completion::extend() {
    Extent const since = std::exchange(extent_, rules_.extent());
    atoms_.resize(rules_.atom_count(), unset);
    for (Valuation<Atom>* const flags : {&defined_, &support_omitted_, &entered_}) flags->grow(rules_.atom_count());
    bodies_.resize(rules_.size(), unset);
    if (implications_) implications_->extend();
    if (factoring_) factoring_->extend(since);
    if (theory_.style() == Theory::Style::named) {
        name_atoms(since);
    } else {
        fuse_atoms(since);
    }
    list_atom_nodes(since);
    if (omissions_.large_constraints && tuning_.defer_sums > 0)
        std::ranges::copy(deferrable(rules_, since, tuning_.defer_sums), std::back_inserter(deferred_));
    for (RuleId const id : rules_.ids(since)) {
        Rule const rule = rules_[id];
        if (rule.choice || (rule.is_definite() && defined_[rule.head[0]])) continue;
        if (!std::ranges::binary_search(deferred_, id)) add_implication(id);
    }
    for (Atom const atom : rules_.atoms(since)) {
        if (!defined_[atom] && !support_omitted_[atom]) add_support(atom);
    }
}

// A step's terms may be older than the step, and those in between may be of any kind.
void Completion::list_atom_nodes(Extent since) {
    std::size_t const first = atom_nodes_.size();
    listed_.grow(theory_.node_count());
    auto const list = [&](Term term) {
        if (term.constant() || listed_[term.id()]) return;
        listed_.set(term.id());
        atom_nodes_.push_back(term.id());
    };
    for (Atom const atom : rules_.atoms(since)) list(holds(atom));
    for (std::size_t at = first; at < atom_nodes_.size(); ++at) {
        Node const node = atom_nodes_[at];
        if (theory_.kind(node) == Theory::Kind::at_least) {
            for (Addend const& addend : theory_.addends(theory_.bound(node).sum)) list(addend.term);
        } else if (theory_.kind(node) != Theory::Kind::symbol) {
            std::ranges::for_each(theory_.operands(node), list);
        }
    }
    if (first > 0) return std::sort(atom_nodes_.begin() + static_cast<std::ptrdiff_t>(first), atom_nodes_.end());
    atom_nodes_.clear();  // A scan is quicker than a sort.
    for (Node const node : IdRange<Node>(1, listed_.size())) {
        if (listed_[node]) atom_nodes_.push_back(node);
    }
}

bool Completion::is_determined(Atom atom) const {
    return std::ranges::all_of(structure_.definition(atom), [&](RuleId id) { return rules_[id].is_definite(); });
}

void Completion::make_symbol(Atom atom) {
    atoms_[atom] = theory_.symbol(Role::atom, index(atom));
    free_atoms_.push_back(atom);
}

// The paper's cases: no rule, a fact, one rule, several rules.
void Completion::name_atoms(Extent since) {
    for (Atom const atom : rules_.atoms(since)) make_symbol(atom);
    for (Atom const atom : rules_.atoms(since)) {
        if (!is_determined(atom)) continue;
        defined_.set(atom);
        Term const value = definition(atom);
        if (value.constant()) {
            theory_.require(holds(atom) ^ (value == Term::never()));
        } else {
            theory_.define(holds(atom), value);
        }
    }
}

Term Completion::definition(Atom atom) {
    auto const ids = structure_.definition(atom);
    if (ids.size() == 1) return unnamed_body(rules_[ids[0]]);
    if (std::ranges::any_of(ids, [&](RuleId id) { return rules_[id].bound() <= 0; })) return Term::always();
    return any_support(atom);
}

Term Completion::any_support(Atom atom, bool external) {
    Theory::Lock const lock = theory_.lock();
    alternatives_.clear();
    factors_.clear();
    for (RuleId const id : structure_.definition(atom)) {
        Rule const rule = rules_[id];
        if (external && structure_.is_internal(rule, atom)) continue;
        if (factoring_ && !rule.weighted && !rule.is_disjunctive() && rule.body.size() <= Factoring::Body::longest) {
            factors_.push_back({rule.body});
        } else {
            alternatives_.push_back(supports(id, atom));
        }
    }
    if (!factors_.empty()) alternatives_.push_back(factoring_->any_of(factors_));
    return theory_.any(alternatives_);
}

void Completion::fuse_atoms(Extent since) {
    for (RuleId const id : rules_.ids(since)) {
        Rule const rule = rules_[id];
        if (rule.is_constraint() && !rule.weighted && rule.body.size() == 1 && index(rule.body[0].id()) >= since.atoms)
            atoms_[rule.body[0].id()] = Term::never() ^ rule.body[0].negated();
    }
    for (Atom const atom : rules_.atoms(since)) {
        Component const component = structure_.component(atom);
        bool const on_plain_loop = component != Component::none && !structure_.has_head_cycle(component);
        support_omitted_.set(atom, (omissions_.support_on_loops && on_plain_loop) || implies_own_support(atom));
        defined_.set(atom, atoms_[atom] == unset && !support_omitted_[atom] && is_determined(atom));
    }
    for (Atom const atom : rules_.atoms(since)) {
        if (tuning_.fuse == 0 && atoms_[atom] == unset) make_symbol(atom);
    }
    for (Atom const atom : rules_.atoms(since)) fuse_from(atom);
}

// A depth-first search that builds each definition after those that it reads. An atom that is read while it is
// still on the path lies on a cycle, and gets a symbol.
void Completion::fuse_from(Atom root) {
    struct Frame {
        Atom atom;
        std::uint32_t rule = 0;
        std::uint32_t literal = 0;
    };
    std::vector<Frame> path;
    auto const visit = [&](Atom atom) {
        if (defined_[atom] && !entered_[atom]) {
            entered_.set(atom);
            path.push_back({atom});
        } else if (atoms_[atom] == unset) {
            make_symbol(atom);
        }
    };
    visit(root);
    while (!path.empty()) {
        Frame& frame = path.back();
        auto const ids = structure_.definition(frame.atom);
        if (frame.rule < ids.size()) {
            auto const literals = rules_[ids[frame.rule]].body;
            if (frame.literal < literals.size()) {
                visit(literals[frame.literal++].id());
            } else {
                frame = {frame.atom, frame.rule + 1, 0};
            }
            continue;
        }
        Term const value = definition(frame.atom);
        if (atoms_[frame.atom] == unset) {
            atoms_[frame.atom] = value;
        } else {
            theory_.define(atoms_[frame.atom], value);
        }
        path.pop_back();
    }
}

// If the atom implies one of its bodies anyway, its other rules need no terms for their bodies at all.
bool Completion::implies_own_support(Atom atom) {
    auto const ids = structure_.definition(atom);
    if (tuning_.implied_support == 0 || std::ssize(ids) < std::max<std::int64_t>(2, tuning_.implied_support))
        return false;
    Implications& known = implications();
    known.follow(Literal(atom), 1);
    return std::ranges::any_of(ids, [&](RuleId id) {
        Rule const rule = rules_[id];
        return !rule.weighted && !rule.is_disjunctive() &&
               std::ranges::all_of(rule.body, [&](Literal literal) { return known.reached(literal); });
    });
}

Implications& Completion::implications() {
    if (!implications_)
        implications_.emplace(structure_, tuning_.implication_steps, tuning_.implication_steps_per_literal);
    return *implications_;
}

Term Completion::all_hold(std::span<Literal const> literals) {
    Theory::Lock const lock = theory_.lock();
    literals_.clear();
    for (Literal const literal : literals) literals_.push_back(holds(literal));
    return theory_.all(literals_);
}

Sum Completion::sum(std::span<Literal const> literals, std::span<Weight const> weights, bool grouped) {
    Theory::Lock const lock = theory_.lock();
    grouped = grouped && tuning_.groups != 0 && theory_.style() == Theory::Style::fused &&
              (std::ssize(literals) >= tuning_.grouped_sum || tuning_.groups > 1);
    auto const groups = grouped ? implications().exclusive_groups(literals) : std::vector<std::uint32_t>();
    std::vector<Addend> addends;
    for (std::uint32_t i = 0; i < literals.size(); ++i) {
        addends.push_back({holds(literals[i]), grouped ? groups[i] : i, weights[i]});
    }
    return theory_.sum(std::move(addends));
}

// A bound of two gets no groups: they may have come from this very rule.
Term Completion::unnamed_body(Rule const& rule) {
    if (!rule.weighted) return all_hold(rule.body);
    bool const grouped = !rule.body.empty() && rule.lower > 2 * std::ranges::min(rule.weights);
    return theory_.at_least(sum(rule.body, rule.weights, grouped), rule.lower);
}

Term Completion::body(RuleId id) {
    Theory::Lock const lock = theory_.lock();
    if (bodies_[id] == unset) bodies_[id] = theory_.named(Role::body, index(id) + 1, unnamed_body(rules_[id]));
    return bodies_[id];
}

Term Completion::supports(RuleId id, Atom head) {
    return rules_[id].is_disjunctive() ? theory_.all({body(id), others_false(id, head)}) : body(id);
}

// Rules with equal heads share these terms. A long disjunction also shares "all before me are false" and "all after me
// are false", so that it stays linear.
Term Completion::others_false(RuleId id, Atom head) {
    Theory::Lock const lock = theory_.lock();
    auto const heads = rules_[id].head;
    if (heads.size() == 2 && heads[0] != heads[1]) return !holds(heads[heads[0] == head ? 1 : 0]);
    same_heads_.resize(rules_.size(), no_rule);
    if (same_heads_[id] == no_rule) {
        same_heads_[id] = known_heads_.find_or_add(
            mix(0, heads), id, [&](RuleId other) { return std::ranges::equal(rules_[other].head, heads); });
    }
    RuleId const first = same_heads_[id];
    if (auto const known = others_false_.find(key_of(first, head)); known != others_false_.end()) return known->second;
    if (heads.size() <= short_disjunction) {
        literals_.clear();
        for (Atom const other : heads) {
            if (other != head) literals_.push_back(!holds(other));
        }
        Term const term = theory_.all(literals_);
        return first == id ? term : others_false_[key_of(first, head)] = theory_.named(term);
    }
    std::vector<Term> before{Term::always()};
    for (Atom const atom : heads) before.push_back(theory_.named(theory_.all({before.back(), !holds(atom)})));
    Term after = Term::always();
    for (std::size_t i = heads.size(); i-- > 0;) {
        others_false_[key_of(first, heads[i])] = theory_.named(theory_.all({before[i], after}));
        after = theory_.named(theory_.all({after, !holds(heads[i])}));
    }
    return others_false_[key_of(first, head)];
}

void Completion::add_implication(RuleId id) {
    Theory::Lock const lock = theory_.lock();
    Rule const rule = rules_[id];
    alternatives_.clear();
    if (rule.weighted) {
        alternatives_.push_back(rule.is_constraint() ? !unnamed_body(rule) : !body(id));
    } else {
        for (Literal const literal : rule.body) alternatives_.push_back(!holds(literal));
    }
    for (Atom const head : rule.head) alternatives_.push_back(holds(head));
    theory_.require_any(alternatives_);
}

void Completion::restore_support(Component component) {
    Theory::Lock const lock = theory_.lock();
    for (Atom const atom : structure_.atoms(component)) {
        if (support_omitted_[atom] && !implies_own_support(atom)) add_support(atom);
    }
}

void Completion::add_support(Atom atom) {
    auto const ids = structure_.definition(atom);
    if (std::ranges::any_of(ids, [&](RuleId id) { return rules_[id].bound() <= 0 && !rules_[id].is_disjunctive(); }))
        return;
    theory_.require_any({!holds(atom), any_support(atom)});
}

}  // namespace bvasp::core
