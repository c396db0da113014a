#include "explain/missing_atoms.hpp"

#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "input/probes.hpp"
#include "syntax/analysis.hpp"
#include "syntax/parser.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t most_atoms = 3;  // In one round.
constexpr std::size_t most_rounds = 3;
constexpr std::size_t most_rules = 5;  // For one atom.

using NameSet = std::set<std::string_view>;

/// A way to derive atoms: one atom of a head, with its condition and the body.
struct Derivation {
    Statement statement;
    std::shared_ptr<syntax::Node const> rule;
    syntax::Node const* head;
    std::vector<syntax::Node const*> literals{};
};

bool has_all(NameSet const& bound, std::vector<std::string_view> const& variables) {
    return std::ranges::all_of(variables, [&](std::string_view name) { return bound.contains(name); });
}

// The variables that the literal can be expected to bind. A wrong guess only makes the grounder refuse the probes.
std::vector<std::string_view> bound_by(syntax::Node const& literal) {
    if (literal.kind == syntax::Kind::atom) return syntax::variables_of(literal);
    bool const assigns = literal.parts.size() == 3 && literal[0].exists() &&
                         (literal.kind == syntax::Kind::comparison ? literal[1].word : literal[0].word) == "=";
    return assigns ? syntax::variables_of(literal[0]) : std::vector<std::string_view>();
}

// As written, except that a literal waits until its variables are bound, and that one which only tests goes first.
std::vector<syntax::Node const*> in_safe_order(std::vector<syntax::Node const*> literals, NameSet bound) {
    std::vector<syntax::Node const*> ordered;
    auto const urgency = [&](syntax::Node const* one) {
        if (has_all(bound, syntax::global_variables_of(*one))) return 3;
        return one->kind == syntax::Kind::atom ? 2 : bound_by(*one).empty() ? 0 : 1;
    };
    while (!literals.empty()) {
        auto const next = std::ranges::max_element(literals, {}, urgency);
        for (std::string_view const name : bound_by(**next)) bound.insert(name);
        ordered.push_back(*next);
        literals.erase(next);
    }
    return ordered;
}

// The literals of the body, and those of the atom's condition in the head.
std::vector<syntax::Node const*> literals_for(syntax::Node const& rule, syntax::Node const* atom) {
    std::vector<syntax::Node const*> literals;
    auto const add_all = [&](syntax::Node const& conjunction) {
        for (syntax::Node const& literal : conjunction.parts) literals.push_back(&literal);
    };
    add_all(rule[1]);
    syntax::walk(rule[0], [&](syntax::Node const& node) {
        if (node.kind == syntax::Kind::conditional && node.parts.data() == atom) add_all(node[1]);
        return true;
    });
    return literals;
}

std::string with_values(BoundAtom const& atom) {
    std::string text = atom.text;
    syntax::Edits edits;
    for (syntax::Cursor in(text); !in.at(syntax::Token::Kind::end); in.take()) {
        auto const known = std::ranges::find(atom.values, in.token().text,
                                             [](auto const& one) { return std::string_view(one.first); });
        if (known != atom.values.end()) edits.replace(in.token().text, known->second);
    }
    return std::move(edits).applied_to(text);
}

// The arguments of a function, in parentheses, without those for which the atom that is asked for has `_`.
std::string fixed_arguments(syntax::Node const& function, syntax::Node const& asked) {
    if (asked.parts.size() != 1) return syntax::on_one_line(function.text.substr(function.word.size()));
    std::vector<std::string> alternatives;
    for (syntax::Node const& tuple : function.parts) {
        if (tuple.parts.size() != asked[0].parts.size()) continue;
        std::vector<std::string> kept;
        for (std::size_t i = 0; i < tuple.parts.size(); ++i) {
            if (asked[0][i].kind != syntax::Kind::anonymous) kept.push_back(syntax::on_one_line(tuple[i].text));
        }
        alternatives.push_back(fmt::format("{}", fmt::join(kept, ",")));
    }
    return fmt::format("({})", fmt::join(alternatives, ";"));
}

syntax::Node parse_statement(std::string const& text) {
    return syntax::Parser(text, syntax::Parser::Facts::parse).next().value();
}

