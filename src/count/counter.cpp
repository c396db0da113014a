#include "count/counter.hpp"

#include "base/work.hpp"
#include "count/cache.hpp"
#include "count/orders.hpp"

namespace bvasp::count {
namespace {

bool needs_steps(Request const& request) { return request.wants_samples || !request.shares.empty(); }

}  // namespace

class Counter::Search {
public:
    Search(core::RuleSet const& rules, core::Objective const& objective, Request const& request,
           core::Tuning const& tuning, core::Stop const& stop)
        : program(rules, objective, request, tuning, stop),
          circuit(program.range, needs_steps(request)),
          given_atoms(rules.atom_count()),
          tuning_(tuning),
          stop_(stop),
          cache_(needs_steps(request) ? most_bytes() / 2 : most_bytes()) {}

    State advance(std::int64_t budget) {
        std::int64_t const end = ticks + budget;
        while (!result && ticks < end && !stop_.raised()) {
            if (2 * circuit.bytes() > most_bytes()) return State::out_of_memory;
            if (ticks >= next_restart_) restart();
            step();
            ticks += core::work::ticks_per_component + std::exchange(core_.edit_trail().ticks, 0) +
                     components_.take_visits() + core::work::ticks_per_big_number * circuit.take_operations();
        }
        return result ? State::done : State::under_way;
    }

    // A branch that is under way counts only once its current part is the last, since a later one may be empty.
    [[nodiscard]] Number lower_bound() const {
        if (result) return circuit.size(*result);
        Circuit scratch(program.range, false);
        Circuit::Set known;
        for (auto frame = stack_.rbegin(); frame != stack_.rend(); ++frame) {
            bool const is_last = frame != stack_.rbegin() && frame[-1].first_part == frame->first_part;
            // The whole program has an answer set, and so has each of its parts, unless their weights must fit.
            bool const are_all_met = frame + 1 == stack_.rend() && !program.range.most && program.range.least == 0;
            if (are_all_met && known.empty()) known = scratch.cube({}, 0);
            known = scratch.either(frame->finished,
                                   is_last || are_all_met ? scratch.both(frame->product, known) : Circuit::Set());
        }
        return std::max(earlier_bound_, circuit.size(known));
    }

    CountedProgram program;
    Circuit circuit;
    std::size_t given_atoms;
    std::optional<Circuit::Set> result;
    std::int64_t ticks = 0;

private:
    /// A component that is being counted. The first is the whole program, which has one branch and no decision.
    struct Frame {
        Component component;
        core::Literal decision;
        std::size_t first_part;  // The parts of its branch that are yet to be counted lie in parts_ from here on.
        std::size_t mark;
        bool is_last_branch = false;
        Circuit::Set finished{};  // The branches before this one.
        Circuit::Set product{};   // Of the parts of this branch so far.
    };

    [[nodiscard]] std::size_t most_bytes() const { return static_cast<std::size_t>(tuning_.count_memory) << 20U; }

    void restart() {
        earlier_bound_ = lower_bound();
        core_.backtrack(0);
        components_.take_back(0);
        parts_.clear();
        // In each round all orders have a try, and then the one that has come furthest has a longer one.
        std::size_t const round = restarts_ / (order_kinds + 1);
        order_ = restarts_++ % (order_kinds + 1);
        bool const leads = order_ == order_kinds;
        if (leads) order_ = static_cast<std::size_t>(std::ranges::max_element(reach_) - reach_.begin());
        if (order_ == orders_.size()) orders_.push_back(order_of(static_cast<OrderKind>(order_), program, tuning_));
        if (order_ == 0 && !leads) reach_ = {};
        next_restart_ = ticks + (tuning_.count_restart << round) * (leads ? tuning_.count_lead : 1);
        stack_.assign(1, {components_.whole(), core::Literal::always(), 0, 0, true});
        open_branch();
    }

    // The decision and the true atoms with shares stand for the assignment of the component's atoms.
    void open_branch() {
        Frame& frame = stack_.back();
        frame.product = {};
        if (!core_.push(program.engine->lit(frame.decision))) return;
        bool const is_whole = stack_.size() == 1;
        Weight weight = 0;
        literals_.clear();
        if (!is_whole && (frame.decision.negated() || !program.has_share[frame.decision.id()]))
            literals_.push_back(frame.decision);
        for (core::Atom const atom : components_.atoms(frame.component)) {
            if (program.engine->is_open(atom)) continue;
            core::Literal const literal(atom, !program.engine->is_true(core::Literal(atom)));
            if (!is_whole && core_.trail().level(program.engine->lit(literal)) < core_.trail().level()) continue;
            weight += program.weights[literal];
            if (!literal.negated() && program.has_share[atom]) literals_.push_back(literal);
        }
        if (components_.split(frame.component, parts_)) frame.product = circuit.cube(literals_, weight);
    }

