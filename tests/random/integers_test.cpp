// Random constraints on three integers, attached to random rules in up to three steps, against brute force.
#include <map>
#include <set>

#include <fmt/ranges.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "integers/interpret.hpp"
#include "session/access.hpp"
#include "support/brute_force.hpp"
#include "support/draw.hpp"

namespace bvasp::test {
namespace {

using core::TheoryAtoms;
using Values = std::array<int, 3>;
using Answers = std::set<std::pair<AtomSet, Values>>;

struct LinearTerm {
    Values weights{};
    int constant = 0;

    [[nodiscard]] int at(Values const& values) const {
        return constant + weights[0] * values[0] + weights[1] * values[1] + weights[2] * values[2];
    }
};

struct Element {
    LinearTerm term;
    std::vector<int> condition{};
    std::optional<LinearTerm> factor{};
    std::vector<int> suffixes{};  // After an @ each: a length and a use, or a priority.

    [[nodiscard]] bool counts_in(AtomSet set) const {
        return std::ranges::all_of(condition, [&](int literal) { return holds(set, literal); });
    }
    [[nodiscard]] int at(AtomSet set, Values const& values) const {
        return counts_in(set) ? term.at(values) * (factor ? factor->at(values) : 1) : 0;
    }
    [[nodiscard]] int suffix(std::size_t i, int otherwise) const {
        return i < suffixes.size() ? suffixes[i] : otherwise;
    }
};

struct IntegerAtom {
    std::string name;
    int atom;
    std::vector<Element> elements{};
    std::string relation = "=";
    int capacity = 1;

    [[nodiscard]] bool in_body() const { return name.ends_with("_b"); }
    [[nodiscard]] std::string text() const {
        std::string all = fmt::format("{}: &{} {} {}", atom, name, relation, capacity);
        for (auto const& [term, condition, factor, suffixes] : elements) {
            LinearTerm const other = factor.value_or(LinearTerm{{}, 1});
            all += fmt::format("; ({} + {}) * ({} + {}) @ {} : {}", term.weights, term.constant, other.weights,
                               other.constant, suffixes, condition);
        }
        return all + '\n';
    }
    [[nodiscard]] int load_at(int time, AtomSet set, Values const& values) const {
        int load = 0;
        for (Element const& one : elements) {
            int const start = one.term.at(values);
            if (one.counts_in(set) && start <= time && time < start + one.suffix(0, 1)) load += one.suffix(1, 1);
        }
        return load;
    }
    [[nodiscard]] bool holds_at(AtomSet set, Values const& values) const {
        if (name == "dom")
            return std::ranges::any_of(elements, [&](Element const& one) { return one.term.constant == values[0]; });
        if (!name.starts_with("__")) {
            return std::ranges::all_of(
                elements, [&](Element const& one) { return load_at(one.term.at(values), set, values) <= capacity; });
        }
        int sum = 0;
        for (Element const& one : elements) sum += one.at(set, values);
        if (relation == "!=") return sum != 0;
        return sum == 0 ? relation.ends_with('=') : relation[0] == (sum < 0 ? '<' : '>');
    }
};

class AtomWriter {
public:
    /// `placed` gives the solver's atom for each of the case.
    AtomWriter(std::vector<IntegerAtom> const& given, std::vector<int> const& placed) {
        for (IntegerAtom const& one : given) add(one, placed);
    }

    TheoryAtoms atoms;

private:
    using Kind = TheoryAtoms::Term::Kind;