class Tracer {
public:
    explicit Tracer(ProgramText const& text) : text_(text), without_constraints_(text) {
        for (std::size_t i = 0; i < text.files.size(); ++i) {
            syntax::Edits edits;
            syntax::Parser parser(text.files[i].text, syntax::Parser::Facts::pass_over);
            while (auto const statement = parser.next()) {
                bool const is_constraint = statement->kind == syntax::Kind::rule && !(*statement)[0].exists();
                if (is_constraint || !cost_sources_of(*statement).empty()) edits.replace(statement->text, " ");
            }
            without_constraints_.files[i].edit(std::move(edits), text.files[i].text);
        }
    }

    // Returns the atoms to follow up.
    std::vector<BoundAtom> trace(std::vector<BoundAtom> const& atoms, std::vector<Note>& notes,
                                 std::function<Program(ProgramText, std::string const&)> const& ground) {
        probes_ = "#program base.\n";
        steps_.clear();
        std::vector<Goal> goals;
        goals.reserve(atoms.size());
        for (BoundAtom const& atom : atoms) goals.push_back(add_probes(with_values(atom), goals.size()));
        Program const program = ground(without_constraints_, probes_);
        std::set<std::size_t> known;
        for (std::size_t i = 0; i < program.outputs.size(); ++i) {
            auto const probe = ProbeText::read(program.outputs.text(i));
            if (probe && probe->role == "known") known.insert(probe->number);
            if (probe && probe->role == "step" && ++steps_.at(probe->number).instances == 1)
                steps_[probe->number].values = probe->values();
        }
        std::vector<BoundAtom> further;
        for (std::size_t i = 0; i < goals.size(); ++i) {
            if (!known.contains(i)) describe(goals[i], notes, further);
        }
        return further;
    }

private:
    /// A start of a body, and the literal that comes next, if any.
    struct Step {
        std::string literal;
        std::vector<std::string> variables;  // Of that literal, those that the start binds.
        bool is_ground_atom = false;
        std::size_t instances = 0;
        std::vector<std::string> values{};  // In the first of those.
    };
    struct Attempt {
        Statement statement;
        std::size_t first_step;
        std::size_t end_of_steps;
    };
    struct Goal {
        std::string atom;
        std::vector<Attempt> attempts{};
    };

    [[nodiscard]] std::vector<Derivation> derivations_of(syntax::Predicate const& predicate) const {
        std::vector<Derivation> found;
        for (TextFile const& file : text_.files) {
            syntax::Locator locate(file.text);
            syntax::Parser parser(file.text, syntax::Parser::Facts::pass_over);
            for (std::optional<syntax::Node> next; found.size() < most_rules && (next = parser.next());) {
                if (next->kind != syntax::Kind::rule) continue;
                auto const rule = std::make_shared<syntax::Node const>(std::move(*next));
                for (syntax::Occurrence const& one : syntax::occurrences_in(*rule)) {
                    if (one.in_head() && one.predicate == predicate)
                        found.push_back(
                            {statement_at(*rule, file.name, locate), rule, one.atom, literals_for(*rule, one.atom)});
                }
            }
        }
        return found;
    }

    // `start` is the atom that binds the variables of the head.
    void add_steps(Derivation const& derivation, std::string start) {
        std::string const fact = start + ".";
        std::vector<std::string_view> const of_head = syntax::variables_of(parse_statement(fact));
        NameSet bound(of_head.begin(), of_head.end());
        for (syntax::Node const* const next : in_safe_order(derivation.literals, bound)) {
            syntax::Node const& literal = *next;
            std::vector<std::string_view> variables = syntax::global_variables_of(literal);
            bool const is_ground =
                std::erase_if(variables, [&](std::string_view name) { return !bound.contains(name); }) == 0;
            probes_ += fmt::format("#show {} : {}.\n", atom_text(probe_name("step", steps_.size()), variables), start);
            steps_.push_back({syntax::on_one_line(literal.text),
                              {variables.begin(), variables.end()},
                              is_ground && literal.kind == syntax::Kind::atom});
            start += " ; " + steps_.back().literal;
            for (std::string_view const name : bound_by(literal)) bound.insert(name);
        }
        probes_ += fmt::format("#show {} : {}.\n", probe_name("step", steps_.size()), start);
        steps_.emplace_back();
    }

