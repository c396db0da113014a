#include "lemmas/counting/assignment.hpp"
#include "lemmas/counting/counting.hpp"

namespace bvasp::core {
namespace {

class Families {
public:
    explicit Families(AtLeastOnes const& at_least_ones)
        : at_least_ones_(at_least_ones),
          used_(at_least_ones.size()),
          seats_(at_least_ones.literal_count()),
          marks_(at_least_ones.literal_count()) {}

    void add_lemmas(Rows<Literal>& lemmas) {
        for (std::uint32_t seed = 0; seed < at_least_ones_.size() && steps_ < at_least_ones_.tuning().family_steps;
             ++seed) {
            if (used_[seed]) continue;
            assignment_ = {};
            join(seed);
            for (std::size_t at = 0; at < members_.size(); ++at) {  // NOLINT(modernize-loop-convert): it grows
                if (!seats_[members_[at]].in_hole) dig_hole(members_[at]);
            }
            if (assignment_.at_least_ones > 1)
                add_hall_lemmas(assignment_, at_least_ones_.tuning().matching_steps, lemmas);
            for (Literal const literal : std::exchange(members_, {})) seats_[literal] = {};
        }
    }

private:
    struct Seat {
        std::uint32_t at_least_one = 0;  // One more than its number in the family.
        bool in_hole = false;
    };

    void join(std::uint32_t at_least_one) {
        used_[at_least_one] = true;
        ++assignment_.at_least_ones;
        for (Literal const literal : at_least_ones_[at_least_one]) {
            seats_[literal].at_least_one = assignment_.at_least_ones;
            members_.push_back(literal);
        }
    }

    // Brings in an at-least-one clause that has the literal, if one has no literal of the family.
    bool adopt(Literal literal) {
        for (std::uint32_t const at_least_one : at_least_ones_.containing(literal)) {
            if (used_[at_least_one]) continue;
            steps_ += std::ssize(at_least_ones_[at_least_one]);
            if (std::ranges::any_of(at_least_ones_[at_least_one],
                                    [&](Literal other) { return seats_[other].at_least_one != 0; }))
                continue;
            join(at_least_one);
            return true;
        }
        return false;
    }

    // A greedy clique of rivals, one from each at-least-one clause at most.
    void dig_hole(Literal first) {
        std::vector<Literal> candidates{first};
        if (steps_ < at_least_ones_.tuning().family_steps)
            std::ranges::copy(at_least_ones_.rivals(first), std::back_inserter(candidates));
        while (!candidates.empty()) {
            Literal const next = candidates.front();
            if (seats_[next].in_hole || (seats_[next].at_least_one == 0 && !adopt(next))) {
                candidates.erase(candidates.begin());
                continue;
            }
            seats_[next].in_hole = true;
            assignment_.options.push_back({seats_[next].at_least_one - 1, assignment_.holes, next});
            ++mark_;
            for (Literal const rival : at_least_ones_.rivals(next)) marks_[rival] = mark_;
            steps_ += std::ssize(at_least_ones_.rivals(next));
            std::erase_if(candidates, [&](Literal other) {
                return marks_[other] != mark_ || seats_[other].at_least_one == seats_[next].at_least_one;
            });
        }
        ++assignment_.holes;
    }

    AtLeastOnes const& at_least_ones_;
    std::vector<bool> used_;
    Table<Literal, Seat> seats_;
    Table<Literal, std::uint32_t> marks_;
    std::uint32_t mark_ = 0;
    std::vector<Literal> members_;
    Assignment assignment_;
    std::int64_t steps_ = 0;
};

}  // namespace

void add_family_lemmas(AtLeastOnes const& at_least_ones, Rows<Literal>& lemmas) {
    Families(at_least_ones).add_lemmas(lemmas);
}

}  // namespace bvasp::core
