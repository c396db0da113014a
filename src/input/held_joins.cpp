#include "input/held_joins.hpp"

#include <fmt/format.h>

#include "joins/instantiator.hpp"
#include "syntax/parser.hpp"

namespace bvasp::core {
namespace {

using joins::JoinStatement;

template <class Visit>
void for_statements(ProgramText const& text, Visit visit) {
    for (std::size_t file = 0; file < text.files.size(); ++file) {
        syntax::Parser parser(text.files[file].text, syntax::Parser::Facts::pass_over);
        while (auto const statement = parser.next()) visit(file, *statement);
    }
}

bool is_constraint(syntax::Node const& statement) {
    return statement.kind == syntax::Kind::rule && !statement[0].exists();
}

std::string never() { return std::string(probe_prefix) + "never"; }

std::optional<joins::Instantiator::Report> report_asked_by(JoinStatement const& statement) {
    auto const tag =
        statement.positive.empty() ? std::nullopt : ProbeText::read(statement.positive.back().predicate.name);
    if (!tag || tag->role != "report") return std::nullopt;
    return joins::Instantiator::Report{probe_name(statement.cost.empty() ? "is" : "costs", tag->number),
                                       probe_name("variables", tag->number)};
}

/// The probes of a ground program.
struct Delivery {
    Delivery(Outputs const& probes, std::size_t statements) : is_ground(statements) {
        for (std::size_t i = 0; i < probes.size(); ++i) {
            auto const probe = ProbeText::read(probes.text(i));
            if (!probe) continue;
            if (probe->role == "held") is_ground.at(probe->number) = true;
            if (probe->role == "row") rows.emplace_back(*probe, probes.condition(i));
            if (probe->role != "value") continue;
            std::size_t const comma = probe->arguments.find(',');
            values[{probe->number, std::string(probe->arguments.substr(0, comma))}].push_back(
                probe->arguments.substr(comma + 1));
        }
    }

