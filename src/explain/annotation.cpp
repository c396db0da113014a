#include "explain/annotation.hpp"

#include <array>

#include "base/fail.hpp"
#include "input/probes.hpp"
#include "syntax/parser.hpp"

namespace bvasp::core {
namespace {

using syntax::on_one_line;
using CheckKind = Instances::Kind;

constexpr std::array<std::string_view, 5> probe_roles{"is", "costs", "loops", "variables",
                                                      "wanted"};  // By Probe::Kind.

std::string show_as(Probe::Kind kind, std::size_t number, std::string_view atom) {
    std::size_t const arguments = std::min(atom.find('('), atom.size());
    return fmt::format(" #show {}{} : {}.", probe_name(probe_roles.at(static_cast<std::size_t>(kind)), number),
                       atom.substr(arguments), atom);
}

std::string literals_of(syntax::Node const& conjunction) {
    return on_one_line(conjunction.text.substr(conjunction.word.size()));
}

// The aggregate of a head, as a body has it.
std::string as_in_a_body(syntax::Node const& aggregate) {
    if (aggregate.word.empty()) return on_one_line(aggregate.text);
    std::string text = fmt::format("{} {} {{", on_one_line(aggregate[0].text), aggregate.word);
    for (syntax::Node const& element : aggregate[1].parts) {
        syntax::Node const& condition = element[1][1];
        text += fmt::format("{} {} : {}{}{}", &element == aggregate[1].parts.data() ? "" : ";",
                            on_one_line(element[0].text), on_one_line(element[1][0].text),
                            condition.parts.empty() ? "" : ", ", literals_of(condition));
    }
    return text + " } " + on_one_line(aggregate[2].text);
}

class Annotator {
public:
    Annotator(Annotation& result, FurtherChecks const& further) : result_(result), further_(further) {}

    syntax::Edits annotate(TextFile const& file, std::function<bool(syntax::Node const&)> is_large) {
        is_large_ = std::move(is_large);
        syntax::Locator locate(file.text);
        place_ = [&](syntax::Node const& node) { return statement_at(node, file.name, locate); };
        for_base_statements(file, syntax::Parser::Facts::pass_over, [&](syntax::Node const& statement) {
            if (statement.kind == syntax::Kind::rule) annotate_rule(statement);
            if (statement.kind == syntax::Kind::edge) make_optional(statement, CheckKind::edge, ":");
            if (statement.kind == syntax::Kind::unparsed) result_.unparsed.push_back(place_(statement));
            annotate_costs(statement);
        });
        return std::exchange(edits_, {});
    }

    // The grounder adds a constraint for each atom whose classical negation can hold too.
    void add_classical_negation() {
        for (auto [predicate, place] : result_.predicates.with_classical_negation()) {
            std::string const atom = most_general_atom(predicate.name, predicate.arity);
            place.text = fmt::format(":- {0}, -{0}.", atom);
            std::size_t const number = result_.checks.size();
            std::string const broken = most_general_atom(probe_name("broken", number), predicate.arity);
            result_.own_text +=
                fmt::format("{} {}{}\n", broken, place.text, show_as(Probe::Kind::instance, number, broken));
            Check& check = result_.checks.emplace_back(
                Check{std::move(place), CheckKind::negation, {}, {predicate, {"-" + predicate.name, predicate.arity}}});
            for (std::size_t i = 1; i <= predicate.arity; ++i) check.variables.push_back(fmt::format("X{}", i));
        }
    }

    void show_looping_atoms() {
        for (syntax::Predicate const& predicate : looping_) {
            std::string const atom = most_general_atom(predicate.name, predicate.arity);
            result_.own_text += fmt::format("{}\n", show_as(Probe::Kind::looping, result_.looping.size(), atom));
            result_.looping.push_back(predicate);
        }
    }

