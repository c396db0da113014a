// Which at-least-one clauses compete with a given one. Two at-least-one clauses contest a value if their literals for
// it are rivals, and they compete if they contest every value that both have.
#pragma once

#include <algorithm>
#include <utility>

#include "lemmas/counting/at_least_ones.hpp"

namespace bvasp::core {

/// Counts the contests of one at-least-one clause at a time.
class Contests {
public:
    explicit Contests(AtLeastOnes const& at_least_ones) : tallies_(at_least_ones.size()) {}

    /// All calls for one value must come in a row. Repeated ones count once.
    void add(std::uint32_t other, std::size_t value) {
        Tally& tally = tallies_[other];
        if (tally.count == 0) opponents_.push_back(other);
        if (tally.count == 0 || tally.last_value != value) tally = {tally.count + 1, value};
    }
    [[nodiscard]] bool empty() const { return opponents_.empty(); }

    /// The at-least-one clauses that have contested as many values as `shared_values` gives for them, sorted. Counting
    /// starts anew.
    template <class SharedValues>
    std::vector<std::uint32_t> take_competitors(SharedValues shared_values) {
        std::vector<std::uint32_t> competitors;
        for (std::uint32_t const other : opponents_) {
            if (std::cmp_equal(std::exchange(tallies_[other], {}).count, shared_values(other)))
                competitors.push_back(other);
        }
        opponents_.clear();
        std::ranges::sort(competitors);
        return competitors;
    }

private:
    struct Tally {
        std::size_t count = 0;
        std::size_t last_value = 0;
    };

    std::vector<Tally> tallies_;
    std::vector<std::uint32_t> opponents_;
};

}  // namespace bvasp::core