    void add(IntegerAtom const& given, std::vector<int> const& placed) {
        auto const atom = static_cast<std::uint32_t>(placed[static_cast<std::size_t>(given.atom)]);
        TheoryAtoms::Entry entry{core::Atom{atom}, symbol(given.name), {}};
        for (Element const& one : given.elements) {
            TheoryAtoms::Id term = given.name == "dom" ? number(one.term.constant) : linear(one.term);
            if (one.factor) term = apply("*", term, linear(*one.factor));
            for (int const suffix : one.suffixes) term = apply("@", term, number(suffix));
            auto& element = atoms.elements[entry.elements.emplace_back(term)] = {{term}};
            for (int const literal : one.condition) element.condition.push_back(core::Literal::from_int(literal));
        }
        if (given.name == "dom") entry.guard = {symbol("="), symbol("x")};
        if (given.name == "cumulative") entry.guard = {symbol("<="), number(given.capacity)};
        if (given.name.starts_with("__")) entry.guard = {symbol(given.relation), number(0)};
        atoms.atoms.push_back(entry);
    }
    TheoryAtoms::Id term(TheoryAtoms::Term const& term) {
        return atoms.terms.emplace(std::ssize(atoms.terms), term).first->first;
    }
    TheoryAtoms::Id number(int value) { return term({Kind::number, value}); }
    TheoryAtoms::Id symbol(std::string const& text) { return term({Kind::symbol, 0, text}); }
    TheoryAtoms::Id apply(std::string const& name, TheoryAtoms::Id a, TheoryAtoms::Id b) {
        return term({Kind::compound, symbol(name), {}, {a, b}});
    }
    TheoryAtoms::Id linear(LinearTerm const& given) {
        TheoryAtoms::Id sum = number(given.constant);
        for (std::size_t i = 0; i < 3; ++i) {
            if (given.weights.at(i) != 0)
                sum = apply("+", sum, apply("*", number(given.weights.at(i)), symbol(std::string(1, "xyz"[i]))));
        }
        return sum;
    }
};

/// The program as it stands after some step.
struct IntegerCase {
    bool dl;
    Case rules;  // The atoms in bodies have none.
    std::vector<IntegerAtom> atoms{};

    /// Each answer set, with its values unless it is difference logic.
    [[nodiscard]] Answers answers() const {
        Case guessed = rules;
        for (IntegerAtom const& atom : atoms) {
            if (atom.in_body()) guessed.rules.push_back({{atom.atom}, {}, true});
        }
        Answers found;
        std::map<std::vector<bool>, std::vector<Values>> by_truth;
        for (AtomSet const set : answer_sets(guessed)) {
            if (!dl || by_truth.empty()) by_truth = valuations(set);
            for (auto const& [truth, all_values] : by_truth) {
                bool fits = true;
                for (std::size_t i = 0; i < atoms.size(); ++i) {
                    if (atoms[i].atom != 0)
                        fits = fits && (holds(set, atoms[i].atom) ? truth[i] : !truth[i] || !atoms[i].in_body());
                }
                for (Values const& values : fits ? all_values : std::vector<Values>()) found.emplace(set, values);
            }
        }
        return found;
    }

    /// By which of the atoms' constraints they meet.
    [[nodiscard]] std::map<std::vector<bool>, std::vector<Values>> valuations(AtomSet set) const {
        std::map<std::vector<bool>, std::vector<Values>> by_truth;
        int const reach = dl ? 9 : 2;
        std::vector<bool> truth(atoms.size());
        for (int code = 0, side = 2 * reach + 1; code < side * side * side; ++code) {
            Values const values{code % side - reach, code / side % side - reach, code / side / side - reach};
            for (std::size_t i = 0; i < atoms.size(); ++i)
                truth[i] = atoms[i].atom != 0 && atoms[i].holds_at(set, values);
            if (auto& known = by_truth[truth]; !dl || known.empty()) known.push_back(dl ? Values{} : values);
        }
        return by_truth;
    }

