#include "search/oracle.hpp"

#include "translate/loop_formula.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t literals_checked_in_a_conflict = 4000;
constexpr std::size_t literals_analysed_in_a_conflict = 1000;
constexpr std::int64_t conflicts_for_wishes = 100;

}  // namespace

Oracle::Oracle(Surroundings surroundings, Settings settings)
    : surroundings_(surroundings),
      settings_(std::move(settings)),
      theory_(settings_.backend ? Theory::Style::named : Theory::Style::fused),
      completion_(problem().structure, theory_, tuning(),
                  {!settings_.backend, settings_.loops == Loops::automatic || settings_.loops == Loops::eliminate}),
      loops_(completion_, settings_.loops, settings_.strong),
      sums_(completion_) {
    stop().check();
    if (settings_.backend) {
        std::size_t const atoms = problem().structure.rules().atom_count() - 1;
        backend_ = make_process_backend(*settings_.backend, theory_, atoms, tuning(), stop());
        return;
    }
    add_lemmas();
    auto embedded = std::make_unique<Embedded>(theory_, tuning(), stop());
    embedded_ = embedded.get();
    backend_ = std::move(embedded);
    embedded_->solver().count_into(surroundings.monitor.conflicts);
    if (tuning().circuits > 0) circuit_alarm_.emplace(loops_, *embedded_);
    if (tuning().shortcuts > 0 && loops_.lazy()) {
        shortcuts_.emplace(problem().structure, tuning(), [this](Literal literal) {
            auto const lit = embedded_->blaster().existing(holds(literal));
            return !lit || !embedded_->solver().fixed(!*lit);
        });
    }
    if (tuning().exclusions > 0 && problem().lemmas_allowed) {
        auto const by_size = problem().structure.rules().literal_count() / literals_analysed_in_a_conflict;
        embedded_->solver().set_alarm(std::max(tuning().exclusions - 1, static_cast<std::int64_t>(by_size)), [this] {
            exclusions_ = find_exclusions(problem().structure, stop());
            return !exclusions_.empty();
        });
    }
}

void Oracle::add_lemmas() {
    std::vector<Term> clause;
    for (std::size_t i = 0; i < problem().lemmas.size(); ++i) {
        clause.clear();
        for (Literal const literal : problem().lemmas[i]) clause.push_back(holds(literal));
        theory_.require_any(clause);
    }
}

// Returns whether there were any.
bool Oracle::add_exclusions() {
    Exclusions const found = std::exchange(exclusions_, {});
    for (Atom const atom : found.impossible) theory_.require(!completion_.holds(atom));
    for (std::size_t i = 0; i < found.groups.size(); ++i) {
        std::vector<Weight> const ones(found.groups[i].size(), 1);
        theory_.require(!theory_.at_least(completion_.sum(found.groups[i], ones, false), 2));
    }
    return !found.empty();
}

void Oracle::open_scope(std::span<Literal const> assumptions, bool final) {
    if (guard_ != Term::always()) theory_.require(!guard_);
    guard_ = final ? Term::always() : theory_.fresh_symbol();
    last_candidate_ = {};
    scope_.clear();
    if (!final) scope_.push_back(guard_);
    for (Literal const literal : assumptions) scope_.push_back(holds(literal));
    std::vector<Term> hints;
    for (Literal const hint : problem().hints) {
        hints.push_back(holds(hint));
        // An atom that no clause reads has no variable yet, and would stay false.
        if (embedded_ != nullptr) embedded_->blaster().implying(hints.back());
    }
    prefer(hints);
}

void Oracle::require_any(std::vector<Term> terms) {
    terms.push_back(!guard_);
    theory_.require_any(terms);
}

Verdict Oracle::solve(std::span<Term const> assumptions, Budget budget) {
    assumed_ = scope_;
    assumed_.insert(assumed_.end(), assumptions.begin(), assumptions.end());
    try {
        return refine(budget);
    } catch (Interrupted const&) {
        return Verdict::unknown;
    }
}

// Tests candidates until one is an answer set.
Verdict Oracle::refine(Budget budget) {
    for (;;) {
        std::int64_t const before = work();
        Verdict const verdict = find_candidate(budget);
        if (verdict == Verdict::unsatisfiable) return verdict;
        if (verdict == Verdict::satisfiable) {
            read_candidate();
            if (embedded_ == nullptr) expect_new_candidate();
            if (!refute_own_candidate()) return verdict;
        } else if (!add_exclusions() && !(circuit_alarm_ && circuit_alarm_->due())) {
            return verdict;
        }
        if (stop().raised()) return Verdict::unknown;
        if (embedded_ != nullptr && budget.conflicts >= 0) {
            budget.conflicts -= conflicts_in(work() - before);
            if (budget.conflicts <= 0) return Verdict::unknown;
        }
    }
}

