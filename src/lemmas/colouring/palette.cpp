#include "lemmas/colouring/palette.hpp"

#include <array>
#include <bit>

#include "lemmas/counting/contests.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t fewest_colours = 3;
constexpr auto nobody = ~std::uint32_t{0};

// Any way of giving the literals values would be sound, as long as those of one demand differ.
class Painter {
public:
    explicit Painter(Demands const& demands)
        : demands_(demands),
          owners_(demands.literal_count(), nobody),
          bits_(demands.literal_count()),
          lists_(demands.size()) {}

    std::optional<Palette> paint() && {
        std::vector<std::uint32_t> largest;
        for (std::uint32_t const seed : choose_disjoint_demands()) {
            if (lists_[seed] != 0 || demands_[seed].size() < fewest_colours) continue;
            std::vector<std::uint32_t> members = spread_from(seed);
            if (members.size() > std::max(largest.size(), demands_[seed].size())) largest.swap(members);
        }
        return largest.empty() ? std::nullopt : std::optional(as_palette(largest));
    }

private:
    // The longest first.
    std::vector<std::uint32_t> choose_disjoint_demands() {
        std::vector<std::uint32_t> chosen;
        for (std::uint32_t demand = 0; demand < demands_.size(); ++demand) {
            auto const is_owned = [&](Literal literal) { return owners_[literal] != nobody; };
            if (demands_[demand].size() > Palette::most_colours || std::ranges::any_of(demands_[demand], is_owned))
                continue;
            for (Literal const literal : demands_[demand]) owners_[literal] = demand;
            chosen.push_back(demand);
        }
        std::ranges::stable_sort(chosen, std::greater(), [&](std::uint32_t demand) { return demands_[demand].size(); });
        return chosen;
    }

    template <class Visit>
    void for_rivals(std::uint32_t demand, Visit visit) const {
        for (Literal const literal : demands_[demand]) {
            for (Literal const rival : demands_.rivals(literal)) {
                if (owners_[rival] != nobody && owners_[rival] != demand) visit(literal, rival);
            }
        }
    }

    std::vector<std::uint32_t> spread_from(std::uint32_t seed) {
        for (Literal const literal : demands_[seed]) lists_[seed] |= bits_[literal] = lists_[seed] + 1;
        std::vector<std::uint32_t> members{seed};
        std::vector<Literal> touched;
        for (std::size_t at = 0; at < members.size(); ++at) {  // NOLINT(modernize-loop-convert): it grows
            for_rivals(members[at], [&](Literal literal, Literal rival) {
                if (lists_[owners_[rival]] == 0) bits_[touched.emplace_back(rival)] |= bits_[literal];
            });
            for (Literal const rival : touched) {
                if (lists_[owners_[rival]] == 0 && settle(owners_[rival])) members.push_back(owners_[rival]);
            }
            for (Literal const rival : std::exchange(touched, {})) {
                if (lists_[owners_[rival]] == 0) bits_[rival] = 0;
            }
        }
        return members;
    }

    // Returns whether each literal has been given a value of its own.
    bool settle(std::uint32_t demand) {
        std::uint32_t list = 0;
        for (Literal const literal : demands_[demand]) {
            if (!std::has_single_bit(bits_[literal]) || (list & bits_[literal]) != 0) return false;
            list |= bits_[literal];
        }
        lists_[demand] = list;
        return true;
    }

    // The demands that can share no value with this one.
    std::vector<std::uint32_t> competitors(std::uint32_t demand, Contests& contests) const {
        for_rivals(demand, [&](Literal literal, Literal rival) {
            if (bits_[literal] == bits_[rival]) contests.add(owners_[rival], bits_[rival]);
        });
        return contests.take_competitors(
            [&](std::uint32_t other) { return std::popcount(lists_[demand] & lists_[other]); });
    }

    [[nodiscard]] Palette as_palette(std::span<std::uint32_t const> members) const {
        Palette palette{static_cast<std::uint32_t>(demands_[members[0]].size()), {}, {}};
        std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
        std::uint32_t count = 0;
        for (; count < palette.colours; ++count) {
            for (std::uint32_t other = 0; other < count; ++other) edges.emplace_back(other, count);
        }
        std::vector<std::uint32_t> vertices(demands_.size(), nobody);
        for (std::uint32_t const demand : members) vertices[demand] = count++;
        Contests contests(demands_);
        for (std::uint32_t const demand : members) {
            std::vector<Literal> options(palette.colours);
            for (Literal const literal : demands_[demand])
                options[static_cast<std::size_t>(std::countr_zero(bits_[literal]))] = literal;
            palette.options.push_back(options);
            for (std::uint32_t value = 0; value < palette.colours; ++value) {
                if (options[value] == Literal::never()) edges.emplace_back(value, vertices[demand]);
            }
            for (std::uint32_t const other : competitors(demand, contests)) {
                if (vertices[other] != nobody) edges.emplace_back(std::minmax(vertices[demand], vertices[other]));
            }
        }
        std::ranges::sort(edges);
        edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
        palette.graph.append(count, [&](auto put) {
            for (auto const& [one, other] : edges) {
                put(Vertex{one}, Vertex{other});
                put(Vertex{other}, Vertex{one});
            }
        });
        return palette;
    }

    Demands const& demands_;
    Table<Literal, std::uint32_t> owners_;
    Table<Literal, std::uint32_t> bits_;  // Its value, as a set of one.
    std::vector<std::uint32_t> lists_;    // The values of each demand that has been painted.
};

}  // namespace

std::vector<Literal> Palette::choices(Table<Vertex, std::uint8_t> const& colouring) const {
    std::array<std::uint32_t, most_colours> values{};
    for (std::uint32_t value = 0; value < colours; ++value) values.at(colouring[Vertex{value}]) = value;
    std::vector<Literal> chosen;
    chosen.reserve(options.size());
    for (std::uint32_t demand = 0; demand < options.size(); ++demand)
        chosen.push_back(options[demand][values.at(colouring[Vertex{colours + demand}])]);
    return chosen;
}

std::optional<Palette> find_palette(Demands const& demands) { return Painter(demands).paint(); }

}  // namespace bvasp::core
