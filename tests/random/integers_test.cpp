// Random constraints on three integers, attached to random rules, against brute force.
#include <map>
#include <set>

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

struct LinearTerm {
    Values weights{};
    int constant = 0;

    [[nodiscard]] int at(Values const& values) const {
        return constant + weights[0] * values[0] + weights[1] * values[1] + weights[2] * values[2];
    }
};

struct IntegerAtom {
    std::string name;
    int atom;
    std::vector<LinearTerm> terms{};
    std::string relation = "=";
    std::vector<int> numbers{};  // The lengths of intervals, or the values of a domain.

    [[nodiscard]] bool in_body() const { return name.ends_with("_b"); }
    [[nodiscard]] bool holds_at(Values const& values) const {
        int const first = terms[0].at(values);
        if (name == "dom") return std::ranges::count(numbers, first) > 0;
        if (name.starts_with("__")) {
            if (relation == "!=") return first != 0;
            return first == 0 ? relation.ends_with('=') : relation[0] == (first < 0 ? '<' : '>');
        }
        for (std::size_t i = 0; i < terms.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                if (terms[i].at(values) < terms[j].at(values) + numbers[j] &&
                    terms[j].at(values) < terms[i].at(values) + numbers[i])
                    return false;
            }
        }
        return true;
    }
};

class AtomWriter {
public:
    void add(IntegerAtom const& given) {
        TheoryAtoms::Entry entry{core::Atom{static_cast<std::uint32_t>(given.atom)}, symbol(given.name), {}};
        auto const add_element = [&](TheoryAtoms::Id term) {
            atoms.elements[entry.elements.emplace_back(term)] = {{term}};
        };
        for (std::size_t i = 0; i < given.terms.size() && given.name != "dom"; ++i)
            add_element(given.name == "disjoint" ? apply("@", linear(given.terms[i]), number(given.numbers[i]))
                                                 : linear(given.terms[i]));
        for (int const value : given.name == "dom" ? given.numbers : std::vector<int>()) add_element(number(value));
        if (given.name == "dom") entry.guard = {symbol("="), symbol("x")};
        if (given.name.starts_with("__")) entry.guard = {symbol(given.relation), number(0)};
        atoms.atoms.push_back(entry);
    }

    TheoryAtoms atoms;

private:
    using Kind = TheoryAtoms::Term::Kind;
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
        for (std::size_t i = 0; i < 3; ++i)
            sum = apply("+", sum, apply("*", number(given.weights.at(i)), symbol(std::string(1, "xyz"[i]))));
        return sum;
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

struct IntegerCase {
    bool dl;
    Case rules;  // The atoms in bodies have none.
    std::vector<IntegerAtom> atoms{};
    std::optional<LinearTerm> objective{};

    [[nodiscard]] Program program() const {
        Program program = rules.program();
        AtomWriter writer;
        for (IntegerAtom const& atom : atoms) writer.add(atom);
        if (objective) writer.add({"minimize", 0, {*objective}});
        interpret_integers(core::Access::edit(program), writer.atoms,
                           {.theory = dl ? IntegerTheory::dl : IntegerTheory::csp, .least = -2, .most = 2});
        return program;
    }

