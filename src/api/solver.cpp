// bvasp::Solver and bvasp::Model.
#include "session/access.hpp"
#include "session/session.hpp"

namespace bvasp {

bool Model::holds(Literal literal) const { return answer_->model[answer_->program.checked_literal(literal)]; }

std::vector<std::string_view> Model::shown() const {
    core::Outputs const& outputs = answer_->program.outputs;
    if (answer_->reasoning == Reasoning::answer_sets) return outputs.shown(answer_->model);
    return outputs.select([&](std::size_t i) { return answer_->estimate[i]; });
}

Costs const& Model::costs() const { return answer_->costs; }

bool Model::optimal() const { return answer_->optimal; }

std::pair<std::size_t, std::size_t> Model::consequences() const { return answer_->consequences; }

std::vector<std::pair<std::string_view, Weight>> const& Model::values() const {
    static std::vector<std::pair<std::string_view, Weight>> const none;
    return answer_->reasoning == Reasoning::answer_sets ? answer_->values : none;
}

void Model::add_clause(std::vector<Literal> const& clause) const {
    answer_->add_clause(answer_->program.checked_literals(clause));
}

Solver::Solver(Program const& program, SolverOptions const& options)
    : session_(std::make_unique<core::Session>(program, options)) {}

Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;
Solver::~Solver() = default;

Result Solver::solve(Query const& query, OnModel const& on_model) {
    return session_->solve(
        query, [&](core::Answer const& answer) { return !on_model || on_model(core::Access::model(answer)); });
}

Builder& Solver::program() { return session_->builder(); }

void Solver::add_propagator(Propagator& propagator) { session_->add_propagator(propagator); }

void Solver::cancel() { session_->cancel(); }

Progress Solver::progress() const { return session_->progress(); }

}  // namespace bvasp
