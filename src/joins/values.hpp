// Ground terms as numbers, with the grounder's order.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include <absl/container/flat_hash_map.h>

namespace bvasp::joins {

/// An integer is itself. Any other term is a number beyond 32 bits, and equal terms are equal numbers.
using Value = std::int64_t;

constexpr Value first_symbol = Value{1} << 32U;
constexpr bool is_integer(Value value) { return value < first_symbol; }

/// Thrown where the meaning of a term is undefined, or may depend on the grounder: a division by zero, say, or
/// arithmetic on a name. The grounder must then instantiate the statement.
struct LeftToGrounder {};

class Values {
public:
    struct Symbol {
        enum class Kind : std::uint8_t { infimum, constant, string, function, supremum } kind;  // In their order.
        bool negative;
        std::uint32_t name;
        std::vector<Value> arguments;
    };

    /// The number of a name. A tuple has the empty name.
    std::uint32_t name(std::string_view text);
    Value function(std::uint32_t name, std::span<Value const> arguments, bool negative = false);
    /// Appends the terms of a list with commas, as the grounder prints it.
    void read_list(std::string_view text, std::vector<Value>& values);

    /// The inverse.
    [[nodiscard]] std::string list_text(std::span<Value const> values) const;

    Symbol const& operator[](Value symbol) const { return symbols_[static_cast<std::size_t>(symbol - first_symbol)]; }
    /// Negative, zero or positive.
    [[nodiscard]] int compare(Value a, Value b) const {  // NOLINT(misc-no-recursion): terms are shallow
        return a == b ? 0 : is_integer(a) && is_integer(b) ? (a < b ? -1 : 1) : compare_symbols(a, b);
    }

private:
    Value intern(Symbol::Kind kind, std::uint32_t name, std::span<Value const> arguments, bool negative);
    Value read(std::string_view& text, int depth);
    [[nodiscard]] int compare_symbols(Value a, Value b) const;

    std::vector<std::string> names_;
    absl::flat_hash_map<std::string, std::uint32_t> numbers_of_names_;
    std::vector<Symbol> symbols_;
    absl::flat_hash_map<std::vector<Value>, Value> known_;
    std::vector<Value> key_;
};

}  // namespace bvasp::joins
