#include "session/plan.hpp"

#include "program/projection.hpp"
#include "session/adviser.hpp"

namespace bvasp::core {
namespace {

// Whether the rules leave no atom open, so that a first answer set is the only one.
bool nothing_to_choose(RuleSet const& rules) {
    Valuation<Atom> forced(rules.atom_count());
    for (RuleId const id : rules.ids()) {
        Rule const rule = rules[id];
        if (rule.is_constraint() && !rule.weighted && rule.body.size() == 1) forced.set(rule.body[0].id());
    }
    for (Atom const atom : rules.atoms()) {
        if (!forced[atom]) return false;
    }
    return true;
}

}  // namespace

Purpose Plan::purpose(Query const& query, Program const& program) {
    if (!program.objective.empty() && ((query.optimization == Optimization::optimum && !is_survey(query)) ||
                                       query.optimization == Optimization::all_optima))
        return Purpose::optimum;
    return query.reasoning == Reasoning::answer_sets ? Purpose::answer_sets : Purpose::consequences;
}

Plan::Plan(Program const& program, Prepared const& prepared, Search& search, Query const& query, Verifier& verifier)
    : program_(program), prepared_(prepared), search_(search), query_(query), verifier_(verifier) {
    task_.costs_matter = !program.objective.empty() && query.optimization != Optimization::ignore;
    task_.final = query.last && query.best == 0 && !is_survey(query) && search.problem().user_propagators == nullptr;
    task_.bound = query.bound;
    task_.assumptions = prepared.assumptions(program);
    std::ranges::copy(prepared.image(program.checked_literals(query.assumptions, "the assumption")),
                      std::back_inserter(task_.assumptions));
    task_.start = prepared.image(program.checked_literals(query.start, "the start"));
    std::map<std::string_view, Weight> const values(query.start_values.begin(), query.start_values.end());
    for (auto const& [id, name] : program.integers.shown) {
        if (auto const value = values.find(name);
            value != values.end() && std::abs(value->second / 2) < limits::weight_sum)
            task_.start_values.push_back({id, value->second});
    }
    std::vector<Literal> minimal;
    if (query.minimal_by_heuristics) minimal = literals_kept_false(search.problem().advice, task_.assumptions);
    if (query.minimal)
        std::ranges::copy(prepared.image(program.checked_literals(*query.minimal)), std::back_inserter(minimal));
    minimal_ = query.minimal || !minimal.empty();
    task_.conditions = minimal_ ? Rows<Literal>() : conditions();
    for (Literal const& literal : minimal) task_.conditions->push_back({&literal, 1});
    bool const all_by_default = purpose(query, program) != Purpose::answer_sets;
    limit_ = query.best != 0 ? query.best : query.models.value_or(all_by_default ? 0 : 1);
}

std::optional<Rows<Literal>> Plan::conditions() const {
    bool const consequences = query_.reasoning != Reasoning::answer_sets;
    Projection const projection =
        query_.diverse != 0 && query_.projection == Projection::none ? Projection::shown : query_.projection;
    if (!consequences && projection == Projection::none) return std::nullopt;
    Rows<Literal> rows;
    if (consequences) {
        for (std::size_t i = 0; i < program_.outputs.size(); ++i) {
            auto const condition = program_.outputs.condition(i);
            if (verifier_.is_candidate(i) && !condition.empty()) rows.push_back(prepared_.image(condition));
        }
    } else {
        Rows<Literal> const projected = projected_conditions(program_, projection);
        for (std::size_t i = 0; i < projected.size(); ++i) rows.push_back(prepared_.image(projected[i]));
    }
    return rows;
}

Result Plan::carry_out() {
    bool const optimizing = purpose(query_, program_) == Purpose::optimum;
    bool const answer_sets = query_.reasoning == Reasoning::answer_sets;
    bool const lists_optima = query_.optimization == Optimization::all_optima || query_.minimal;
    if (!find()) {
        if (is_survey(query_) && query_.diverse == 0) result_.count = "0";
        result_.count_is_exact = !result_.count.empty() && result_.exhausted;
        return result_;
    }
    try {
        if (is_survey(query_)) {
            survey();
        } else if (optimizing && query_.best != 0) {
            list_best();
        } else if (optimizing && answer_sets && !lists_optima) {
            result_.exhausted = optimize(true, true);
            if (result_.exhausted && wanted_ && search_.problem().guided) show_preferred_optimum();
        } else if (!optimizing && answer_sets && limit_ == 1 && !minimal_) {
            show(state_->incumbent()->model, true);
            result_.exhausted = is_only_answer_set();
        } else if (!optimizing || optimize(answer_sets && !query_.minimal, false)) {
            list();
            result_.exhausted = state_->concluded();
        }
    } catch (Interrupted const&) {  // NOLINT(bugprone-empty-catch): the result so far stands
    }
    return result_;
}

// Rules that do not go by steps have been simplified with the values of the externals.
bool Plan::is_only_answer_set() {
    return prepared_.goes_by_steps() ? search_.leaves_no_choice() : nothing_to_choose(prepared_.rules());
}

// The search for the optimum does not keep to the heuristics, so the last word goes to the optimum that does.
void Plan::show_preferred_optimum() {
    std::shared_ptr<Incumbent const> const best = state_->incumbent();
    auto const differs = [&](Interpretation const& model) {
        return std::ranges::any_of(search_.problem().advice,
                                   [&](Advice const& one) { return model[one.target] != best->model[one.target]; });
    };
    task_.goal = Task::Goal::find;
    optimal_ = false;
    auto const state = search_.new_state();
    search_.run(task_, *state, [&](Interpretation const& model, CheckedAnswer const* /*checked*/) {
        return differs(model) && show(model, true);
    });
}

// Opens a scope, and returns whether it has an answer set.
bool Plan::find() {
    task_.goal = Task::Goal::find;
    task_.optimum.clear();
    state_ = search_.open_scope(task_);
    search_.run(task_, *state_, [](Interpretation const& /*model*/, CheckedAnswer const* /*checked*/) { return true; });
    if (!state_->concluded()) return state_->incumbent() != nullptr;
    result_.exhausted = true;
    if (result_.verdict == Verdict::satisfiable) return false;
    result_.verdict = Verdict::unsatisfiable;
    std::set<Literal> unexplained(state_->conflict().begin(), state_->conflict().end());
    auto const images = std::span(task_.assumptions).last(query_.assumptions.size());
    for (std::size_t i = 0; i < images.size(); ++i) {
        if (unexplained.erase(images[i]) > 0) result_.conflict.push_back(query_.assumptions[i]);
    }
    return false;
}

bool Plan::show(Interpretation const& model, bool counted, CheckedAnswer const* checked) {
    wanted_ = checked != nullptr ? verifier_.deliver_checked(*checked, optimal_)
                                 : verifier_.deliver(model, task_.optimum, optimal_);
    result_.verdict = Verdict::satisfiable;
    if (counted && ++shown_ == limit_) wanted_ = false;
    return wanted_;
}

// Returns whether the optimum is proved. The scope then keeps to it.
bool Plan::optimize(bool visibly, bool counted) {
    auto const receive = [=, this](Interpretation const& model, CheckedAnswer const* /*checked*/) {
        return !visibly || show(model, counted);
    };
    if (!receive(state_->incumbent()->model, nullptr)) return false;
    task_.goal = Task::Goal::optimize;
    search_.run(task_, *state_, receive);
    if (!state_->concluded()) return false;
    task_.optimum = state_->incumbent()->costs;
    optimal_ = task_.excluded.empty();
    result_.optimum = true;
    return true;
}

void Plan::list() {
    constexpr std::array goals{Task::Goal::enumerate, Task::Goal::brave, Task::Goal::cautious};
    task_.goal = minimal_ ? Task::Goal::minimal : goals.at(static_cast<std::size_t>(query_.reasoning));
    std::vector<Interpretation> listed;
    if (wanted_) {
        auto const receive = [&](Interpretation const& model, CheckedAnswer const* checked) {
            if (query_.best != 0 && task_.costs_matter) listed.push_back(model);
            return show(model, true, checked);
        };
        search_.run(task_, *state_, receive, [&] { return verifier_.new_inspector(task_.optimum); });
    } else {
        state_->begin(task_, {});
    }
    std::ranges::move(listed, std::back_inserter(task_.excluded));
}

// All optima, then all optima of what remains, and so on.
void Plan::list_best() {
    while (optimize(false, false)) {
        list();
        optimal_ = false;
        if (!state_->concluded() || !find()) return;
    }
}

}  // namespace bvasp::core