    [[nodiscard]] Costs costs(AtomSet set, Values const& values) const {
        std::map<int, Weight, std::greater<>> levels;
        for (auto const& [priority, cost] : rules.costs) levels[priority] += holds(set, cost.literal) ? cost.weight : 0;
        for (IntegerAtom const& atom : atoms) {
            for (Element const& one : atom.atom == 0 ? atom.elements : std::vector<Element>())
                levels[one.suffix(0, core::top_priority)] += one.at(set, values) * (atom.name == "minimize" ? 1 : -1);
        }
        Costs totals;
        for (auto const& [priority, total] : levels) totals.push_back(total);
        return totals;
    }
};

LinearTerm draw_linear_term(Dice& dice, bool difference) {
    LinearTerm term{{}, dice.between(-2, 2)};
    for (int const sign : {1, -1, 1}) {
        if (dice.chance(80))
            term.weights.at(static_cast<std::size_t>(dice.between(0, 2))) += difference ? sign : dice.between(-3, 3);
        if (difference && sign < 0) break;
    }
    return term;
}

Element draw_element(Dice& dice, std::string const& name, int plain_atoms) {
    if (name.starts_with("__diff") || name == "dom") return {draw_linear_term(dice, true)};
    Element element{draw_linear_term(dice, dice.chance(40))};
    if (!name.starts_with("__") && dice.chance(70)) {
        element.term = {{}, dice.between(-1, 1)};
        element.term.weights.at(static_cast<std::size_t>(dice.between(0, 2))) = 1;
    }
    while (dice.chance(30)) element.condition.push_back(dice.literal(plain_atoms));
    if (name.starts_with("__nsum") && dice.chance(70)) element.factor = draw_linear_term(dice, dice.chance(70));
    if (name == "disjoint" || name == "cumulative") element.suffixes.push_back(dice.between(0, 3));
    if (name == "cumulative") element.suffixes.push_back(dice.between(0, 3));
    if (name.ends_with("imize") && dice.chance(70)) element.suffixes.push_back(dice.between(0, 1));
    return element;
}

IntegerAtom draw_atom(Dice& dice, std::string name, int atom, int plain_atoms) {
    IntegerAtom drawn{std::move(name), atom, {}, dice.one_of({"<=", "<", ">=", ">", "=", "!="})};
    bool const is_sum = drawn.name.starts_with("__") || atom == 0;
    int count = drawn.name.starts_with("__diff") ? 1 : is_sum ? dice.between(1, 2) : dice.between(2, 4);
    for (; count > 0; --count) drawn.elements.push_back(draw_element(dice, drawn.name, plain_atoms));
    if (drawn.name == "cumulative") drawn.capacity = dice.between(2, 4);
    return drawn;
}

/// Grows a case and a solver alike.
class IntegerSteps {
public:
    IntegerSteps(Dice& dice, SolverOptions options)
        : dice_(dice),
          case_{dice.chance(25),
                draw_case({.costs = false, .directives = false, .huge_weights = false, .most_atoms = 3})},
          plain_(case_.rules.atoms),
          options_(std::move(options)) {
        options_.normalize = false;
        for (int atom = 0; atom <= plain_; ++atom) placed_.push_back(atom);
    }

    void run() {
        for (int steps = dice_.between(1, 3); steps > 0; --steps) {
            add_step();
            RC_LOG() << case_.rules.aspif() << describe(options_);
            for (IntegerAtom const& atom : case_.atoms) RC_LOG() << atom.text();
            expect_answers();
        }
    }

private:
    int new_atom() {
        placed_.push_back(solver_ ? static_cast<int>(solver_->program().add_atom()) : case_.rules.atoms + 1);
        return ++case_.rules.atoms;
    }
    [[nodiscard]] int placed(int literal) const {
        return placed_[static_cast<std::size_t>(std::abs(literal))] * (literal < 0 ? -1 : 1);
    }

    // Only the first step may derive a plain atom from a constraint.
    void attach(IntegerAtom const& atom) {
        CaseRule rule;
        if (!atom.in_body() || !solver_) rule.head = {atom.in_body() ? dice_.between(1, plain_) : atom.atom};
        if (dice_.chance(70)) rule.body.push_back({dice_.literal(atom.atom - 1), 1});
        if (atom.in_body()) rule.body.push_back({atom.atom * dice_.one_of({1, -1}), 1});
        case_.rules.rules.push_back(rule);
        std::vector<Atom> head;
        std::vector<Literal> body;
        for (int const one : rule.head) head.push_back(static_cast<Atom>(placed(one)));
        for (auto const one : rule.body) body.push_back(placed(one.literal));
        if (solver_) solver_->program().add_rule(head, body);
    }