    std::vector<bool> is_ground;  // The statement is in a part that the grounder has taken.
    std::vector<std::pair<ProbeText, std::span<Literal const>>> rows;
    std::map<std::pair<std::size_t, std::string>, std::vector<std::string_view>> values;  // By statement and term.
};

}  // namespace

HeldJoins::Places::value_type HeldJoins::place_in(ProgramText const& text, std::size_t file, syntax::Node const& node) {
    return {file, static_cast<std::size_t>(node.text.data() - text.files[file].text.data())};
}

HeldJoins::HeldJoins(ProgramText const& text, Places spared, Tuning const& tuning)
    : spared_(std::move(spared)), tuning_(tuning) {
    // Text that we have not read may derive any predicate, and have any tuple.
    bool is_understood = std::ranges::all_of(text.files, [](TextFile const& file) {
        return std::ranges::all_of(file.included, [](auto target) { return target.has_value(); }) &&
               !file.outline.incmode && !file.outline.main_line;
    });
    if (!is_understood || std::ranges::none_of(text.files, [](TextFile const& file) { return file.outline.has_joins; }))
        return;
    for_statements(text, [&](std::size_t /*file*/, syntax::Node const& statement) {
        predicates_.add(statement, [] { return Statement(); });
        is_understood = is_understood && statement.kind != syntax::Kind::unparsed;
    });
    if (!is_understood) return;
    predicates_.find_components();
    for_statements(text, [&](std::size_t file, syntax::Node const& statement) {
        auto const choose = [&](syntax::Node const& whole, std::optional<JoinStatement> const& join) {
            return join && !spared_.contains(place_in(text, file, whole)) && is_worth_holding(*join) &&
                   chosen_.insert(place_in(text, file, whole)).second;
        };
        if (is_constraint(statement)) choose(statement, JoinStatement::of(statement[1], nullptr, false));
        for (CostSource const& source : cost_sources_of(statement)) {
            if (source.arity() <= joins::most_variables &&
                choose(*source.whole, JoinStatement::of(*source.body, source.cost, source.maximizes)))
                tuple_lengths_.insert(source.arity());
        }
    });
}

// If one atom has all named variables, there are no more instances than atoms. And the table of a predicate that
// nothing derives would draw a second message from the grounder.
bool HeldJoins::is_worth_holding(JoinStatement const& statement) const {
    auto const has_table = [&](joins::Pattern const& atom) {
        return is_probe(atom.predicate.name) || predicates_.may_be_derived(atom.predicate);
    };
    if (!std::ranges::all_of(statement.positive, has_table) || !std::ranges::all_of(statement.negative, has_table))
        return false;
    if (tuning_.join_atoms == 0) return true;
    std::int64_t open = 0;
    joins::Variables all = 0;
    std::vector<joins::Variables> of_each;
    for (joins::Pattern const& atom : statement.positive) {
        open += predicates_.is_open(atom.predicate) ? 1 : 0;
        joins::Variables& own = of_each.emplace_back(0);
        for (joins::Expression const& argument : atom.arguments) own |= argument.variables() & ~statement.anonymous;
        all |= own;
    }
    for (joins::Pattern const& atom : statement.negative) open += predicates_.is_open(atom.predicate) ? 1 : 0;
    return open >= tuning_.join_atoms && all != 0 && std::ranges::count(of_each, all) == 0;
}

// Appends the statements that make the grounder deliver its ground terms.
void HeldJoins::hold(JoinStatement statement, Held about, std::string& text) {
    text += fmt::format(" #show {}. ", probe_name("held", held_.size()));
    for (std::size_t i = 0; i < statement.ground_terms.size(); ++i)
        text += fmt::format("#show {}({},{}). ", probe_name("value", held_.size()), i, statement.ground_terms[i]);
    for (auto const* const atoms : {&statement.positive, &statement.negative}) {
        for (joins::Pattern const& atom : *atoms) {
            if (std::ranges::count(tables_, atom.predicate) == 0) tables_.push_back(atom.predicate);
        }
    }
    about.statement = std::move(statement);
    held_.push_back(std::move(about));
}

bool HeldJoins::edit(ProgramText const& text, std::size_t file, syntax::Node const& statement, syntax::Edits& edits,
                     NewMark const& new_mark) {
    std::vector<CostSource> const sources = cost_sources_of(statement);
    auto const is_taken = [&](CostSource const& source) { return tuple_lengths_.contains(source.arity()); };
    if (is_constraint(statement) ? !chosen_.contains(place_in(text, file, statement))
                                 : std::ranges::none_of(sources, is_taken))
        return false;
    if (std::exchange(located_file_, file) != file || !locate_) locate_.emplace(text.files[file].text);
    auto const about = [&](syntax::Node const& whole, std::size_t number) {
        return Held{{},
                    place_in(text, file, whole),
                    fmt::format("{}:{}", text.files[file].name, (*locate_)(whole.text).line),
                    number};
    };
    std::string added;
    if (is_constraint(statement)) {
        Held held = about(statement, new_mark(statement).second);
        hold(JoinStatement::of(statement[1], nullptr, false).value(), std::move(held), added);
        append_to_body(edits, statement[1], ":-", never());
        edits.insert_after(statement.text, added);
        return true;
    }
    for (CostSource const& source : sources) {
        auto const [mark, number] = new_mark(*source.whole);
        if (!is_taken(source) && mark.empty()) continue;
        source.append(edits, never());
        if (!is_taken(source)) {
            added += " " + source.by_way_of(probe_name("cost", number), mark);
            continue;
        }
        if (chosen_.contains(place_in(text, file, *source.whole))) {
            hold(JoinStatement::of(*source.body, source.cost, source.maximizes).value(), about(*source.whole, number),
                 added);
        } else {
            std::string const name = probe_name("tuple", held_.size());
            added += " " + source.as_rule_for(name, mark);
            hold(JoinStatement::with_costs_in({name, source.arity()}), about(*source.whole, number), added);
        }
    }
    edits.insert_after(statement.text, added);
    return true;
}

void HeldJoins::edit_all(ProgramText& text) {
    std::vector<syntax::Edits> edits(text.files.size());
    for_statements(text, [&](std::size_t file, syntax::Node const& statement) {
        edit(text, file, statement, edits[file],
             [](syntax::Node const& /*whole*/) { return std::pair<std::string, std::size_t>(); });
    });
    for (std::size_t file = 0; file < edits.size(); ++file) text.files[file].edit(std::move(edits[file]));
}

std::string HeldJoins::own_text() const {
    std::string text = fmt::format("#program base. #defined {}/0.\n", never());
    for (std::size_t i = 0; i < tables_.size(); ++i) {
        text += fmt::format("#show {} : {}.\n", most_general_atom(probe_name("row", i), tables_[i].arity),
                            most_general_atom(tables_[i].name, tables_[i].arity));
    }
    return text;
}

bool HeldJoins::instantiate(Program& program, Profiler* profiler, std::function<void(std::string_view)> const& tell,
                            Stop const& stop) {
    Outputs const probes = program.outputs.extract([](std::string_view output) {
        auto const probe = ProbeText::read(output);
        return probe &&
               (probe->role == "held" || probe->role == "row" || probe->role == "value" || probe->role == "tuple");
    });
    Delivery delivery(probes, held_.size());
    joins::Instantiator instantiator(program, tuning_, stop);
    try {
        for (auto const& [row, condition] : delivery.rows)
            instantiator.add_atom(tables_.at(row.number), row.arguments, condition);
    } catch (joins::LeftToGrounder const&) {
        spared_.insert(chosen_.begin(), chosen_.end());
        return false;
    }
    bool is_whole = true;
    for (std::size_t number = 0; number < held_.size(); ++number) {
        if (!delivery.is_ground[number]) continue;
        Held const& held = held_[number];
        std::vector<std::vector<std::string_view>> values;
        for (std::size_t i = 0; i < held.statement.ground_terms.size(); ++i)
            values.push_back(delivery.values[{number, std::to_string(i)}]);
        Extent const before = program.rules.extent();
        if (profiler != nullptr) profiler->begin_own(held.number_in_profile);
        auto const count = [&](joins::Instantiator::Outcome const& outcome) {
            if (profiler == nullptr) return;
            profiler->count_own(program.rules.size() - before.rules + outcome.cost_rules,
                                program.rules.literal_count() - before.literals + outcome.cost_literals,
                                outcome.plain_rules, outcome.is_held_back);
        };
        try {
            auto const outcome = instantiator.add(held.statement, values, report_asked_by(held.statement));
            if (outcome.plain_rules) rewritten_.insert(held.place);
            if (outcome.is_held_back) program.held.back().place = held.place_text;
            count(outcome);
            if (outcome.ignores_a_tuple && tell)
                tell(held.place_text + ": info: tuple ignored, since its weight or priority is no integer\n\n");
        } catch (joins::LeftToGrounder const&) {
            spared_.insert(held.place);
            is_whole = false;
        } catch (Interrupted const&) {
            count({});
            throw;
        }
    }
    if (profiler != nullptr) profiler->begin_own(0);
    if (is_whole) instantiator.add_costs();
    return is_whole;
}

}  // namespace bvasp::core
