#include "session/verifier.hpp"

#include <algorithm>

#include "base/difference.hpp"
#include "base/fail.hpp"
#include "check/integer_check.hpp"
#include "integers/witness.hpp"

namespace bvasp::core {

Verifier::Verifier(Program const& program, Prepared const& prepared, Checker& checker, Query const& query,
                   AddedClauses& added, Receiver receiver)
    : prepared_(prepared),
      query_(query),
      added_(added),
      receiver_(std::move(receiver)),
      checker_(checker),
      answer_{program} {
    answer_.model.reset(program.rules.atom_count());
    answer_.reasoning = query.reasoning;
    answer_.add_clause = [&](std::span<Literal const> clause) { added.add(prepared.image(clause)); };
    if (query.models.value_or(1) != 1 || query.samples + query.diverse > 1 ||
        query.reasoning != Reasoning::answer_sets || !program.objective.empty())
        checker.expect_series();
    if (query.reasoning == Reasoning::answer_sets) return;

    Valuation<Atom> projected(program.rules.atom_count());
    for (Atom const atom : program.projection.value_or(std::vector<Atom>())) projected.set(atom);
    for (std::size_t i = 0; i < program.outputs.size(); ++i) {
        candidates_.push_back(!program.projection ||
                              std::ranges::all_of(program.outputs.condition(i),
                                                  [&](Literal literal) { return projected[literal.id()]; }));
    }
    for (std::uint32_t i = 0; i < candidates_.size(); ++i) {
        if (!candidates_[i]) continue;
        auto const condition = program.outputs.condition(i);
        open_.emplace_back(condition.size() == 1 ? condition[0] : Literal::never(), i);
        answer_.consequences.first += query.reasoning == Reasoning::cautious && condition.empty() ? 1 : 0;
    }
    answer_.consequences.second = open_.size();
    answer_.estimate = query.reasoning == Reasoning::cautious ? candidates_ : std::vector<bool>(candidates_.size());
}

bool Verifier::deliver(Interpretation const& model, Costs const& expected, bool optimal) {
    Program const& program = answer_.program;
    map_back(model);
    if (program.integers.exist()) read_values();
    if (query_.optimization != Optimization::ignore) answer_.costs = program.objective.evaluate(answer_.model);
    check(expected);
    return hand_over(optimal);
}

Inspector Verifier::new_inspector(Costs const& expected) const {
    auto const checker = std::make_shared<Checker>(answer_.program, checker_.stop());
    auto const own = std::make_shared<Verifier>(answer_.program, prepared_, *checker, query_, added_, nullptr);
    return [checker, own, expected](Interpretation const& model, CheckedAnswer& checked) {
        own->deliver(model, expected, false);
        checked.model = own->answer_.model;
        checked.costs = own->answer_.costs;
    };
}

bool Verifier::deliver_checked(CheckedAnswer const& checked, bool optimal) {
    answer_.model = checked.model;
    answer_.costs = checked.costs;
    last_ = {};
    if (answer_.program.integers.exist()) read_values();
    return hand_over(optimal);
}

bool Verifier::hand_over(bool optimal) {
    answer_.optimal = optimal;
    if (query_.reasoning != Reasoning::answer_sets) update_estimate();
    return !receiver_ || receiver_(answer_);
}

void Verifier::check(Costs const& expected) {
    Program const& program = answer_.program;
    std::optional<std::string> fault = checker_.fault(answer_.model);
    if (!fault && program.integers.exist()) fault = integer_fault(program.integers, answer_.model);
    for (auto const assumption : query_.assumptions) {
        if (!answer_.model[Literal::from_int(assumption)]) fault = fmt::format("the assumption {} fails", assumption);
    }
    std::size_t const bounded = std::min(answer_.costs.size(), query_.bound.size());
    if (std::ranges::lexicographical_compare(std::span(query_.bound).first(bounded),
                                             std::span(answer_.costs).first(bounded))) {
        fault = "its costs are above the bound";
    }
    if (!expected.empty() && answer_.costs != expected) fault = "its costs are not the optimum";
    if (fault) internal_error("the solver's model is no answer set: " + *fault);
}

// From the second model on, only what has changed.
void Verifier::map_back(Interpretation const& model) {
    RuleSet const& rules = answer_.program.rules;
    if (last_.size() == 0) {
        for (Atom const atom : rules.atoms()) answer_.model.set(atom, model[prepared_.image(Literal(atom))]);
    } else {
        if (!preimages_) {
            preimages_.emplace(model.size(), [&](auto put) {
                for (Atom const atom : rules.atoms()) {
                    Literal const image = prepared_.image(Literal(atom));
                    if (!image.constant()) put(image.id(), Literal(atom, image.negated()));
                }
            });
        }
        for_each_difference(model, last_, [&](Atom changed) {
            for (Literal const same : (*preimages_)[changed])
                answer_.model.set(same.id(), model[changed] != same.negated());
        });
    }
    last_ = model;
}

void Verifier::read_values() {
    Integers const& integers = answer_.program.integers;
    bool const dl = integers.dialect == IntegerTheory::dl;
    Valuation<IntegerId> const valued = dl ? settle_on_least_values(integers, answer_.model) : Valuation<IntegerId>();
    if (dl) last_ = {};  // The answer no longer mirrors it.
    bool const optimizes =
        query_.optimization == Optimization::optimum || query_.optimization == Optimization::all_optima;
    if (optimizes && integers.bottomless && integers.cost(top_priority, answer_.model) == integers.bottomless)
        fail("the variable to minimise has no lower bound");
    answer_.values.clear();
    for (auto const& [id, name] : integers.shown) {
        if (!dl || valued[id]) answer_.values.emplace_back(name, integers.system.value(id, answer_.model));
    }
}

void Verifier::update_estimate() {
    bool const brave = query_.reasoning == Reasoning::brave;
    std::size_t const settled = std::erase_if(open_, [&](auto const& output) {
        auto const [literal, i] = output;
        bool const holds =
            literal.constant() ? answer_.program.outputs.holds(i, answer_.model) : answer_.model[literal];
        if (holds == brave) answer_.estimate[i] = brave;
        return holds == brave;
    });
    if (brave) answer_.consequences.first += settled;
    if (!brave) answer_.consequences.second -= settled;
}

}  // namespace bvasp::core
