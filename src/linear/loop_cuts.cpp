#include "linear/loop_cuts.hpp"

#include <algorithm>

namespace bvasp::core {
namespace {

constexpr double least_lack = 0.01;

}  // namespace

// A rule with a weight body may need no premise at all, so it enters from outside.
LoopCuts::LoopCuts(Structure const& structure, std::function<Lit(Literal)> const& lit_of) {
    std::vector<Lit> needs;
    for (Component const component : structure.components()) {
        auto const place = [first = atoms_.size(), &structure](Atom atom) {
            return Place{static_cast<std::uint32_t>(first + structure.position(atom))};
        };
        for (Atom const head : structure.atoms(component)) {
            atoms_.push_back(lit_of(Literal(head)));
            for (RuleId const id : structure.definition(head)) {
                Rule const rule = structure.rules()[id];
                Arc arc{Place::outside, place(head)};
                needs.clear();
                for (Literal const literal : rule.weighted ? std::span<Literal const>() : rule.body) {
                    if (structure.is_premise(literal, head) && arc.from == Place::outside) {
                        arc.from = place(literal.id());
                    } else {
                        needs.push_back(lit_of(literal));
                    }
                }
                if (needs.empty() || rule.choice) needs.push_back(atoms_.back());
                arcs_.push_back(arc);
                needs_.push_back(needs);
            }
        }
    }
    entering_.append(atoms_.size(), [&](auto put) {
        for (ArcId const id : IdRange<ArcId>(0, arcs_.size())) put(arcs_[id].to, id);
    });
    visits_.resize(atoms_.size());
    reached_by_.resize(atoms_.size());
}

// Through the residual graph. Backwards, it returns whether it has come to the outside.
bool LoopCuts::search(Place start, bool backwards) {
    found_.assign(1, start);
    visits_[start] = ++visit_;
    for (std::size_t at = 0; at < found_.size(); ++at) {
        Place const place = found_[at];
        ticks_ += 2 * std::ssize(usable_[place]) + 2;
        for (ArcId const id : usable_[place]) {
            Arc const& arc = arcs_[id];
            Place const other = arc.to == place ? arc.from : arc.to;
            double const room = (arc.to == place) == backwards ? arc.capacity - arc.flow : arc.flow;
            if (room <= Relaxation::tolerance || std::exchange(visits_[other], visit_) == visit_) continue;
            reached_by_[other] = id;
            found_.push_back(other);
            if (other == Place::outside) return true;
        }
    }
    return false;
}

double LoopCuts::augment(Place target) {
    auto const along_path = [&](auto visit) {
        for (Place place = Place::outside; place != target;) {
            Arc& arc = arcs_[reached_by_[place]];
            loaded_.push_back(reached_by_[place]);
            visit(arc, arc.from == place);
            place = arc.from == place ? arc.to : arc.from;
        }
    };
    double amount = 1;
    along_path([&](Arc const& arc, bool forwards) {
        amount = std::min(amount, forwards ? arc.capacity - arc.flow : arc.flow);
    });
    along_path([&](Arc& arc, bool forwards) { arc.flow += forwards ? amount : -amount; });
    return amount;
}

// The set is what the last search has found if that went backwards, and else all the rest.
bool LoopCuts::add_cut(Relaxation& relaxation, Place target, bool backwards) {
    auto const is_inside = [&](Place place) { return (visits_[place] == visit_) == backwards; };
    if (!is_inside(target) || is_inside(Place::outside)) return false;
    std::vector<Lit> clause{!atoms_[target]};
    auto const add_entries = [&](Place place) {
        ticks_ += std::ssize(entering_[place]);
        for (ArcId const id : entering_[place]) {
            if (!is_inside(arcs_[id].from)) clause.push_back(arcs_[id].gate);
        }
    };
    if (backwards) {
        std::ranges::for_each(found_, add_entries);
    } else {
        for (Place const place : IdRange<Place>(1, atoms_.size())) {
            if (is_inside(place)) add_entries(place);
        }
    }
    std::ranges::sort(clause);
    clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
    LinearRow row{{}, 1};
    for (Lit const lit : clause) row.terms.push_back({lit, 1});
    return relaxation.add_cut(std::move(row), true);
}

// The cut that is nearest to the target, and the one that is nearest to the outside.
std::size_t LoopCuts::cut_off(Relaxation& relaxation, Place target) {
    double lack = relaxation.value(atoms_[target]);
    while (lack > least_lack && search(target, true)) lack -= augment(target);
    std::size_t added = 0;
    if (lack > least_lack) {
        for (Place const place : found_) served_.set(place);
        added += add_cut(relaxation, target, true) ? 1 : 0;
        search(Place::outside, false);
        added += add_cut(relaxation, target, false) ? 1 : 0;
    }
    for (ArcId const id : std::exchange(loaded_, {})) arcs_[id].flow = 0;
    return added;
}

std::size_t LoopCuts::separate(Relaxation& relaxation) {
    if (arcs_.empty()) return 0;
    auto const value = [&](Lit lit) { return relaxation.value(lit); };
    for (ArcId const id : IdRange<ArcId>(0, arcs_.size())) {
        arcs_[id].gate = std::ranges::min(needs_[index(id)], {}, value);
        arcs_[id].capacity = value(arcs_[id].gate);
    }
    usable_ = Lists<Place, ArcId>(atoms_.size(), [&](auto put) {
        for (ArcId const id : IdRange<ArcId>(0, arcs_.size())) {
            if (arcs_[id].capacity <= Relaxation::tolerance) continue;
            put(arcs_[id].from, id);
            put(arcs_[id].to, id);
        }
    });
    served_.reset(atoms_.size());
    ticks_ = 0;
    std::size_t added = 0;
    for (std::size_t count = 1; count < atoms_.size() && ticks_ < relaxation.tuning().lp_loop_ticks; ++count) {
        first_target_ = first_target_ % (atoms_.size() - 1) + 1;
        auto const target = Place{static_cast<std::uint32_t>(first_target_)};
        if (!served_[target]) added += cut_off(relaxation, target);
    }
    relaxation.trail().ticks += ticks_ + 6 * std::ssize(arcs_);
    return added;
}

}  // namespace bvasp::core
