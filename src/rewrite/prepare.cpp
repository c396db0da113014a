#include "rewrite/prepare.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "rewrite/lower.hpp"
#include "rewrite/module.hpp"
#include "rewrite/normalize.hpp"
#include "rewrite/simplify.hpp"

namespace bvasp::core {
namespace {

template <class Map>
Objective map_costs(Objective const& objective, Map map) {
    Objective mapped;
    for (auto const& [priority, level] : objective.levels()) {
        std::vector<Weighted<Literal>> costs;
        for (auto const [literal, weight] : level.costs) {
            if (Literal const cause = map(literal); cause != Literal::never()) costs.push_back({cause, weight});
        }
        if (!mapped.add(priority, costs)) internal_error("rewriting made the costs larger");
    }
    return mapped;
}

}  // namespace

Prepared::Prepared(std::shared_ptr<Program const> const& program, Rewriting rewriting, Stop const& stop)
    : rules_(lower(program, rewriting.by_steps)), rewriting_(rewriting) {
    auto const own = [&](RuleSet rules) {
        auto shared = std::make_shared<RuleSet>(std::move(rules));
        growing_ = rewriting.by_steps ? shared.get() : nullptr;
        rules_ = std::move(shared);
    };
    if (rewriting.simplify) {
        Simplified simplified = simplify(*rules_, stop);
        own(std::move(simplified.rules));
        image_ = std::move(simplified.image);
        known_tight_ = simplified.known_tight;
    } else if (rewriting.by_steps) {
        own(*rules_);
        for (Atom const atom : IdRange<Atom>(0, rules_->atom_count())) image_.emplace_back(atom);
    }
    stop.check();
    if (rewriting.normalize) {
        own(normalize(*rules_));
    } else if (rewriting.remove_choices) {
        own(without_choices(*rules_));
    }
    if (rewriting.by_steps) note_step(*program);
}

void Prepared::note_step(Program const& program) {
    image_.resize(program.rules.atom_count());
    read_ = program.rules.extent();
    edges_read_ = program.edges.size();
    externals_.clear();
    for (auto const& [atom, value] : program.externals) {
        if (value != External::released) externals_.push_back(atom);
    }
}

bool Prepared::extend(Program const& program, Stop const& stop) {
    if (growing_ == nullptr || (edges_read_ > 0 && program.edges.size() > edges_read_)) return false;
    std::vector<Atom> closed;  // The externals that have been released or defined.
    auto now = program.externals.begin();
    for (Atom const atom : externals_) {
        while (now != program.externals.end() && now->first < atom) ++now;
        if (now == program.externals.end() || now->first != atom || now->second == External::released)
            closed.push_back(atom);
    }
    if (closed.empty() && program.rules.extent() == read_ && program.edges.size() == edges_read_) return true;
    if (loop_watch_.step_reaches_back(program.rules, read_, closed)) return false;

    Module const module(program, read_, edges_read_, closed, image_);
    Prepared const part(module.program(), {rewriting_.simplify}, stop);
    module.append(part, *growing_, image_);
    known_tight_ = part.known_tight();
    note_step(program);
    return true;
}

std::vector<Literal> Prepared::assumptions(Program const& program) const {
    if (growing_ == nullptr) return {};
    std::vector<Literal> literals;
    for (auto const& [atom, value] : program.externals) {
        if (value == External::assigned_true || value == External::assigned_false)
            literals.push_back(image(Literal(atom, value == External::assigned_false)));
    }
    for (Literal const literal : program.assumptions) literals.push_back(image(literal));
    return literals;
}

std::vector<Literal> Prepared::image(std::span<Literal const> literals) const {
    std::vector<Literal> images;
    images.reserve(literals.size());
    for (Literal const literal : literals) images.push_back(image(literal));
    return images;
}

Objective Prepared::image(Objective const& objective) const {
    return map_costs(objective, [&](Literal literal) { return image(literal); });
}

Program Prepared::with_statements(Program const& original) const {
    Program program;
    program.rules = rules();
    auto const condition = [&](std::span<Literal const> literals) -> std::optional<std::vector<Literal>> {
        std::vector<Literal> images = image(literals);
        std::erase(images, Literal::always());
        if (std::ranges::count(images, Literal::never()) > 0) return std::nullopt;
        return images;
    };
    for (std::size_t i = 0; i < original.outputs.size(); ++i) {
        if (auto const shown = condition(original.outputs.condition(i)))
            program.outputs.add(original.outputs.text(i), *shown);
    }
    Atom undefined{};  // Certain costs fall on its negation.
    program.objective = map_costs(original.objective, [&](Literal literal) {
        if (image(literal) != Literal::always()) return image(literal);
        if (undefined == Atom{}) undefined = program.rules.add_atom();
        return !Literal(undefined);
    });
    program.integers.dialect = original.integers.dialect;
    program.integers.shown = original.integers.shown;
    program.integers.system = original.integers.system.mapped([&](Literal literal) { return image(literal); });
    if (original.projection) {
        program.projection.emplace();
        for (Atom const atom : *original.projection) {
            if (!image(Literal(atom)).constant()) program.projection->push_back(image(Literal(atom)).id());
        }
    }
    for (Heuristic const& hint : original.heuristics) {
        Literal const target = image(Literal(hint.atom));
        auto const when = condition(hint.condition);
        if (when && !target.constant())
            program.heuristics.push_back({hint.modifier, target.id(), hint.bias, hint.priority, *when});
    }
    return program;
}

}  // namespace bvasp::core
