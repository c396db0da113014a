#include "search/plan.hpp"

namespace bvasp::core {

Purpose Plan::purpose(Query const& query, Program const& program) {
    if (!program.objective.empty() &&
        (query.optimization == Optimization::optimum || query.optimization == Optimization::all_optima))
        return Purpose::optimum;
    return query.reasoning == Reasoning::answer_sets ? Purpose::answer_sets : Purpose::consequences;
}

Plan::Plan(Session& session, Query const& query, Witness& witness)
    : session_(session), query_(query), witness_(witness) {
    task_.costs_matter = !session.program().objective.empty() && query.optimization != Optimization::ignore;
    task_.final = query.last && query.best == 0;
    task_.bound = query.bound;
    task_.conditions = conditions();
    for (auto const literal : query.assumptions)
        task_.assumptions.push_back(
            session.prepared().image(session.program().checked_literal(literal, "the assumption")));
    bool const all_by_default = purpose(query, session.program()) != Purpose::answer_sets;
    limit_ = query.best != 0 ? query.best : query.models.value_or(all_by_default ? 0 : 1);
}

std::optional<Rows<Literal>> Plan::conditions() const {
    Program const& program = session_.program();
    bool const consequences = query_.reasoning != Reasoning::answer_sets;
    if (!consequences && query_.projection == Projection::none) return std::nullopt;
    Rows<Literal> rows;
    auto const add = [&](std::span<Literal const> condition) {
        if (!condition.empty()) rows.push_back(session_.prepared().image(condition));
    };
    bool const declared =
        query_.projection == Projection::declared || (query_.projection == Projection::automatic && program.projection);
    if (declared && !consequences) {
        for (Atom const atom : program.projection.value_or(std::vector<Atom>())) add(std::array{Literal(atom)});
        return rows;
    }
    for (std::size_t i = 0; i < program.outputs.size(); ++i) {
        if (consequences ? witness_.is_candidate(i) : !program.outputs.text(i).starts_with('_'))
            add(program.outputs.condition(i));
    }
    return rows;
}

Result Plan::carry_out() {
    bool const optimizing = purpose(query_, session_.program()) == Purpose::optimum;
    bool const answer_sets = query_.reasoning == Reasoning::answer_sets;
    bool const lists_optima = query_.optimization == Optimization::all_optima;
    if (!find()) return result_;
    try {
        if (optimizing && query_.best != 0) {
            list_best();
        } else if (optimizing && answer_sets && !lists_optima) {
            result_.exhausted = optimize(true, true);
        } else if (!optimizing && answer_sets && limit_ == 1) {
            show(board_->incumbent()->model, true);
            result_.exhausted = session_.nothing_to_choose();
        } else if (!optimizing || optimize(answer_sets, false)) {
            list();
            result_.exhausted = board_->concluded();
        }
    } catch (Interrupted const&) {  // NOLINT(bugprone-empty-catch): the result so far stands
    }
    return result_;
}

// Opens a scope, and returns whether it has an answer set.
bool Plan::find() {
    task_.goal = Task::Goal::find;
    task_.optimum.clear();
    board_ = session_.open_scope(task_);
    session_.run(task_, *board_, [](Interpretation const& /*model*/) { return true; });
    if (!board_->concluded()) return board_->incumbent() != nullptr;
    result_.exhausted = true;
    if (result_.verdict == Verdict::satisfiable) return false;
    result_.verdict = Verdict::unsatisfiable;
    std::vector<Literal> unexplained = board_->conflict();
    for (std::size_t i = 0; i < query_.assumptions.size(); ++i) {
        if (std::erase(unexplained, task_.assumptions[i]) > 0) result_.conflict.push_back(query_.assumptions[i]);
    }
    return false;
}

bool Plan::show(Interpretation const& model, bool counted) {
    wanted_ = witness_.deliver(model, task_.optimum, optimal_);
    result_.verdict = Verdict::satisfiable;
    if (counted && ++shown_ == limit_) wanted_ = false;
    return wanted_;
}

// Returns whether the optimum is proved. The scope then keeps to it.
bool Plan::optimize(bool visibly, bool counted) {
    auto const receive = [=, this](Interpretation const& model) { return !visibly || show(model, counted); };
    if (!receive(board_->incumbent()->model)) return false;
    task_.goal = Task::Goal::optimize;
    session_.run(task_, *board_, receive);
    if (!board_->concluded()) return false;
    task_.optimum = board_->incumbent()->costs;
    optimal_ = task_.excluded.empty();
    result_.optimum = true;
    return true;
}

void Plan::list() {
    constexpr std::array goals{Task::Goal::enumerate, Task::Goal::brave, Task::Goal::cautious};
    task_.goal = goals.at(static_cast<std::size_t>(query_.reasoning));
    std::vector<Interpretation> listed;
    if (wanted_) {
        session_.run(task_, *board_, [&](Interpretation const& model) {
            if (query_.best != 0 && task_.costs_matter) listed.push_back(model);
            return show(model, true);
        });
    } else {
        board_->begin(task_, {});
    }
    std::ranges::move(listed, std::back_inserter(task_.excluded));
}

// All optima, then all optima of what remains, and so on.
void Plan::list_best() {
    while (optimize(false, false)) {
        list();
        optimal_ = false;
        if (!board_->concluded() || !find()) return;
    }
}

}  // namespace bvasp::core
