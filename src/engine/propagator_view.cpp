#include "engine/propagator_view.hpp"

namespace bvasp::core {

template <class Visit>
void PropagatorView::for_each_alias(Lit lit, Visit visit) const {
    for (Atom const atom : atoms_[Lit(lit.id())]) {
        if (index(atom) < lits_.size() && lits_[atom].id() == lit.id())
            visit(Literal(atom, lits_[atom] != lit).to_int());
    }
}

Atom PropagatorView::add_atom(Lit lit) {
    Atom const atom = lits_.append(lit);
    atoms_.add(Lit(lit.id()), atom);
    return atom;
}

void PropagatorView::restart(std::size_t atom_count) {
    lits_.resize(atom_count);
    read_ = 0;
    first_open_ = 1;
    mirror_.clear();
    for_each_alias(Lit::always(), [&](bvasp::Literal literal) { mirror_.push_back(literal); });
    needs_.assign(mirror_.size(), 0);
}

void PropagatorView::leave_level() {
    read_ = std::min(read_, trail_.size_at(trail_.level() - 1));
    first_open_ = 1;
    for (; !needs_.empty() && needs_.back() > read_; needs_.pop_back()) mirror_.pop_back();
}

Literal PropagatorView::checked(bvasp::Literal number) const {
    if (number == 0 || number > atoms() || number < -atoms())
        refuse("a propagator has used {}, which is no literal", number);
    return Literal::from_int(number);
}

bvasp::Literal PropagatorView::open_literal(Lit wanted) {
    bvasp::Literal found = 0;
    for_each_alias(wanted, [&](bvasp::Literal literal) { found = found != 0 ? found : literal; });
    if (found != 0) return found;
    while (first_open_ < lits_.size() && !trail_.is_open(lits_[Atom{first_open_}])) ++first_open_;
    return first_open_ < lits_.size() ? Literal(Atom{first_open_}, true).to_int() : 0;
}

std::optional<bool> PropagatorView::value(bvasp::Literal literal) const {
    Lit const own = lit(checked(literal));
    return trail_.is_open(own) ? std::nullopt : std::optional(trail_.is_true(own));
}

std::optional<std::size_t> PropagatorView::level(bvasp::Literal literal) const {
    Lit const own = lit(checked(literal));
    return trail_.is_open(own) ? std::nullopt : std::optional<std::size_t>(trail_.level(own));
}

std::vector<bvasp::Literal> const& PropagatorView::trail() const {
    while (read_ < trail_.size()) {
        for_each_alias(trail_[read_++], [&](bvasp::Literal literal) { mirror_.push_back(literal); });
        needs_.resize(mirror_.size(), read_);
    }
    return mirror_;
}

std::size_t PropagatorView::start_of(std::size_t level) const {
    if (level > trail_.level()) return trail().size();
    if (level == 0 || trail().empty()) return 0;
    std::size_t const below = trail_.size_at(static_cast<std::uint32_t>(level - 1));
    return static_cast<std::size_t>(std::ranges::upper_bound(needs_, below) - needs_.begin());
}

}  // namespace bvasp::core