    // An atom that is not ground, apart from arguments that are `_`, has no steps. So nothing is said of it.
    Goal add_probes(std::string atom, std::size_t number) {
        Goal goal{std::move(atom)};
        std::string const fact = goal.atom + ".";
        auto const statement = syntax::Parser(fact, syntax::Parser::Facts::parse).next();
        if (!statement || statement->kind != syntax::Kind::rule || (*statement)[0].kind != syntax::Kind::atom)
            return goal;
        syntax::Node const& function = (*statement)[0][0];
        std::string const wanted = probe_name("goal", number);
        std::string const wanted_fact = wanted + fixed_arguments(function, function) + ".";
        bool is_ground = true;
        syntax::walk(parse_statement(wanted_fact), [&](syntax::Node const& node) {
            return is_ground = is_ground && node.kind != syntax::Kind::variable && node.kind != syntax::Kind::anonymous;
        });
        if (!is_ground) return goal;
        probes_ += fmt::format("{} #show {} : {}.\n", wanted_fact, probe_name("known", number), goal.atom);
        for (Derivation const& derivation : derivations_of(syntax::occurrences_in(*statement).at(0).predicate)) {
            std::size_t const first = steps_.size();
            add_steps(derivation, wanted + fixed_arguments((*derivation.head)[0], function));
            goal.attempts.push_back({derivation.statement, first, steps_.size()});
        }
        return goal;
    }

    void describe(Goal const& goal, std::vector<Note>& notes, std::vector<BoundAtom>& further) const {
        for (auto const& [statement, first, end] : goal.attempts) {
            std::size_t reached = first;
            while (reached < end && steps_[reached].instances > 0) ++reached;
            if (reached == first || reached == end) continue;  // The head does not fit, or the rule is not ground.
            Step const& last = steps_[reached - 1];
            BoundAtom literal{last.literal};
            for (std::size_t i = 0; i < last.variables.size(); ++i)
                literal.values.emplace_back(last.variables[i], last.values.at(i));
            notes.push_back({statement, fmt::format("{} is not derived here, since {} never holds{}", goal.atom,
                                                    with_values(literal),
                                                    last.instances > 1 ? ", and likewise for other values" : "")});
            if (last.is_ground_atom && further.size() < most_atoms) further.push_back(std::move(literal));
        }
    }

    ProgramText const& text_;
    ProgramText without_constraints_;
    std::string probes_;
    std::vector<Step> steps_;
};

}  // namespace

std::vector<BoundAtom> atoms_needed_by(std::vector<Instances> const& clash) {
    std::vector<BoundAtom> atoms;
    for (Instances const& one : clash) {
        if (one.kind != Instances::Kind::constraint || one.count > most_atoms) continue;
        syntax::Node const statement = parse_statement(one.statement.text);
        for (syntax::Node const& literal : statement[1].parts) {
            if (literal.kind != syntax::Kind::negation || literal[0].kind != syntax::Kind::atom) continue;
            for (std::vector<std::string> const& values : one.values) {
                BoundAtom& atom = atoms.emplace_back(BoundAtom{syntax::on_one_line(literal[0].text)});
                for (std::size_t i = 0; i < values.size(); ++i) atom.values.emplace_back(one.variables[i], values[i]);
            }
        }
    }
    atoms.resize(std::min(atoms.size(), most_atoms));
    return atoms;
}

std::vector<Note> notes_on_missing(std::vector<BoundAtom> atoms, ProgramText const& text,
                                   std::function<Program(ProgramText, std::string const&)> const& ground) {
    std::vector<Note> notes;
    if (atoms.empty()) return notes;
    Tracer tracer(text);
    std::set<std::string> traced;
    try {
        for (std::size_t round = 0; round < most_rounds; ++round) {
            std::erase_if(atoms, [&](BoundAtom const& atom) { return !traced.insert(with_values(atom)).second; });
            if (!atoms.empty()) atoms = tracer.trace(atoms, notes, ground);
        }
    } catch (Error const& error) {
        if (error.kind() != Error::Kind::input) throw;  // Otherwise a probe was unsafe, and the notes end here.
    }
    return notes;
}

}  // namespace bvasp::core
