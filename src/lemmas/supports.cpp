#include "lemmas/supports.hpp"

namespace bvasp::core {
namespace {

// With some given literal, these two never hold together.
struct Clash {
    Literal option;
    Literal other;
};

// A clash, by the at-least-one clauses of its literals and their places in them.
struct Cell {
    std::uint32_t options;
    std::uint32_t others;
    std::uint32_t option;
    std::uint32_t other;
    bool derived;  // The option makes the other true. Otherwise it makes it false.
    auto operator<=>(Cell const&) const = default;
};

std::optional<std::array<Literal, 3>> as_nogood_of_three(Rule const& rule) {
    if (rule.choice || rule.weighted || rule.head.size() + rule.body.size() != 3) return std::nullopt;
    std::array<Literal, 3> nogood;
    std::ranges::transform(rule.head, std::ranges::copy(rule.body, nogood.begin()).out,
                           [](Atom head) { return !Literal(head); });
    return nogood;
}

class Supports {
public:
    Supports(RuleSet const& rules, AtLeastOnes const& at_least_ones)
        : at_least_ones_(at_least_ones),
          places_(at_least_ones_.literal_count(),
                  [&](auto put) {
                      for (std::uint32_t at_least_one = 0; at_least_one < at_least_ones_.size(); ++at_least_one) {
                          if (std::ssize(at_least_ones_[at_least_one]) < at_least_ones_.tuning().supported_size)
                              continue;
                          for (std::uint32_t at = 0; at < at_least_ones_[at_least_one].size(); ++at)
                              put(at_least_ones_[at_least_one][at], {at_least_one, at});
                      }
                  }),
          clashes_(at_least_ones_.literal_count(), [&](auto put) { list_clashes(rules, put); }),
          exclusive_(at_least_ones_.size()),
          is_rival_(at_least_ones_.literal_count()),
          room_(static_cast<std::size_t>(at_least_ones_.tuning().support_literals) + 3 * rules.literal_count()) {}

    Rows<Literal> find() && {
        for (std::uint32_t code = 0; code < at_least_ones_.literal_count() && !spent(); ++code) {
            given_ = Literal::from_code(code);
            if (clashes_[given_].empty()) continue;
            for (Literal const rival : at_least_ones_.rivals(given_)) is_rival_[rival] = true;
            narrow_by_clashes();
            for (Literal const rival : at_least_ones_.rivals(given_)) is_rival_[rival] = false;
        }
        return std::move(lemmas_);
    }

private:
    struct Place {
        std::uint32_t at_least_one;
        std::uint32_t at;
    };

    [[nodiscard]] bool spent() const { return steps_ > at_least_ones_.tuning().support_steps || written_ > room_; }

    template <class Put>
    void list_clashes(RuleSet const& rules, Put put) const {
        for (RuleId const id : rules.ids()) {
            auto nogood = as_nogood_of_three(rules[id]);
            if (!nogood) continue;
            for (int turn = 0; turn < 3; ++turn) {
                std::rotate(nogood->begin(), nogood->begin() + 1, nogood->end());
                auto const [first, second, other] = *nogood;
                if (places_[first].empty() || places_[second].empty()) continue;
                if (places_[other].empty() && places_[!other].empty()) continue;
                put(first, {second, other});
                put(second, {first, other});
            }
        }
    }

    bool is_exclusive(std::uint32_t at_least_one) {
        std::optional<bool>& known = exclusive_[at_least_one];
        if (known) return *known;
        auto const members = at_least_ones_[at_least_one];
        known = std::ranges::all_of(members, [&](Literal member) {
            steps_ += std::ssize(at_least_ones_.rivals(member));
            auto const inside = std::ranges::count_if(at_least_ones_.rivals(member), [&](Literal rival) {
                return rival != member && at_least_ones_.has(at_least_one, rival);
            });
            return inside + 1 == std::ssize(members);
        });
        return *known;
    }

    void narrow_by_clashes() {
        cells_.clear();
        for (Clash const clash : clashes_[given_]) {
            for (Place const option : places_[clash.option]) {
                for (bool const derived : {false, true}) {
                    for (Place const other : places_[clash.other ^ derived])
                        cells_.push_back({option.at_least_one, other.at_least_one, option.at, other.at, derived});
                }
            }
        }
        steps_ += 8 * std::ssize(cells_);
        std::ranges::sort(cells_);
        for (auto from = cells_.begin(); from != cells_.end() && !spent();) {
            auto const to = std::find_if(from, cells_.end(), [&](Cell const& cell) {
                return cell.options != from->options || cell.others != from->others;
            });
            narrow({from, to});
            from = to;
        }
    }

    // The cells are those of two at-least-one clauses. For each literal of the second, a lemma has what is left of the
    // first.
    void narrow(std::span<Cell const> cells) {
        auto const options = at_least_ones_[cells[0].options];
        auto const others = at_least_ones_[cells[0].others];
        if (2 * cells.size() < options.size() || cells[0].options == cells[0].others ||
            at_least_ones_.has(cells[0].options, given_) || at_least_ones_.has(cells[0].others, given_))
            return;
        bool const exclusive = is_exclusive(cells[0].others);
        bool derives = false;
        ruled_out_.assign(options.size() * others.size(), 0);
        steps_ += std::ssize(ruled_out_);
        for (Cell const& cell : cells) {
            derives = derives || cell.derived;
            if (!cell.derived) ruled_out_[cell.other * options.size() + cell.option] = 1;
            for (std::size_t other = 0; cell.derived && exclusive && other < others.size(); ++other)
                ruled_out_[other * options.size() + cell.option] |= other != cell.other ? 1 : 0;
        }
        for (std::size_t other = 0; other < others.size(); ++other) {
            if (is_rival_[others[other]] || (!derives && others[other] < given_)) continue;
            clause_ = {!given_, !others[other]};
            for (std::size_t option = 0; option < options.size(); ++option) {
                if (ruled_out_[other * options.size() + option] == 0 && !is_rival_[options[option]])
                    clause_.push_back(options[option]);
            }
            if (at_least_ones_.tuning().support_narrowing * (std::ssize(clause_) - 2) > std::ssize(options)) continue;
            lemmas_.push_back(clause_);
            written_ += clause_.size();
        }
    }

    AtLeastOnes const& at_least_ones_;
    Lists<Literal, Place> places_;
    Lists<Literal, Clash> clashes_;
    std::vector<std::optional<bool>> exclusive_;
    Table<Literal, bool> is_rival_;
    Literal given_;
    std::vector<Cell> cells_;
    std::vector<std::uint8_t> ruled_out_;
    std::vector<Literal> clause_;
    Rows<Literal> lemmas_;
    std::size_t room_;
    std::size_t written_ = 0;
    std::int64_t steps_ = 0;
};

}  // namespace

Rows<Literal> support_lemmas(RuleSet const& rules, AtLeastOnes const& at_least_ones) {
    return Supports(rules, at_least_ones).find();
}

}  // namespace bvasp::core
