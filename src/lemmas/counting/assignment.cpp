#include "lemmas/counting/assignment.hpp"

#include <array>
#include <limits>

#include "base/graph.hpp"

namespace bvasp::core {
namespace {

constexpr auto nobody = std::numeric_limits<std::uint32_t>::max();

class Matching {
public:
    explicit Matching(Assignment const& assignment)
        : options_(assignment.at_least_ones,
                   [&](auto put) {
                       for (auto const& option : assignment.options) put(Vertex{option.at_least_one}, option.hole);
                   }),
          hole_of_(assignment.at_least_ones, nobody),
          at_least_one_in_(assignment.holes, nobody),
          reached_from_(assignment.holes),
          reached_by_(assignment.holes, nobody) {}

    // A breadth-first search for an augmenting path.
    bool place(std::uint32_t at_least_one) {
        queue_.assign(1, at_least_one);
        for (std::size_t at = 0; at < queue_.size(); ++at) {
            for (std::uint32_t hole : options_[Vertex{queue_[at]}]) {
                ++steps_;
                if (std::exchange(reached_by_[hole], at_least_one) == at_least_one) continue;
                reached_from_[hole] = queue_[at];
                if (at_least_one_in_[hole] != nobody) {
                    queue_.push_back(at_least_one_in_[hole]);
                    continue;
                }
                while (hole != nobody) {
                    at_least_one_in_[hole] = reached_from_[hole];
                    hole = std::exchange(hole_of_[at_least_one_in_[hole]], hole);
                }
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] std::uint32_t hole_of(std::uint32_t at_least_one) const { return hole_of_[at_least_one]; }
    [[nodiscard]] bool is_empty(std::uint32_t hole) const { return at_least_one_in_[hole] == nobody; }
    [[nodiscard]] std::int64_t steps() const { return steps_; }

private:
    Lists<Vertex, std::uint32_t> options_;
    std::vector<std::uint32_t> hole_of_;
    std::vector<std::uint32_t> at_least_one_in_;
    std::vector<std::uint32_t> reached_from_;
    std::vector<std::uint32_t> reached_by_;
    std::vector<std::uint32_t> queue_;
    std::int64_t steps_ = 0;
};

}  // namespace

void add_hall_lemmas(Assignment const& assignment, std::int64_t most_steps, Rows<Literal>& lemmas) {
    Matching matching(assignment);
    for (std::uint32_t at_least_one = 0; at_least_one < assignment.at_least_ones; ++at_least_one) {
        if (!matching.place(at_least_one)) return lemmas.push_back({});
        if (matching.steps() > most_steps) return;
    }

    // An arc says that a hole's occupant can move to another hole. The cycles are the ways to another matching. With
    // a vertex for "outside", which empty holes lead to and which leads everywhere, chains are cycles too.
    Vertex const outside{assignment.holes};
    auto const loop_of = strong_components(Graph(assignment.holes + 1, [&](auto put) {
        for (auto const& option : assignment.options)
            put(Vertex{matching.hole_of(option.at_least_one)}, Vertex{option.hole});
        for (std::uint32_t hole = 0; hole < assignment.holes; ++hole) {
            put(outside, Vertex{hole});
            if (matching.is_empty(hole)) put(Vertex{hole}, outside);
        }
    }));
    std::vector<std::vector<Literal>> fillers(assignment.holes);
    for (auto const& [at_least_one, hole, literal] : assignment.options) {
        if (loop_of[Vertex{hole}] != loop_of[Vertex{matching.hole_of(at_least_one)}]) {
            lemmas.push_back(std::array{!literal});
        } else if (loop_of[Vertex{hole}] != loop_of[outside]) {
            fillers[hole].push_back(literal);
        }
    }
    for (std::vector<Literal> const& clause : fillers) {
        if (!clause.empty()) lemmas.push_back(clause);
    }
}

}  // namespace bvasp::core