    // The grounder grounds no other part.
    template <class Visit>
    static void for_base_statements(TextFile const& file, syntax::Parser::Facts facts, Visit visit) {
        auto const is_empty = [](syntax::Node const& parameters) { return parameters.parts.empty(); };
        bool in_base = true;
        syntax::Parser parser(file.text, facts);
        while (auto const statement = parser.next()) {
            if (statement->kind == syntax::Kind::program)
                in_base = (*statement)[0].word == "base" && std::ranges::all_of((*statement)[0].parts, is_empty);
            if (in_base) visit(*statement);
        }
    }

private:
    Check& new_check(syntax::Node const& statement, CheckKind kind) {
        Check& check = result_.checks.emplace_back(Check{place_(statement), kind, {}, {}});
        for (syntax::Occurrence const& one : syntax::occurrences_in(statement)) check.reads.push_back(one.predicate);
        return check;
    }

    // Returns the atom that says that an instance is broken.
    std::string add_check(syntax::Node const& statement, CheckKind kind) {
        std::vector<std::string_view> const variables = syntax::global_variables_of(statement[1]);
        std::size_t const number = result_.checks.size();
        new_check(statement, kind).variables.assign(variables.begin(), variables.end());
        std::string broken = atom_text(probe_name("broken", number), variables);
        edits_.insert_after(statement.text, show_as(Probe::Kind::instance, number, broken));
        return broken;
    }

    std::string new_tag(std::size_t number) {
        std::string tag = probe_name("report", number);
        result_.own_text += tag + ".\n";
        return tag;
    }

    void make_optional(syntax::Node const& statement, CheckKind kind, std::string_view opening) {
        std::string const broken = add_check(statement, kind);
        append_to_body(edits_, statement[1], opening, "not " + broken);
        edits_.insert_after(statement.text, fmt::format(" {{ {} }} :- {} . ", broken, literals_of(statement[1])));
    }

    void split_off_bounds(syntax::Node const& rule) {
        syntax::Node const& aggregate = rule[0];
        syntax::Node const& body = rule[1];
        std::string const broken = add_check(rule, CheckKind::bounds);
        for (syntax::Node const* const guard : {&aggregate[0], &aggregate[2]}) {
            if (guard->exists()) edits_.replace(guard->text, std::string(guard->text.size(), ' '));
        }
        edits_.insert_after(rule.text, fmt::format(" {} :- {}{} not {} . ", broken, literals_of(body),
                                                   body.parts.empty() ? "" : " ;", as_in_a_body(aggregate)));
    }

    void annotate_rule(syntax::Node const& rule) {
        syntax::Node const& head = rule[0];
        if (is_large_(rule)) {
            append_to_body(edits_, rule[1], ":-", new_tag(result_.checks.size()));
            new_check(rule, CheckKind::constraint);
            return;
        }
        if (!head.exists()) return edits_.insert_before(rule.text, " " + add_check(rule, CheckKind::constraint) + " ");
        if (head.kind == syntax::Kind::aggregate) {
            if (head[0].exists() || head[2].exists()) split_off_bounds(rule);
            return;
        }
        if (head.kind == syntax::Kind::theory_atom) return annotate_theory_head(rule);
        if (!std::ranges::any_of(syntax::occurrences_in(rule), &syntax::Occurrence::in_head))
            return make_optional(rule, CheckKind::constraint, ":-");
        std::vector<syntax::Predicate> const loops = result_.predicates.in_negative_loop(rule);
        looping_.insert(loops.begin(), loops.end());
        if (std::ranges::any_of(loops,
                                [&](auto const& predicate) { return further_.on_odd_loops.contains(predicate); })) {
            make_optional(rule, CheckKind::odd_loop, ":-");
        } else if (may_be_empty(head)) {
            make_optional(rule, CheckKind::constraint, ":-");
        }
    }

    // Where grounding leaves no atom in such a head, the rule is a constraint.
    static bool may_be_empty(syntax::Node const& head) {
        return head.kind == syntax::Kind::disjunction &&
               std::ranges::none_of(head.parts, [](syntax::Node const& one) { return one.kind == syntax::Kind::atom; });
    }

