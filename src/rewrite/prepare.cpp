#include "rewrite/prepare.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "rewrite/lower.hpp"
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
    : rules_(lower(program)) {
    if (rewriting.simplify) {
        Simplified simplified = simplify(*rules_, stop);
        rules_ = std::make_shared<RuleSet>(std::move(simplified.rules));
        image_ = std::move(simplified.image);
        known_tight_ = simplified.known_tight;
    }
    stop.check();
    if (rewriting.normalize) {
        rules_ = std::make_shared<RuleSet>(normalize(*rules_));
    } else if (rewriting.remove_choices) {
        rules_ = std::make_shared<RuleSet>(without_choices(*rules_));
    }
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
