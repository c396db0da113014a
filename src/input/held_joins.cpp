#include "input/held_joins.hpp"

#include <fmt/format.h>

#include "input/join_choice.hpp"
#include "input/join_probes.hpp"
#include "input/lone_variables.hpp"
#include "joins/instantiator.hpp"

namespace bvasp::core {
namespace {

using joins::JoinStatement;

std::string never() { return std::string(probe_prefix) + "never"; }

std::optional<joins::Instantiator::Report> report_asked_by(JoinStatement const& statement) {
    auto const tag =
        statement.positive.empty() ? std::nullopt : ProbeText::read(statement.positive.back().predicate.name);
    if (!tag || tag->role != "report") return std::nullopt;
    return joins::Instantiator::Report{probe_name(statement.cost.empty() ? "is" : "costs", tag->number),
                                       probe_name("variables", tag->number)};
}

// The atoms that `#show p/n` shows are a table already, unless a shown term may pass for one of them. Another arity of
// the name would only be in the way.
bool is_shown(ProgramText const& text, syntax::Predicate const& predicate) {
    bool shown = false;
    for (TextFile const& file : text.files) {
        if (file.outline.shows_terms || file.outline.has_parts) return false;
        for (std::string const& signature : file.outline.shown) {
            if (signature != predicate.text() && signature.starts_with(predicate.name + "/")) return false;
            shown = shown || signature == predicate.text();
        }
    }
    return shown;
}

}  // namespace

HeldJoins::Places::value_type HeldJoins::place_in(ProgramText const& text, std::size_t file, syntax::Node const& node) {
    return {file, static_cast<std::size_t>(node.text.data() - text.files[file].text.data())};
}

// Of a program in steps it takes only the constraints of `base`. The grounder writes later steps without waiting, so
// there a statement could not go back to it.
HeldJoins::HeldJoins(ProgramText const& text, Places spared, Tuning const& tuning)
    : spared_(std::move(spared)), tuning_(tuning) {
    if (std::ranges::none_of(text.files, [](TextFile const& file) { return file.outline.has_joins; }) ||
        std::ranges::any_of(text.files, [](TextFile const& file) { return file.outline.main_line.has_value(); }))
        return;
    Predicates predicates;
    if (!learn_predicates(text, predicates)) return;
    predicates.find_components();
    bool const has_steps = text.has_incmode();
    BasePart base(text);
    for_statements(text, [&](std::size_t file, syntax::Node const& statement) {
        auto const choose = [&](syntax::Node const& whole, std::optional<JoinStatement> const& join) {
            return join && !spared_.contains(place_in(text, file, whole)) &&
                   is_worth_taking(*join, predicates, tuning) && chosen_.insert(place_in(text, file, whole)).second;
        };
        if (has_steps && !base.contains(file, statement)) return;
        if (is_constraint(statement) && choose(statement, JoinStatement::of(statement[1], nullptr, false))) return;
        if (has_steps) return;
        if (auto const lone = lone_variables_of(statement, predicates); !lone.empty() && tuning.join_lone != 0) {
            for (std::string_view const variable : lone)
                lone_variables_[place_in(text, file, statement)].emplace_back(variable.data() - statement.text.data(),
                                                                              variable.size());
        }
        for (CostSource const& source : cost_sources_of(statement)) {
            if (source.arity() <= joins::most_variables &&
                choose(*source.whole, JoinStatement::of(*source.body, source.cost, source.maximizes)))
                tuple_lengths_.insert(source.arity());
        }
    });
}

// Appends the statements that make the grounder deliver its ground terms.
void HeldJoins::hold(ProgramText const& text, JoinStatement statement, Held about, std::string& added) {
    added += probes_for_values(statement, held_.size());
    for (syntax::Predicate const& predicate : statement.predicates()) {
        if (is_shown(text, predicate)) {
            shown_tables_.emplace(predicate.name, predicate);
        } else if (std::ranges::count(tables_, predicate) == 0) {
            tables_.push_back(predicate);
        }
    }
    about.statement = std::move(statement);
    held_.push_back(std::move(about));
}

bool HeldJoins::edit(ProgramText const& text, std::size_t file, syntax::Node const& statement, syntax::Edits& edits,
                     NewMark const& new_mark) {
    if (auto const lone = lone_variables_.find(place_in(text, file, statement)); lone != lone_variables_.end()) {
        for (auto const& [start, length] : lone->second)
            edits.replace(statement.text.substr(start, length), "_" + std::string(length - 1, ' '));
    }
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
        hold(text, JoinStatement::of(statement[1], nullptr, false).value(), std::move(held), added);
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
            hold(text, JoinStatement::of(*source.body, source.cost, source.maximizes).value(),
                 about(*source.whole, number), added);
        } else {
            std::string const name = probe_name("tuple", held_.size());
            added += " " + source.as_rule_for(name, mark);
            hold(text, JoinStatement::with_costs_in({name, source.arity()}), about(*source.whole, number), added);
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

void HeldJoins::fill_tables(Outputs const& probes, Outputs const& shown, joins::Instantiator& instantiator) const {
    for (std::size_t i = 0; i < probes.size(); ++i) {
        if (auto const row = ProbeText::read(probes.text(i)); row && row->role == "row")
            instantiator.add_atom(tables_.at(row->number), row->arguments, probes.condition(i));
    }
    for (std::size_t i = 0; i < shown.size() && !shown_tables_.empty(); ++i) {
        std::string_view const atom = shown.text(i);
        if (auto const table = shown_tables_.find(atom.substr(0, atom.find('('))); table != shown_tables_.end())
            instantiator.add_atom(table->second, arguments_of(atom), shown.condition(i));
    }
}

bool HeldJoins::instantiate(Program& program, Profiler* profiler, std::function<void(std::string_view)> const& tell,
                            Stop const& stop) {
    if (held_.empty()) return true;
    Outputs const probes = program.outputs.extract([](std::string_view output) {
        auto const probe = ProbeText::read(output);
        return probe &&
               (probe->role == "held" || probe->role == "row" || probe->role == "value" || probe->role == "tuple");
    });
    DeliveredValues const delivered(probes);
    joins::Instantiator instantiator(program, tuning_, stop);
    try {
        fill_tables(probes, program.outputs, instantiator);
    } catch (joins::LeftToGrounder const&) {
        spared_.insert(chosen_.begin(), chosen_.end());
        return false;
    }
    bool is_whole = true;
    for (std::size_t number = 0; number < held_.size(); ++number) {
        if (!delivered.is_ground(number)) continue;
        Held const& held = held_[number];
        Extent const before = program.rules.extent();
        if (profiler != nullptr) profiler->begin_own(held.number_in_profile);
        auto const count = [&](joins::Instantiator::Outcome const& outcome) {
            if (profiler == nullptr) return;
            profiler->count_own(program.rules.size() - before.rules + outcome.cost_rules,
                                program.rules.literal_count() - before.literals + outcome.cost_literals,
                                outcome.plain_rules, outcome.is_held_back);
        };
        try {
            auto const outcome = instantiator.add(held.statement, delivered.values_of(held.statement, number),
                                                  held.place_text, report_asked_by(held.statement));
            if (outcome.plain_rules) rewritten_.insert(held.place);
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