    void annotate_theory_head(syntax::Node const& rule) {
        constexpr std::array<std::string_view, 7> constraints{"diff",     "sum",      "nsum",      "dom",
                                                              "distinct", "disjoint", "cumulative"};
        syntax::Node const& name = rule[0][0];
        if (name.parts.empty() && std::ranges::count(constraints, name.word) > 0) {
            if (name.word == "dom" ? further_.domains : further_.other_integers)
                return make_optional(rule, CheckKind::theory_atom, ":-");
            result_.fixed_integers.push_back(place_(rule));
        }
        if (name.word.ends_with("imize") && result_.integer_objective.file.empty())
            result_.integer_objective = place_(rule);
    }

    void annotate_costs(syntax::Node const& statement) {
        std::string text;
        for (CostSource const& source : cost_sources_of(statement)) {
            std::size_t const number = result_.weak_constraints.size();
            result_.weak_constraints.push_back(place_(*source.whole));
            std::string const name = probe_name("cost", number);
            text += is_large_(*source.whole)
                        ? source.as_weak_constraint(new_tag(number))
                        : source.by_way_of(name) +
                              show_as(Probe::Kind::cost, number, most_general_atom(name, source.arity()));
        }
        if (!text.empty()) edits_.replace(statement.text, " " + text + " ");
    }

    Annotation& result_;
    FurtherChecks const& further_;
    std::set<syntax::Predicate> looping_;
    std::function<Statement(syntax::Node const&)> place_;
    std::function<bool(syntax::Node const&)> is_large_;
    syntax::Edits edits_;
};

}  // namespace

std::optional<Probe> Probe::read(std::string_view output) {
    auto const text = ProbeText::read(output);
    auto const* const role = text ? std::ranges::find(probe_roles, text->role) : probe_roles.end();
    if (!text || role == probe_roles.end()) return std::nullopt;
    return Probe{*text, static_cast<Kind>(role - probe_roles.begin())};
}

std::vector<syntax::Predicate> predicates_of_atom(std::string const& text) {
    std::string const fact = text + "\n.";
    syntax::Parser parser(fact, syntax::Parser::Facts::parse);
    auto const statement = parser.next();
    if (!statement || statement->kind != syntax::Kind::rule || (*statement)[0].kind != syntax::Kind::atom ||
        !(*statement)[1].word.empty() || parser.next())
        refuse("expected one atom, such as p(1,a), but found {}", quoted_text(text));
    std::vector<syntax::Predicate> found;
    for (syntax::Occurrence const& one : syntax::occurrences_in(*statement)) found.push_back(one.predicate);
    return found;
}

Annotation::Annotation(ProgramText const& original, std::string const& why_not, FurtherChecks const& further,
                       HeldJoins::Places const& large_joins)
    : text(original), own_text("#program base.\n") {
    for (TextFile const& file : original.files) {
        syntax::Locator locate(file.text);
        Annotator::for_base_statements(file, syntax::Parser::Facts::parse, [&](syntax::Node const& statement) {
            predicates.add(statement, [&] { return statement_at(statement, file.name, locate); });
        });
    }
    predicates.find_components();
    Annotator annotator(*this, further);
    for (std::size_t i = 0; i < text.files.size(); ++i) {
        auto const is_large = [&](syntax::Node const& node) {
            return large_joins.contains(HeldJoins::place_in(original, i, node));
        };
        text.files[i].edit(annotator.annotate(original.files[i], is_large), original.files[i].text);
    }
    annotator.add_classical_negation();
    annotator.show_looping_atoms();
    if (why_not.empty()) return;
    wanted = predicates_of_atom(why_not);
    std::string const holds = probe_name("holds", 0);
    own_text += fmt::format("#defined {}. {} :- {}.{}\n", wanted[0].text(), holds, why_not,
                            show_as(Probe::Kind::wanted, 0, holds));
}

}  // namespace bvasp::core
