// The atoms of each key are sorted by the first left side. Where that sorts the second too, each comparison cuts off
// one end of the list. What is left is the disjunction of two chains that grow apart from its roundest position, as in
// a disjoint sparse table. Chains are made when a lookup first needs them.
#include "joins/windows.hpp"

namespace bvasp::joins {
namespace {

using Sides = std::array<Value, 2>;

class Strip {
public:
    void add(Sides values, Literal literal) { cells_.push_back({values, literal}); }

    void sort(Evaluator const& evaluate) {
        std::ranges::sort(cells_, [&](Cell const& a, Cell const& b) {
            std::size_t const side = a.values[0] != b.values[0] ? 0 : 1;
            return evaluate.compare(a.values.at(side), b.values.at(side)) < 0;
        });
        is_sorted_by_both_ = std::ranges::is_sorted(
            cells_, [&](Cell const& a, Cell const& b) { return evaluate.compare(a.values[1], b.values[1]) < 0; });
    }

    Literal any_where(std::array<Order, 2> allowed, Sides bounds, Workbench const& bench) {
        auto const passes = [&](Cell const& cell, std::size_t side) {
            int const order = bench.evaluate.compare(cell.values.at(side), bounds.at(side));
            return (allowed.at(side) & (order < 0 ? less : order > 0 ? greater : equal)) != 0;
        };
        auto first = cells_.begin();
        auto last = cells_.end();
        for (std::size_t side = 0; side < (is_sorted_by_both_ ? 2 : 1); ++side) {
            bool const keeps_the_start = (allowed.at(side) & less) != 0;
            (keeps_the_start ? last : first) = std::partition_point(
                first, last, [&](Cell const& cell) { return passes(cell, side) == keeps_the_start; });
        }
        if (first == last) return Literal::never();
        if (is_sorted_by_both_)
            return any_between(static_cast<std::size_t>(first - cells_.begin()),
                               static_cast<std::size_t>(last - cells_.begin()) - 1, bench.helpers);
        std::vector<Literal> literals;
        for (; first != last; ++first) {
            if (passes(*first, 1)) literals.push_back(first->literal);
        }
        return bench.helpers.any(std::move(literals));
    }

private:
    struct Cell {
        Sides values;
        Literal literal;
    };

    // Both ends are included.
    Literal any_between(std::size_t first, std::size_t last, Helpers& helpers) {
        if (first == last) return cells_[first].literal;
        auto const level = static_cast<std::size_t>(std::bit_width(first ^ last) - 1);
        std::size_t const middle = last >> level << level;
        if (chains_.size() <= level) chains_.resize(level + 1);
        chains_[level].resize(cells_.size(), Literal::never());
        Literal const below = chain(chains_[level], middle - 1, first, helpers);
        return helpers.any({below, chain(chains_[level], middle, last, helpers)});
    }

    // Whether any cell from `start` to `end` holds, in either direction.
    Literal chain(std::vector<Literal>& links, std::size_t start, std::size_t end, Helpers& helpers) {
        links[start] = cells_[start].literal;
        std::size_t at = end;
        while (links[at] == Literal::never()) at = start < end ? at - 1 : at + 1;
        while (at != end) {
            Literal const before = links[at];
            at = start < end ? at + 1 : at - 1;
            links[at] = helpers.any({before, cells_[at].literal});
        }
        return links[end];
    }

    std::vector<Cell> cells_;
    bool is_sorted_by_both_ = false;
    std::vector<std::vector<Literal>> chains_;  // By the level of their start. A link that is not yet made is false.
};

}  // namespace

void add_windows(Bucket const& bucket, Comparison const& first, Comparison const& second, Factors& factors,
                 Workbench const& bench) {
    KeyedValues const found = values_by_key(bucket, {&first.left, &second.left}, bench);
    auto const strips = std::make_shared<core::Table<Row, Strip>>(found.keys->tuples.size());
    for (Row const row : found.rows.rows())
        (*strips)[found.key_of(row)].add({found.rows[row][1], found.rows[row][2]}, found.literals[row]);
    for (Strip& strip : *strips) strip.sort(bench.evaluate);
    factors.push_back(factor_of(found.keys));
    factors.push_back(
        {.variables = bucket.shared | first.right.variables() | second.right.variables(),
         .lookup = [keys = found.keys, strips, first, second, bench](Binding const& binding) {
             auto const key = keys->tuples.find(keys->columns.read(binding));
             if (!key) return Literal::never();
             Sides const bounds{bench.evaluate(first.right, binding), bench.evaluate(second.right, binding)};
             return (*strips)[*key].any_where({first.allowed, second.allowed}, bounds, bench);
         }});
}

}  // namespace bvasp::joins