    void add_step() {
        std::vector<IntegerAtom> atoms;
        for (int count = dice_.between(solver_ ? 0 : 1, solver_ ? 2 : 3); count > 0; --count) {
            std::string const name =
                case_.dl ? dice_.one_of({"__diff_h", "__diff_b"})
                         : dice_.one_of({"__sum_h", "__sum_h", "__sum_b", "__sum_b", "__nsum_h", "__nsum_b", "distinct",
                                         "disjoint", "cumulative", "cumulative", "dom"});
            attach(atoms.emplace_back(draw_atom(dice_, name, new_atom(), plain_)));
        }
        if (!case_.dl && dice_.chance(30))
            atoms.push_back(draw_atom(dice_, dice_.one_of({"minimize", "maximize"}), 0, plain_));
        // Each variable must occur. These atoms have no rules, so they say nothing.
        for (Values const weights : {Values{1, -1, 0}, Values{0, 0, 1}}) {
            if (!solver_) atoms.push_back({"__diff_h", new_atom(), {{{weights}}}});
        }
        if (!solver_) solver_.emplace(case_.rules.program(), options_);
        interpret_integers(core::Access::edit(solver_->program()), AtomWriter(atoms, placed_).atoms,
                           {.theory = case_.dl ? IntegerTheory::dl : IntegerTheory::csp, .least = -2, .most = 2});
        case_.atoms.insert(case_.atoms.end(), atoms.begin(), atoms.end());
        while (dice_.chance(20)) {
            case_.rules.costs.push_back({dice_.between(0, 1), {dice_.literal(plain_), dice_.between(-3, 3)}});
            solver_->program().add_minimize(case_.rules.costs.back().priority, {case_.rules.costs.back().cost});
        }
    }

    void expect_answers() {
        Answers expected = case_.answers();
        std::optional<Costs> least;
        for (auto const& [set, values] : expected) {
            if (Costs costs = case_.costs(set, values); !least || costs < *least) least = std::move(costs);
        }
        std::erase_if(expected, [&](auto const& one) { return case_.costs(one.first, one.second) != least; });
        std::vector<std::pair<AtomSet, Values>> found;
        std::set<Costs> costs;
        auto const take = [&](Model const& model) {
            if (!model.costs().empty() && !model.optimal()) return true;
            auto& [set, values] = found.emplace_back();
            for (int atom = 1; atom <= case_.rules.atoms; ++atom)
                set |= model.holds(placed(atom)) ? 1U << static_cast<unsigned>(atom) : 0;
            for (auto const& [name, value] : model.values())
                values.at(static_cast<std::size_t>(name[0] - 'x')) = case_.dl ? 0 : static_cast<int>(value);
            costs.insert(model.costs());
            return true;
        };
        RC_ASSERT(solver_->solve({.models = 0, .optimization = Optimization::all_optima}, take).exhausted);
        RC_ASSERT(Answers(found.begin(), found.end()) == expected);
        RC_ASSERT(case_.dl || found.size() == expected.size());
        RC_ASSERT(costs == (least ? std::set{*least} : std::set<Costs>()));
    }

    Dice& dice_;
    IntegerCase case_;
    int plain_;
    SolverOptions options_;
    std::vector<int> placed_;  // The solver has atoms of its own between the steps.
    std::optional<Solver> solver_;
};

TEST(Random, IntegersAgreeWithBruteForce) {
    check_property(200, [] {
        Dice dice = draw_dice();
        SolverOptions options = draw_options(dice);
        if (dice.chance(50)) options.tuning.insert(0, "exact_bounds=1,creeping=1,wide_domain=0,");
        if (dice.chance(50)) options.tuning.insert(0, "start_literals=3,");
        IntegerSteps(dice, options).run();
    });
}

TEST(Random, IntegersThroughZ3AgreeWithBruteForce) {
    check_property(10, [] {
        Dice dice = draw_dice();
        IntegerSteps(dice, {.loops = Loops::rank, .backend = "z3", .difference_logic = dice.chance(50)}).run();
    });
}

}  // namespace
}  // namespace bvasp::test