Verdict Oracle::find_candidate(Budget budget) {
    if (circuit_alarm_) circuit_alarm_->prepare();
    Verdict const verdict = grant_wishes() ? Verdict::satisfiable : backend_->solve(assumed_, budget);
    if (circuit_alarm_ && verdict != Verdict::unknown) circuit_alarm_->note_verdict();
    return verdict;
}

// Returns whether there are wishes, and a candidate that fulfils them.
bool Oracle::grant_wishes() {
    std::vector<Literal> const wishes = shortcuts_ ? shortcuts_->take_wishes() : std::vector<Literal>();
    if (wishes.empty()) return false;
    std::vector<Term> assumptions = assumed_;
    for (Literal const wish : wishes) assumptions.push_back(holds(wish));
    if (backend_->solve(assumptions, {conflicts_for_wishes}) == Verdict::satisfiable) return true;
    shortcuts_->note_refusal();
    add_exclusions();
    return false;
}

// Each call of a process in a scope rules out its last model. One that ignores that would keep us going for ever.
void Oracle::expect_new_candidate() {
    if (std::exchange(last_candidate_, model_) == model_) fail_on_false_model();
}

void Oracle::read_candidate() {
    RuleSet const& rules = problem().structure.rules();
    values_.reset(completion_.atom_nodes());
    for (Node const node : IdRange<Node>(1, completion_.atom_nodes())) {
        bool const symbol = theory_.kind(node) == Theory::Kind::symbol;
        values_.set(node, symbol ? backend_->value(node) : theory_.evaluate(node, values_));
    }
    model_.reset(rules.atom_count());
    for (Atom const atom : rules.atoms()) model_.set(atom, values_[completion_.holds(atom)]);
    checking_work_ += static_cast<std::int64_t>(rules.literal_count() / literals_checked_in_a_conflict);
}

// The theory is complete for all but the deferred sums and the lazy components.
bool Oracle::refute_own_candidate() {
    bool const sums_violated = sums_.add_violated(model_);
    if (!loops_.lazy()) return note_outcome(sums_violated);
    auto const sets = add_loop_formulas(model_);
    if (shortcuts_) shortcuts_->note_round(model_, sets, unfounded_->derivation());
    if (embedded_ != nullptr && !sets.empty()) embedded_->solver().stay_near_model();
    return note_outcome(sums_violated || !sets.empty());
}

bool Oracle::refute(Interpretation const& candidate) {
    bool const sums_violated = sums_.add_violated(candidate);
    bool const unfounded = !problem().structure.tight() && !add_loop_formulas(candidate).empty();
    return note_outcome(sums_violated || unfounded);
}

// Returns the unfounded sets.
std::vector<std::vector<Atom>> Oracle::add_loop_formulas(Interpretation const& candidate) {
    Structure const& structure = problem().structure;
    if (!unfounded_) unfounded_.emplace(structure, tuning(), stop());
    Component last = Component::none;
    auto sets = unfounded_->find(candidate);
    std::ranges::stable_sort(sets, {}, [&](auto const& set) { return structure.component(set[0]); });
    for (std::vector<Atom> const& set : sets) {
        add_loop_formula(completion_, set, candidate);
        if (std::exchange(last, structure.component(set[0])) != structure.component(set[0])) loops_.note_round(last);
    }
    return sets;
}

bool Oracle::note_outcome(bool refuted) {
    if (refuted) {
        ++surroundings_.monitor.rounds;
    } else {
        loops_.note_answer_set();
    }
    return refuted;
}

void Oracle::prefer(std::span<Term const> terms, Interpretation const* model) {
    if (embedded_ == nullptr) return;
    for (Lit const lit : preferred_) embedded_->solver().forget_preference(lit);
    preferred_.clear();
    auto const follow = [&](Term term) {
        if (auto const lit = embedded_->blaster().existing(term))
            embedded_->solver().prefer(preferred_.emplace_back(*lit));
    };
    if (model != nullptr) {
        for (Atom const atom : problem().structure.rules().atoms()) follow(holds(Literal(atom, !(*model)[atom])));
    }
    std::ranges::for_each(terms, follow);
}

}  // namespace bvasp::core
