#include "local/network.hpp"

namespace bvasp::core::local {
namespace {

constexpr Weight largest_total = Weight{1} << 30U;
constexpr std::size_t shortest_cardinality = 3;  // A shorter one is a binary clause.

class Builder {
public:
    explicit Builder(Theory const& theory) : theory_(theory) {
        network_.definitions.resize(theory.node_count());
        is_read_.grow(theory.node_count());
    }

    // A conjunction that must hold, or fail, needs no gate. Nor does a bound.
    void require(Term root) {
        for (std::vector<Term> open{root}; !open.empty();) {
            Term const term = open.back();
            open.pop_back();
            if (term.constant() || theory_.kind(term.id()) == Theory::Kind::symbol) {
                require_any(std::array{term});
            } else if (theory_.kind(term.id()) == Theory::Kind::conjunction && !term.negated()) {
                std::ranges::copy(theory_.operands(term.id()), std::back_inserter(open));
            } else {
                Network::Gate gate = gate_of(term.id());
                impose(gate, gate.term == term);
            }
        }
    }

    void require_any(std::span<Term const> clause) {
        if (std::ranges::count(clause, Term::always()) > 0) return;
        terms_.clear();
        for (Term const term : clause) terms_.push_back({term, 0, 1});
        Network::Gate const gate = at_least(1, Term::always());
        impose(gate, gate.term == Term::always());
    }

    void add_cost(std::vector<Addend> costs) {
        terms_ = std::move(costs);
        Weight const offset = merge_addends(terms_);
        network_.costs.push_back({add_counter(), offset});
    }

    // Gates that no constraint or cost reads are left out. Operands have lower numbers than their gates.
    std::optional<Network> finish() && {
        for (std::size_t number = theory_.node_count(); number-- > 1;) {
            Node const node{static_cast<std::uint32_t>(number)};
            if (is_read_[node] && theory_.kind(node) != Theory::Kind::symbol)
                network_.definitions[node] = gate_of(node);
        }
        if (overflows_) return std::nullopt;
        link();
        return std::move(network_);
    }

private:
    Network::Gate gate_of(Node node) {
        terms_.clear();
        if (theory_.kind(node) == Theory::Kind::conjunction) {
            for (Term const operand : theory_.operands(node)) terms_.push_back({operand, 0, 1});
            return at_least(std::ssize(terms_), Term(node));
        }
        auto const [sum, bound] = theory_.bound(node);
        terms_.assign(theory_.addends(sum).begin(), theory_.addends(sum).end());
        return at_least(bound, Term(node));
    }

    void impose(Network::Gate const& gate, bool is_reached) {
        auto& [lower, upper] = network_.bounds[gate.counter];
        if (is_reached) lower = std::max(lower, gate.threshold);
        if (!is_reached) upper = std::min(upper, gate.threshold - 1);
    }

    // The gate that makes `out` say that the terms reach the bound. A sum of mostly negated terms is turned round, so
    // that a clause on some atoms and a count of them meet in one counter.
    Network::Gate at_least(Weight bound, Term out) {
        bound -= merge_addends(terms_);
        auto const negated = 2 * std::ranges::count_if(terms_, [](auto one) { return one.term.negated(); });
        Weight whole = 0;
        for (auto const one : terms_) whole += one.weight;
        bool const is_tie = negated > 0 && negated == std::ssize(terms_);
        if (negated > std::ssize(terms_) || (is_tie && terms_[0].term.negated())) {
            for (auto& one : terms_) one.term = !one.term;
            bound = whole - bound + 1;
            out = !out;
        }
        Weight const threshold = std::clamp<Weight>(bound, 0, std::min(whole, largest_total) + 1);
        return {shared_counter(), static_cast<std::int32_t>(threshold), out};
    }

    CounterId shared_counter() {
        std::uint64_t hash = 1;
        for (Addend const& one : terms_) hash = mix(mix(hash, one.term.code()), static_cast<std::uint64_t>(one.weight));
        CounterId const fresh{static_cast<std::uint32_t>(network_.bounds.size())};
        CounterId const id = known_.find_or_add(hash, fresh, [&](CounterId other) {
            return std::ranges::equal(network_.inputs(other), terms_, [](Network::Input input, Addend const& one) {
                return input.term == one.term && input.weight == one.weight;
            });
        });
        return id == fresh ? add_counter() : id;
    }

