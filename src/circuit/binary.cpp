#include "circuit/binary.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace bvasp::core {
namespace {

constexpr std::size_t word_bits = 64;

Lit bit(Bits const& x, std::size_t position) { return position < x.size() ? x[position] : Lit::never(); }

struct Digits {
    Lit sum;
    Lit carry;
};

Digits full_adder(ClauseSink& sink, Lit a, Lit b, Lit c) {
    Digits const out{sink.fresh(), sink.fresh()};
    for (bool const flip : {false, true}) {
        Lit const x = a ^ flip;
        Lit const y = b ^ flip;
        Lit const z = c ^ flip;
        Lit const sum = out.sum ^ flip;
        Lit const carry = out.carry ^ flip;
        sink.add({!x, !y, !z, sum});
        for (auto const [one, two, three] : {std::array{x, y, z}, std::array{y, z, x}, std::array{z, x, y}}) {
            sink.add({!one, !two, carry});
            sink.add({!one, two, three, sum});
            sink.add({!sum, !carry, one});  // Redundant, for propagation.
        }
    }
    return out;
}

Lit disjunction(ClauseSink& sink, std::vector<Lit> lits) {
    if (lits.size() == 1) return lits[0];
    Lit const out = sink.fresh();
    for (Lit const lit : lits) sink.add({!lit, out});
    lits.push_back(!out);
    sink.add(lits);
    return out;
}

}  // namespace

Bits constant_bits(std::uint64_t value) {
    Bits bits;
    for (; value != 0; value /= 2) bits.push_back(Lit::never() ^ (value % 2 != 0));
    return bits;
}

Bits successor(ClauseSink& sink, Bits const& x) {
    Bits result;
    Lit carry = Lit::always();
    for (Lit const lit : x) {
        Digits const digits = result.empty() ? Digits{!lit, lit} : full_adder(sink, lit, carry, Lit::never());
        result.push_back(digits.sum);
        carry = digits.carry;
    }
    return result;
}

Bits add_up(ClauseSink& sink, Groups const& groups) {
    std::vector<std::vector<Lit>> columns(2 * word_bits);
    std::vector<Lit> setters;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        std::size_t const width = std::bit_width(static_cast<std::uint64_t>(groups[i].back().weight));
        for (std::size_t position = 0; position < width; ++position) {
            setters.clear();
            for (auto const [lit, weight] : groups[i]) {
                if (((static_cast<std::uint64_t>(weight) >> position) & 1U) != 0) setters.push_back(lit);
            }
            if (!setters.empty()) columns[position].push_back(disjunction(sink, setters));
        }
    }
    Bits total;
    for (std::size_t position = 0; position + 1 < columns.size(); ++position) {
        std::vector<Lit>& column = columns[position];
        for (std::size_t at = 0; at + 1 < column.size(); at += 3) {
            if (at + 2 == column.size()) column.push_back(Lit::never());
            Digits const digits = full_adder(sink, column[at], column[at + 1], column[at + 2]);
            column.push_back(digits.sum);
            columns[position + 1].push_back(digits.carry);
        }
        total.push_back(column.empty() ? Lit::never() : column.back());
    }
    while (!total.empty() && total.back() == Lit::never()) total.pop_back();
    return total;
}

// From the top bit down: while the condition stands, x's bit is at most y's, and if they tie it passes on.
void imply_less(ClauseSink& sink, Lit condition, Bits const& x, Bits const& y, bool or_equal) {
    for (std::size_t position = std::max<std::size_t>({x.size(), y.size(), 1}); position-- > 0;) {
        Lit const undecided = position == 0 ? Lit::never() ^ or_equal : sink.fresh();
        sink.add({!condition, !bit(x, position), bit(y, position)});
        sink.add({!condition, !bit(x, position), undecided});
        sink.add({!condition, bit(y, position), undecided});
        condition = undecided;
    }
}

void imply_equal(ClauseSink& sink, Lit condition, Bits const& x, Bits const& y) {
    for (std::size_t position = 0; position < std::max(x.size(), y.size()); ++position) {
        sink.add({!condition, !bit(x, position), bit(y, position)});
        sink.add({!condition, bit(x, position), !bit(y, position)});
    }
}

void imply_different(ClauseSink& sink, Lit condition, Bits const& x, Bits const& y) {
    std::vector<Lit> somewhere{!condition};
    for (std::size_t position = 0; position < std::max(x.size(), y.size()); ++position) {
        Lit const here = somewhere.emplace_back(sink.fresh());
        sink.add({!here, bit(x, position), bit(y, position)});
        sink.add({!here, !bit(x, position), !bit(y, position)});
    }
    sink.add(somewhere);
}

}  // namespace bvasp::core
