#include "direct/at_most_one.hpp"

#include <algorithm>

namespace bvasp::core {

void AtMostOne::add(std::span<Lit const> lits) {
    for (std::uint32_t place = 0; place < lits.size(); ++place)
        members_.add(lits[place], {static_cast<std::uint32_t>(groups_.size()), place});
    groups_.push_back(lits);
}

bool AtMostOne::propagate() {
    for (std::size_t const end = trail_.size(); read_ < end; ++read_) {
        Lit const lit = trail_[read_];
        for (auto const [group, place] : members_[lit]) {
            auto const lits = groups_[group];
            trail_.ticks += std::ssize(lits);
            for (std::size_t other = 0; other < lits.size(); ++other) {
                if (other != place && !trail_.imply(!lits[other], reason((!lit).code()))) return false;
            }
        }
    }
    return true;
}

void AtMostOne::explain(std::uint32_t data, std::vector<Lit>& rest) const { rest.push_back(Lit::from_code(data)); }

bool AtMostOne::entails(std::uint32_t /*data*/, Lit implied, std::span<Lit const> rest) const {
    return std::ranges::any_of(members_[!implied], [&](Member member) {
        auto const is_true = [&](Lit lit) { return lit == !implied || lit == !rest[0]; };
        return std::ranges::count_if(groups_[member.group], is_true) > 1;
    });
}

}  // namespace bvasp::core