    CounterId add_counter() {
        inputs_.clear();
        Weight whole = 0;
        for (Addend const& one : terms_) {
            inputs_.push_back({one.term, static_cast<std::int32_t>(one.weight)});
            is_read_.set(one.term.id());
            whole += one.weight;
        }
        overflows_ = overflows_ || whole > largest_total;
        network_.rows.push_back(inputs_);
        return network_.bounds.append({0, static_cast<std::int32_t>(std::min(whole, largest_total))});
    }

    // A clause is none, since moves need no help to keep it.
    [[nodiscard]] bool is_cardinality(CounterId id) const {
        auto const inputs = network_.inputs(id);
        auto const [lower, upper] = network_.bounds[id];
        bool const is_bounded = (upper + 1 < std::ssize(inputs) && inputs.size() >= shortest_cardinality) ||
                                lower > 1 || (lower == 1 && upper == 1);
        return is_bounded && std::ranges::all_of(inputs, [&](Network::Input input) {
                   return input.weight == 1 && network_.is_free(input.term.id());
               });
    }

    void link() {
        IdRange<CounterId> const ids(0, network_.bounds.size());
        network_.gates.append(network_.bounds.size(), [&](auto put) {
            for (Network::Gate const& gate : network_.definitions) {
                if (gate.counter != CounterId::none) put(gate.counter, gate);
            }
        });
        network_.uses.append(theory_.node_count(), [&](auto put) {
            for (CounterId const id : ids) {
                for (auto const [term, weight] : network_.inputs(id))
                    put(term.id(), Network::Use{id, term.negated() ? -weight : weight});
            }
        });
        network_.memberships.append(theory_.node_count(), [&](auto put) {
            for (CounterId const id : ids) {
                if (!is_cardinality(id)) continue;
                for (auto const input : network_.inputs(id)) put(input.term.id(), Network::Member{id, input.term});
            }
        });
    }

    Theory const& theory_;
    Network network_;
    Interner<CounterId> known_;
    Valuation<Node> is_read_;
    std::vector<Addend> terms_;  // Of the sum under construction.
    std::vector<Network::Input> inputs_;
    bool overflows_ = false;
};

// Selections, groups and omitted supports rest on promises that hold only in answer sets, and a walk leaves those.
Tuning without_promises() {
    Tuning tuning;
    tuning.apply("factor=0,groups=0,implied_support=0");
    return tuning;
}

}  // namespace

std::optional<Network> Network::of(Structure const& structure, std::span<Literal const> assumptions,
                                   Objective const& objective, Stop const& stop) {
    Theory theory(Theory::Style::fused);
    Tuning const tuning = without_promises();
    Completion const completion(structure, theory, tuning, {});
    Builder builder(theory);
    std::vector<Term> clause;
    auto const require_any = [&](std::span<Term const> terms) {
        stop.check();
        clause.clear();
        std::ranges::remove_copy(terms, std::back_inserter(clause), Term::never());
        clause.size() == 1 ? builder.require(clause[0]) : builder.require_any(clause);
    };
    for (std::size_t i = 0; i < theory.clauses().size(); ++i) require_any(theory.clauses()[i]);
    for (std::size_t i = 0; i < theory.definitions().size(); ++i) {
        auto const [symbol, term] = theory.definitions()[i];
        require_any(std::array{!symbol, term});
        require_any(std::array{symbol, !term});
    }
    for (Literal const literal : assumptions) builder.require(completion.holds(literal));
    for (auto const& [priority, level] : objective.levels()) {
        std::vector<Addend> costs;
        for (auto const [literal, weight] : level.costs) costs.push_back({completion.holds(literal), 0, weight});
        builder.add_cost(std::move(costs));
    }
    std::optional<Network> network = std::move(builder).finish();
    if (!network) return std::nullopt;
    for (Atom const atom : completion.free_atoms()) network->choices.emplace_back(atom, completion.holds(atom).id());
    return network;
}

}  // namespace bvasp::core::local
