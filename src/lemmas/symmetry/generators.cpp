#include "lemmas/symmetry/generators.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace bvasp::core {
namespace {

std::int64_t distance_moved(Permutation const& permutation) {
    std::int64_t total = 0;
    for (auto const& [from, to] : permutation) total += std::abs(std::int64_t{from} - to);
    return total;
}

/// A permutation in which any point can be looked up.
class Images {
public:
    explicit Images(std::size_t points) : images_(points) { std::iota(images_.begin(), images_.end(), 0U); }

    void assign(Permutation const& permutation) {
        for (auto const& [from, to] : moved_) images_[from] = from;
        moved_ = permutation;
        for (auto const& [from, to] : moved_) images_[from] = to;
    }
    [[nodiscard]] Permutation conjugate(Permutation other) const {
        for (auto& [from, to] : other) std::tie(from, to) = std::pair(images_[from], images_[to]);
        return other;
    }
    [[nodiscard]] Permutation after(Images const& first) const {
        Permutation product;
        for (auto const& [from, to] : first.moved_) {
            if (images_[to] != from) product.emplace_back(from, images_[to]);
        }
        for (auto const& [from, to] : moved_) {
            if (first.images_[from] == from) product.emplace_back(from, to);
        }
        return product;
    }

private:
    std::vector<std::uint32_t> images_;
    Permutation moved_;
};

}  // namespace

void shorten_generators(std::vector<Permutation>& generators, std::size_t points, std::int64_t most_steps) {
    Images tool(points);
    Images subject(points);
    std::int64_t steps = 0;
    for (bool changed = true; std::exchange(changed, false);) {
        for (Permutation const& other : generators) {
            tool.assign(other);
            for (Permutation& own : generators) {
                if (steps > most_steps) break;
                steps += 1 + std::ssize(own) + std::ssize(other);
                if (&own == &other) continue;
                subject.assign(own);
                for (Permutation const& rival : {tool.conjugate(own), tool.after(subject)}) {
                    if (distance_moved(rival) >= distance_moved(own)) continue;
                    own = rival;
                    changed = true;
                }
            }
        }
    }
    std::erase(generators, Permutation());
    for (Permutation& own : generators) std::sort(own.begin(), own.end());
}

}  // namespace bvasp::core
