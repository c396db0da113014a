#include "oracle/refiner.hpp"

#include "base/work.hpp"

namespace bvasp::core {
namespace {

class ConflictCounter final : public Listener {
public:
    explicit ConflictCounter(Monitor& monitor) : monitor_(monitor) {}
    bool wants(std::size_t /*size*/, std::uint32_t /*glue*/) override {
        monitor_.count_conflicts(1);
        return false;
    }

private:
    Monitor& monitor_;
};

}  // namespace

Refiner::Refiner(Context context, Translation& translation, Settings const& settings, std::unique_ptr<Engine> engine)
    : engine_(std::move(engine)),
      site_{context, translation, settings, *engine_},
      counter_(std::make_unique<ConflictCounter>(context.monitor)) {
    engine_->listen(*counter_);
}

void Refiner::add(std::unique_ptr<Technique> technique) {
    if (std::ranges::any_of(techniques_, [&](Timed const& one) { return one.technique->name() == technique->name(); }))
        return;
    engine_->listen(*technique);
    Monitor::Timer& timer = site_.context.monitor.timer(technique->name());
    techniques_.push_back({std::move(technique), &timer});
}

std::int64_t Refiner::work() const {
    std::int64_t total = checking_work_ + engine_->work();
    for (Timed const& one : techniques_) total += one.technique->work();
    return total;
}

Verdict Refiner::solve(std::span<Term const> assumptions, Budget budget) {
    for (;;) {
        std::int64_t const before = work();
        for (auto const& [technique, timer] : techniques_) {
            Monitor::Timing const timing(*timer);
            technique->prepare();
        }
        Verdict const verdict = engine_->solve(assumptions, budget);
        if (verdict == Verdict::unsatisfiable) return verdict;
        if (verdict == Verdict::satisfiable) {
            read_candidate();
            if (!refute(model_)) return verdict;
        } else if (std::ranges::none_of(techniques_, [](Timed const& one) { return one.technique->interrupts(); })) {
            return verdict;
        }
        if (site_.context.stop.raised()) return Verdict::unknown;
        // The tests of a candidate count as conflicts too.
        std::int64_t const spent = work() - before;
        if (!budget.spend({1 + spent / engine_->work_per_conflict(), 0, spent})) return Verdict::unknown;
    }
}

void Refiner::read_candidate() {
    RuleSet const& rules = site_.structure().rules();
    Theory const& theory = site_.translation.theory();
    Completion const& completion = site_.translation.completion();
    values_.grow(theory.node_count());
    for (Node const node : completion.atom_nodes()) {
        bool const symbol = theory.kind(node) == Theory::Kind::symbol;
        values_.set(node, symbol ? engine_->value(node) : theory.evaluate(node, values_));
    }
    model_.grow(rules.atom_count());
    for (Atom const atom : rules.atoms()) model_.set(atom, values_[completion.holds(atom)]);
    IntegerSystem<Literal> const& integers = site_.context.problem.integers;
    for (IntegerId const id : theory.integers().ids()) {
        if (auto const value = engine_->integer_value(id)) integers.set_value(id, *value, model_);
    }
    checking_work_ += site_.context.problem.literals() / work::literals_checked_per_unit;
}

bool Refiner::refute(Interpretation const& model) {
    bool refuted = false;
    for (auto const& [technique, timer] : techniques_) {
        if (!technique->may_refute()) continue;
        Monitor::Timing const timing(*timer);
        refuted = technique->refute(model) || refuted;
    }
    if (refuted) {
        ++site_.context.monitor.rounds;
        return true;
    }
    for (Timed const& one : techniques_) one.technique->note_answer_set();
    return false;
}

void Refiner::note_new_scope() {
    for (Timed const& one : techniques_) one.technique->note_new_scope();
}

void Refiner::note_step() {
    for (Timed const& one : techniques_) one.technique->note_step();
}

}  // namespace bvasp::core
