#include "explain/folding.hpp"

#include <charconv>
#include <map>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "explain/value_order.hpp"

namespace bvasp::core {
namespace {

std::optional<std::int64_t> as_integer(std::string_view text) {
    std::int64_t value = 0;
    auto const [end, fault] = std::from_chars(text.begin(), text.end(), value);
    return fault == std::errc() && end == text.end() ? std::optional(value) : std::nullopt;
}

// Integers first and by their values, as in the grounder.
bool precedes(std::string_view a, std::string_view b) {
    auto const number_a = as_integer(a);
    auto const number_b = as_integer(b);
    if (number_a && number_b) return *number_a < *number_b;
    return number_a || number_b ? number_a.has_value() : precedes_as_values(a, b);
}

using Values = std::vector<std::string_view>;  // Of one variable.
using Product = std::vector<Values>;           // For each variable.

// Merges the products that differ in one variable alone. They stay disjoint, and in the order of their first instances.
std::vector<Product> merged(std::vector<Product> products, std::size_t variable) {
    std::vector<Product> fewer;
    std::map<Product, std::size_t> by_the_rest;
    for (Product& product : products) {
        Values const own = std::exchange(product[variable], {});
        auto const [entry, is_new] = by_the_rest.try_emplace(product, fewer.size());
        if (is_new) fewer.push_back(std::move(product));
        Values& all = fewer[entry->second][variable];
        all.insert(all.end(), own.begin(), own.end());
    }
    for (Product& product : fewer) std::ranges::sort(product[variable], precedes);
    return fewer;
}

std::string as_pool(Values const& values) {
    constexpr std::size_t longest = 60;
    std::string text;
    for (std::size_t first = 0, last = 0; first < values.size(); first = ++last) {
        if (text.size() > longest) return fmt::format("{};... ({} values)", text, values.size());
        auto const start = as_integer(values[first]);
        while (start && last + 1 < values.size() &&
               as_integer(values[last + 1]) == *start + static_cast<std::int64_t>(last + 1 - first))
            ++last;
        if (last == first + 1) last = first;
        text.append(first > 0 ? ";" : "").append(values[first]);
        if (last > first) text.append("..").append(values[last]);
    }
    return text;
}

std::string as_line(Product const& product, std::vector<std::string> const& variables) {
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < variables.size(); ++i) parts.push_back(variables[i] + " = " + as_pool(product[i]));
    return fmt::to_string(fmt::join(parts, ", "));
}

}  // namespace

std::vector<std::string> fold(Instances const& instances, std::size_t most_lines) {
    std::size_t const width = instances.variables.size();
    if (width == 0) return {};
    if (instances.values.empty()) return {fmt::format("{} instances", instances.count)};
    std::vector<Product> singles;
    for (std::vector<std::string> const& values : instances.values) {
        Product& product = singles.emplace_back();
        for (std::string const& value : values) product.push_back({value});
    }
    std::vector<Product> backward = singles;
    std::vector<Product> forward = std::move(singles);
    for (std::size_t i = 0; i < width; ++i) {
        backward = merged(std::move(backward), width - 1 - i);
        forward = merged(std::move(forward), i);
    }
    std::vector<Product> const& best = forward.size() < backward.size() ? forward : backward;
    std::vector<std::string> lines;
    if (best.size() <= most_lines) {
        for (Product const& product : best) lines.push_back(as_line(product, instances.variables));
        return lines;
    }
    Product hull(width);
    for (std::size_t i = 0; i < width; ++i) {
        std::set<std::string_view> seen;
        for (std::vector<std::string> const& values : instances.values) seen.insert(values[i]);
        hull[i].assign(seen.begin(), seen.end());
        std::ranges::sort(hull[i], precedes);
    }
    return {fmt::format("{} instances among {}", instances.count, as_line(hull, instances.variables))};
}

}  // namespace bvasp::core