    void close_branch() {
        Frame& frame = stack_.back();
        parts_.resize(frame.first_part);
        core_.backtrack(static_cast<std::uint32_t>(stack_.size() - 1));
        components_.take_back(frame.mark);
        // A component without telling atoms counts as one if it has any answer set.
        bool const is_witness = !frame.product.empty() && stack_.size() > 1 && !program.tells[frame.decision.id()];
        frame.finished = is_witness ? circuit.cube({}, 0) : circuit.either(frame.finished, frame.product);
        if (!std::exchange(frame.is_last_branch, true) && !is_witness) {
            frame.decision = !frame.decision;
            return open_branch();
        }
        Circuit::Set const set = std::move(frame.finished);
        if (stack_.size() == 1) result = set;
        if (stack_.size() > 1) cache_.add(frame.component.signature, set);
        if (!set.empty()) reach_.at(order_) = std::max(reach_.at(order_), frame.component.atoms.size);
        stack_.pop_back();
        if (!result) stack_.back().product = circuit.both(stack_.back().product, set);
    }

    Circuit::Set values_of_free_atom(core::Atom atom) {
        if (!program.tells[atom]) return circuit.cube({}, 0);
        auto const value = [&](core::Literal literal) { return circuit.cube({&literal, 1}, program.weights[literal]); };
        Circuit::Set const as_false = value(!core::Literal(atom));
        return components_.is_supported(atom) ? circuit.either(as_false, value(core::Literal(atom))) : as_false;
    }

    void step() {
        Frame& frame = stack_.back();
        if (frame.product.empty() || parts_.size() == frame.first_part) return close_branch();
        Component const part = parts_.back();
        parts_.pop_back();
        auto const atoms = components_.atoms(part);
        if (auto const known = part.rules.size == 0 ? values_of_free_atom(atoms[0]) : cache_.find(part.signature)) {
            frame.product = circuit.both(frame.product, *known);
            return;
        }
        auto const place = [&](core::Atom atom) {
            return program.engine->is_open(atom) ? orders_[order_][atom] : ~std::uint64_t{0};
        };
        stack_.push_back({part, core::Literal(std::ranges::min(atoms, {}, place)), parts_.size(), components_.mark()});
        open_branch();
    }

    core::Tuning const& tuning_;
    core::Stop const& stop_;
    core::Core& core_ = program.engine->core();
    Components components_{program};
    Cache cache_;
    std::vector<Order> orders_;
    std::size_t order_ = 0;
    std::array<std::uint32_t, order_kinds> reach_{};  // The atoms of the largest component that each has finished.
    std::size_t restarts_ = 0;
    std::int64_t next_restart_ = 0;
    std::vector<Frame> stack_;  // Each frame has a level of the engine.
    std::vector<Component> parts_;
    std::vector<core::Literal> literals_;
    Number earlier_bound_ = 0;
};

Counter::Counter(core::RuleSet const& rules, core::Objective const& objective, Request const& request,
                 core::Tuning const& tuning, core::Stop const& stop)
    : search_(std::make_unique<Search>(rules, objective, request, tuning, stop)) {}

Counter::~Counter() = default;

Counter::State Counter::advance(std::int64_t ticks) { return search_->advance(ticks); }
std::int64_t Counter::ticks() const { return search_->ticks; }
std::string Counter::count() const { return search_->lower_bound().str(); }
bool Counter::has_more_than(std::uint64_t count) const { return search_->lower_bound() > count; }

std::vector<std::string> Counter::shares() const {
    CountedProgram const& program = search_->program;
    std::vector<std::string> texts;
    if (program.shares.empty()) return texts;
    auto const by_atom = search_->circuit.shares(search_->result.value(), program.engine->rules().atom_count());
    for (core::Atom const atom : program.shares) texts.push_back(by_atom[atom].str());
    return texts;
}

// The engine fills in the atoms that the decisions imply, and finds a member of their class.
core::Interpretation Counter::sample(std::mt19937_64& random) {
    Propagation& engine = *search_->program.engine;
    std::vector<core::Lit> assumptions;
    for (core::Literal const literal : search_->circuit.draw(search_->result.value(), random))
        assumptions.push_back(engine.lit(literal));
    engine.core().reset();
    Verdict const verdict = engine.core().solve(assumptions, {});
    if (verdict == Verdict::unknown) throw core::Interrupted();
    core::invariant(verdict == Verdict::satisfiable, "each counted assignment is part of an answer set");
    core::Interpretation model(search_->given_atoms);
    for (core::Atom const atom : core::IdRange<core::Atom>(1, model.size()))
        model.set(atom, engine.is_true(core::Literal(atom)));
    return model;
}

std::uint64_t draw_place(std::uint64_t end, std::mt19937_64& random) {
    return static_cast<std::uint64_t>(draw_below(end, random));
}

}  // namespace bvasp::count