    /// Each answer set, with its values unless it is difference logic.
    [[nodiscard]] std::set<std::pair<AtomSet, Values>> answers() const {
        Case guessed = rules;
        for (IntegerAtom const& atom : atoms) {
            if (atom.in_body()) guessed.rules.push_back({{atom.atom}, {}, true});
        }
        std::map<std::vector<bool>, std::vector<Values>> by_truth;
        int const reach = dl ? 9 : 2;
        for (int code = 0, side = 2 * reach + 1; code < side * side * side; ++code) {
            Values const values{code % side - reach, code / side % side - reach, code / side / side - reach};
            std::vector<bool> truth;
            for (IntegerAtom const& atom : atoms) truth.push_back(atom.holds_at(values));
            if (auto& known = by_truth[truth]; !dl || known.empty()) known.push_back(dl ? Values{} : values);
        }
        std::set<std::pair<AtomSet, Values>> found;
        for (AtomSet const set : answer_sets(guessed)) {
            for (auto const& [truth, all_values] : by_truth) {
                bool fits = true;
                for (std::size_t i = 0; i < atoms.size(); ++i)
                    fits = fits && (holds(set, atoms[i].atom) ? truth[i] : !truth[i] || !atoms[i].in_body());
                for (Values const& values : fits ? all_values : std::vector<Values>()) found.emplace(set, values);
            }
        }
        return found;
    }
};

IntegerCase draw_integer_case(Dice& dice) {
    IntegerCase drawn{dice.chance(30),
                      draw_case({.costs = false, .directives = false, .huge_weights = false, .most_atoms = 3})};
    int const plain = drawn.rules.atoms;
    for (int count = dice.between(1, 5); count > 0; --count) {
        IntegerAtom atom{drawn.dl
                             ? dice.one_of({"__diff_h", "__diff_b"})
                             : dice.one_of({"__sum_h", "__sum_h", "__sum_b", "__sum_b", "distinct", "disjoint", "dom"}),
                         ++drawn.rules.atoms};
        atom.relation = dice.one_of({"<=", "<", ">=", ">", "=", "!="});
        for (int terms = atom.name.starts_with("dis") ? dice.between(2, 3) : 1; terms > 0; --terms) {
            atom.terms.push_back(draw_linear_term(dice, drawn.dl || dice.chance(40)));
            atom.numbers.push_back(atom.name == "disjoint" ? dice.between(1, 3) : 1);
        }
        if (atom.name == "dom")
            atom = {
                "dom", atom.atom, {{{1, 0, 0}}}, "=", {dice.between(-3, 0), dice.between(-1, 1), dice.between(0, 3)}};
        CaseRule rule{{atom.in_body() ? dice.between(1, plain) : atom.atom}};
        if (dice.chance(70)) rule.body.push_back({dice.literal(atom.atom - 1), 1});
        if (atom.in_body()) rule.body.push_back({atom.atom * dice.one_of({1, -1}), 1});
        drawn.rules.rules.push_back(rule);
        drawn.atoms.push_back(atom);
    }
    // The variables must occur.
    drawn.rules.rules.push_back({{++drawn.rules.atoms}});
    drawn.atoms.push_back({"__diff_h", drawn.rules.atoms, {LinearTerm{}}});
    if (!drawn.dl && dice.chance(50)) drawn.objective = draw_linear_term(dice, false);
    return drawn;
}

void expect_integer_answers(IntegerCase const& drawn, SolverOptions options) {
    options.normalize = false;
    RC_LOG() << drawn.rules.aspif() << describe(options);
    auto expected = drawn.answers();
    int least = std::numeric_limits<int>::max();
    for (auto const& [set, values] : expected)
        least = std::min(least, drawn.objective.value_or(LinearTerm()).at(values));
    std::erase_if(expected,
                  [&](auto const& answer) { return drawn.objective.value_or(LinearTerm()).at(answer.second) > least; });
    std::multiset<std::pair<AtomSet, Values>> found;
    Solver solver(drawn.program(), options);
    Result const result =
        solver.solve({.models = 0, .optimization = Optimization::all_optima}, [&](Model const& model) {
            AtomSet set = 0;
            for (int atom = 1; atom <= drawn.rules.atoms; ++atom)
                set |= model.holds(atom) ? 1U << static_cast<unsigned>(atom) : 0;
            Values values{};
            for (auto const& [name, value] : model.values())
                values.at(static_cast<std::size_t>(name[0] - 'x')) = drawn.dl ? 0 : static_cast<int>(value);
            if (!drawn.objective || model.optimal()) found.emplace(set, values);
            return true;
        });
    RC_ASSERT(result.exhausted);
    RC_ASSERT(std::set(found.begin(), found.end()) == expected);
    RC_ASSERT(drawn.dl || found.size() == expected.size());
}

TEST(Random, IntegersAgreeWithBruteForce) {
    check_property(400, [] {
        Dice dice = draw_dice();
        expect_integer_answers(draw_integer_case(dice), draw_options(dice));
    });
}

TEST(Random, IntegersThroughZ3AgreeWithBruteForce) {
    check_property(20, [] {
        Dice dice = draw_dice();
        expect_integer_answers(draw_integer_case(dice),
                               {.loops = Loops::rank, .backend = "z3", .difference_logic = dice.chance(50)});
    });
}

}  // namespace
}  // namespace bvasp::test
