#include "lemmas/counting/assignment.hpp"
#include "lemmas/counting/counting.hpp"

namespace bvasp::core {
namespace {

constexpr std::int64_t family_effort = 30'000'000;

class Families {
public:
    explicit Families(Demands const& demands)
        : demands_(demands), used_(demands.size()), seats_(demands.literal_count()), marks_(demands.literal_count()) {}

    void add_lemmas(Rows<Literal>& lemmas) {
        for (std::uint32_t seed = 0; seed < demands_.size() && steps_ < family_effort; ++seed) {
            if (used_[seed]) continue;
            assignment_ = {};
            join(seed);
            for (std::size_t at = 0; at < members_.size(); ++at) {  // NOLINT(modernize-loop-convert): it grows
                if (!seats_[members_[at]].in_hole) dig_hole(members_[at]);
            }
            if (assignment_.demands > 1) add_hall_lemmas(assignment_, lemmas);
            for (Literal const literal : std::exchange(members_, {})) seats_[literal] = {};
        }
    }

private:
    struct Seat {
        std::uint32_t demand = 0;  // One more than its number in the family.
        bool in_hole = false;
    };

    void join(std::uint32_t demand) {
        used_[demand] = true;
        ++assignment_.demands;
        for (Literal const literal : demands_[demand]) {
            seats_[literal].demand = assignment_.demands;
            members_.push_back(literal);
        }
    }

    // Brings in a demand that has the literal, if one has no literal of the family.
    bool adopt(Literal literal) {
        for (std::uint32_t const demand : demands_.containing(literal)) {
            if (used_[demand]) continue;
            steps_ += std::ssize(demands_[demand]);
            if (std::ranges::any_of(demands_[demand], [&](Literal other) { return seats_[other].demand != 0; }))
                continue;
            join(demand);
            return true;
        }
        return false;
    }

    // A greedy clique of rivals, one from each demand at most.
    void dig_hole(Literal first) {
        std::vector<Literal> candidates{first};
        if (steps_ < family_effort) std::ranges::copy(demands_.rivals(first), std::back_inserter(candidates));
        while (!candidates.empty()) {
            Literal const next = candidates.front();
            if (seats_[next].in_hole || (seats_[next].demand == 0 && !adopt(next))) {
                candidates.erase(candidates.begin());
                continue;
            }
            seats_[next].in_hole = true;
            assignment_.options.push_back({seats_[next].demand - 1, assignment_.holes, next});
            ++mark_;
            for (Literal const rival : demands_.rivals(next)) marks_[rival] = mark_;
            steps_ += std::ssize(demands_.rivals(next));
            std::erase_if(candidates, [&](Literal other) {
                return marks_[other] != mark_ || seats_[other].demand == seats_[next].demand;
            });
        }
        ++assignment_.holes;
    }

    Demands const& demands_;
    std::vector<bool> used_;
    Table<Literal, Seat> seats_;
    Table<Literal, std::uint32_t> marks_;
    std::uint32_t mark_ = 0;
    std::vector<Literal> members_;
    Assignment assignment_;
    std::int64_t steps_ = 0;
};

}  // namespace

void add_family_lemmas(Demands const& demands, Rows<Literal>& lemmas) { Families(demands).add_lemmas(lemmas); }

}  // namespace bvasp::core
