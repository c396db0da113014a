#include "sat/blaster.hpp"

#include <algorithm>

namespace bvasp::core {
namespace {

using Kind = Theory::Kind;

}  // namespace

Blaster::Blaster(Theory const& theory, ClauseSink& sink, Tuning const& tuning, BoundSink* bounds, IntegerSink* integers)
    : theory_(theory),
      sink_(sink),
      tuning_(tuning),
      bounds_(bounds),
      integers_(integers != nullptr ? *integers : encoding_),
      lits_{Lit::never()} {}

bool Blaster::existing(std::span<Term const> terms, std::vector<Lit>& lits) const {
    lits.clear();
    for (Term const term : terms) {
        if (!has_lit(term.id())) return false;
        lits.push_back(lit(term));
    }
    return true;
}

void Blaster::grow() {
    std::size_t const nodes = theory_.node_count();
    lits_.resize(nodes, no_lit);
    twin_.resize(nodes);
    read_.resize(2 * nodes);
}

void Blaster::catch_up(Stop const& stop) {
    catch_up_on_clauses(stop);
    if (!theory_.integers().empty()) catch_up_on_integers(stop);
}

// Three passes: find what is read, number it in the order of the nodes, and write the clauses. Another thread may add
// more meanwhile, so the counts are read once, and before that of the nodes.
void Blaster::catch_up_on_clauses(Stop const& stop) {
    AppendOnlyRows<Term> const& clauses = theory_.clauses();
    std::size_t const count = clauses.size();
    std::size_t const new_definitions = theory_.definitions().size() - definitions_;
    if (count == clauses_ && new_definitions == 0) return;
    auto const definitions = theory_.definitions().slice(definitions_, new_definitions);
    grow();
    for (std::size_t i = clauses_; i < count; ++i) {
        if (skips(i)) continue;
        if (clauses[i].size() == 1) assert_unit(clauses[i][0]);
        for (Term const term : clauses[i]) need(term);
    }
    for (auto const& [symbol, term] : definitions) {
        for (Term const side : {symbol, !symbol, term, !term}) need(side);
        twin_[symbol.id()] = term;
        twin_[term.id()] = symbol ^ term.negated();
    }
    allocate();
    for (auto const& [symbol, term] : definitions) {
        if (lit(symbol) == lit(term)) continue;
        sink_.add({!lit(symbol), lit(term)});
        sink_.add({lit(symbol), !lit(term)});
    }
    definitions_ += definitions.size();
    for (; clauses_ < count; ++clauses_) {
        stop.check();
        if (skips(clauses_)) continue;
        clause_.clear();
        for (Term const term : clauses[clauses_]) clause_.push_back(lit(term));
        sink_.add(clause_);
    }
    define_needed(stop);
}

void Blaster::catch_up_on_integers(Stop const& stop) {
    IntegerSystem<Term> const& system = theory_.integers();
    bool const is_native = &integers_ != &encoding_;
    for (; variables_ < system.variables.size(); ++variables_) {
        auto const& [lower, upper, digits] = system.variables[IntegerId{static_cast<std::uint32_t>(variables_)}];
        IntegerSink::System::Variable variable{lower, upper};
        for (Term const digit : is_native ? std::span<Term const>() : std::span(digits))
            variable.bits.push_back(exact(digit));
        integers_.add_variable(variable);
    }
    for (; is_native && resources_ < system.resources.size(); ++resources_) {
        auto const& [tasks, capacity, is_implied] = system.resources[resources_];
        IntegerSink::System::Resource resource{{}, capacity, is_implied};
        for (auto const& [present, start, offset, length, use] : tasks)
            resource.tasks.push_back({exact(present), start, offset, length, use});
        integers_.add_resource(resource);
    }
    for (;; ++constraints_) {
        stop.check();
        Theory::Lock lock = theory_.lock();
        if (constraints_ == system.constraints.size()) return;
        auto [condition, strict, terms, bound, stands_in] = system.constraints[constraints_];
        lock = {};
        if (!stands_in || !is_native) integers_.add_constraint({exact(condition), strict, std::move(terms), bound});
    }
}

// A term that is required outright needs no variable, and neither do the operands of such a conjunction.
void Blaster::assert_unit(Term term) {
    if (has_lit(term.id())) return;
    std::vector<Term> required{term};
    while (!required.empty()) {
        Term const next = required.back();
        required.pop_back();
        if (has_lit(next.id())) continue;
        lits_[next.id()] = Lit::always() ^ next.negated();
        need(next);
        if (next.negated() || theory_.kind(next.id()) != Kind::conjunction) continue;
        for (Term const operand : theory_.operands(next.id())) required.push_back(operand);
    }
}

Lit Blaster::implying(Term term) {
    if (index(term) >= read_.size() || read_[term] == 0) {
        grow();
        need(term);
        allocate();
        define_needed(Stop());
    }
    return lit(term);
}

void Blaster::implying(std::span<Term const> terms, std::vector<Lit>& lits) {
    catch_up();
    lits.clear();
    for (Term const term : terms) lits.push_back(implying(term));
}

Lit Blaster::exact(Term term) {
    implying(!term);
    return implying(term);
}

void Blaster::define_exactly(std::span<Term const> terms, Stop const& stop) {
    grow();
    for (Term const term : terms) {
        need(term);
        need(!term);
    }
    allocate();
    define_needed(stop);
}

void Blaster::need(Term term) {
    if (read_[term] != 0) return;
    read_[term] = 1;
    undefined_.push_back(term);
}

// "No body holds" implies "this body fails" with one clause, and no variable for the body.
bool Blaster::inlined(Term operand) const {
    return tuning_.inline_gates != 0 && operand.negated() && theory_.kind(operand.id()) == Kind::conjunction &&
           !theory_.has_many_uses(operand.id()) && !theory_.from_disjunction(operand.id());
}

void Blaster::need_operands(Term term) {
    Node const node = term.id();
    if (theory_.kind(node) == Kind::at_least) {
        SumId const sum = theory_.bound(node).sum;
        for (Addend const& addend : theory_.addends(sum)) need(addend.term ^ term.negated());
    }
    if (theory_.kind(node) != Kind::conjunction && theory_.kind(node) != Kind::selection) return;
    if (tuning_.polarity == 0) need(!term);
    for (Term const operand : theory_.operands(node)) {
        if (term.negated() || theory_.kind(node) == Kind::selection || !inlined(operand)) {
            need(operand ^ term.negated());
            continue;
        }
        for (Term const inner : theory_.operands(operand.id())) need(!inner);
    }
}

void Blaster::allocate() {
    for (std::size_t at = 0; at < undefined_.size(); ++at) need_operands(undefined_[at]);  // NOLINT: it grows
    if (undefined_.size() > read_.size() / 16) {  // Then a scan is quicker than a sort.
        Table<Term, bool> waiting(read_.size());
        for (Term const term : undefined_) waiting[term] = true;
        undefined_.clear();
        for (std::uint32_t code = 0; code < read_.size(); ++code) {
            if (waiting[Term::from_code(code)]) undefined_.push_back(Term::from_code(code));
        }
    } else {
        std::sort(undefined_.begin(), undefined_.end());
    }
    for (Term const term : undefined_) allocate(term.id());
}

// A variable is false when its atom or body is, so a disjunction's is the negation of its node.
void Blaster::allocate(Node node) {
    if (has_lit(node)) return;
    Term const twin = twin_[node];
    bool const joins = !twin.constant() && has_lit(twin.id());
    Lit const own = lits_[node] = joins ? lit(twin) : sink_.fresh() ^ theory_.from_disjunction(node);
    if (own.constant() || (joins && theory_.kind(node) != Kind::symbol)) return;
    meanings_.resize(sink_.variables() + 1);
    meanings_[own.id()] = Term(node, own.negated());
}

void Blaster::define_needed(Stop const& stop) {
    for (Term const term : undefined_) {
        stop.check();
        define(term);
    }
    undefined_ = {};
}

// Makes the term's literal imply the term.
void Blaster::define(Term term) {
    Node const node = term.id();
    Kind const kind = theory_.kind(node);
    if (kind == Kind::falsity || kind == Kind::symbol || lit(term) == Lit::never()) return;
    if (kind == Kind::conjunction) return define_conjunction(term);
    if (kind == Kind::selection) return define_selection(term);
    if (kind == Kind::at_least) return define_bound(term);
    auto const [a, b] = theory_.compared(node);
    Bits const& x = bits(a);
    Bits const& y = bits(b);
    if (kind == Kind::less) {
        imply_less(sink_, lit(term), term.negated() ? y : x, term.negated() ? x : y, term.negated());
    } else {
        (term.negated() ? imply_different : imply_equal)(sink_, lit(term), x, y);
    }
}

void Blaster::define_conjunction(Term term) {
    auto const imply_one_false = [&](Node conjunction) {
        clause_.assign(1, !lit(term));
        for (Term const operand : theory_.operands(conjunction)) clause_.push_back(!lit(operand));
        sink_.add(clause_);
    };
    if (term.negated()) return imply_one_false(term.id());
    for (Term const operand : theory_.operands(term.id())) {
        // Another thread may have given the operand a second use since need_operands() inlined it.
        if (read_[operand] == 0 || inlined(operand)) {
            imply_one_false(operand.id());
        } else {
            sink_.add({!lit(term), lit(operand)});
        }
    }
}

// That some value holds is redundant, but lets the selection fail before its guard is known.
void Blaster::define_selection(Term term) {
    auto const cases = theory_.operands(term.id());
    for (std::size_t i = 0; i < cases.size(); i += 2)
        sink_.add({!lit(term), !lit(cases[i]), lit(cases[i + 1]) ^ term.negated()});
    if (term.negated()) return;
    for (std::size_t const first : {0, 1}) {
        clause_.assign(1, !lit(term));
        for (std::size_t i = first; i < cases.size(); i += 2) clause_.push_back(lit(cases[i]));
        sink_.add(clause_);
    }
}

void Blaster::define_bound(Term term) {
    SumId const sum = theory_.bound(term.id()).sum;
    Weight const bound = theory_.bound(term.id()).bound;
    Direction const direction = term.negated() ? Direction::up : Direction::down;
    if (bounds_ != nullptr)
        return bounds_->add_bound(
            sum, [&] { return exclusive_inputs(sum); }, bound, lits_[term.id()], direction);
    circuits_.resize(std::max(circuits_.size(), std::size_t{index(sum)} + 1));
    if (!circuits_[sum]) make_circuit(sum);
    circuits_[sum]->encode(sink_, bound, lits_[term.id()], direction);
}

// Each rung of a ladder is a group of its own, and weighs what it adds to the one below.
Groups Blaster::exclusive_inputs(SumId sum) const {
    Groups groups;
    std::vector<Weighted<Lit>> group;
    auto const addends = theory_.addends(sum);
    for (std::size_t i = 0; i < addends.size(); ++i) {
        group.push_back({lit(addends[i].term), increment(addends, i)});
        if (!addends[i].rung && i + 1 < addends.size() && addends[i + 1].group == addends[i].group) continue;
        groups.push_back(group);
        group.clear();
    }
    return groups;
}

void Blaster::make_circuit(SumId sum) {
    Groups groups;
    std::vector<Weighted<Lit>> group;
    std::vector<std::size_t> ladders;
    auto const addends = theory_.addends(sum);
    for (std::size_t i = 0; i < addends.size(); ++i) {
        group.push_back({lit(addends[i].term), addends[i].weight});
        if (i + 1 < addends.size() && addends[i + 1].group == addends[i].group) continue;
        if (addends[i].rung) ladders.push_back(groups.size());
        groups.push_back(group);
        group.clear();
    }
    circuits_[sum] =
        std::make_unique<SumCircuit>(std::move(groups), tuning_, theory_.weighted_sum_count(), std::move(ladders));
}

Bits const& Blaster::bits(Rank rank) {
    auto const [plain, is_new] = rank_bits_.try_emplace(2 * index(rank.id));
    Bits& value = plain->second;
    while (is_new && value.size() < theory_.rank_symbol(rank.id).width) value.push_back(sink_.fresh());
    if (!rank.plus_one) return value;
    Bits& next = rank_bits_[2 * index(rank.id) + 1];
    if (next.empty()) next = successor(sink_, value);
    return next;
}

}  // namespace bvasp::core
