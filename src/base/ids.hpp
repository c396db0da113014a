// Typed indices. Atoms, theory nodes and SAT variables are distinct enums, so that none passes for another.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

#include "bvasp/options.hpp"

namespace bvasp::core {

template <class Id>
requires std::is_enum_v<Id>
constexpr std::uint32_t index(Id id) { return static_cast<std::uint32_t>(id); }

/// An id or its negation. Id 0 is always false, which gives both constants.
template <class Id>
class Signed {
public:
    constexpr Signed() = default;
    constexpr explicit Signed(Id id, bool negated = false) : code_(index(id) * 2 + (negated ? 1 : 0)) {}

    static constexpr Signed never() { return {}; }
    static constexpr Signed always() { return !never(); }
    static constexpr Signed from_code(std::uint32_t code) { return Signed(Id{code / 2}, code % 2 != 0); }
    /// From the notation of aspif and DIMACS, where a minus sign negates.
    static constexpr Signed from_int(std::int32_t number) {
        return Signed(Id{static_cast<std::uint32_t>(number < 0 ? -number : number)}, number < 0);
    }

    [[nodiscard]] constexpr Id id() const { return Id{code_ / 2}; }
    [[nodiscard]] constexpr bool negated() const { return code_ % 2 != 0; }
    [[nodiscard]] constexpr bool constant() const { return code_ < 2; }
    [[nodiscard]] constexpr std::uint32_t code() const { return code_; }
    [[nodiscard]] constexpr std::int32_t to_int() const {
        auto const number = static_cast<std::int32_t>(code_ / 2);
        return negated() ? -number : number;
    }

    constexpr Signed operator!() const { return *this ^ true; }
    constexpr Signed operator^(bool flip) const {
        Signed flipped = *this;
        flipped.code_ ^= flip ? 1 : 0;
        return flipped;
    }
    constexpr auto operator<=>(Signed const&) const = default;

    template <class State>
    friend State AbslHashValue(State state, Signed value) {  // NOLINT(readability-identifier-naming)
        return State::combine(std::move(state), value.code_);
    }

private:
    std::uint32_t code_ = 0;
};

template <class Id>
constexpr std::uint32_t index(Signed<Id> value) {
    return value.code();
}

template <class Item>
struct Weighted {
    Item item;
    Weight weight;
    bool operator==(Weighted const&) const = default;
};

/// The ids from `first` up to but not including `last`.
template <class Id>
class IdRange {
public:
    struct Iterator {
        std::uint32_t at;
        Id operator*() const { return Id{at}; }
        void operator++() { ++at; }
        bool operator==(Iterator const&) const = default;
    };

    IdRange(std::size_t first, std::size_t last)
        : first_(static_cast<std::uint32_t>(first)), last_(static_cast<std::uint32_t>(last)) {}
    [[nodiscard]] Iterator begin() const { return {first_}; }
    [[nodiscard]] Iterator end() const { return {last_}; }

private:
    std::uint32_t first_;
    std::uint32_t last_;
};

/// A vector that only an Id can index.
template <class Id, class Value>
class Table : public std::vector<Value> {
    using Base = std::vector<Value>;

public:
    using Base::Base;
    decltype(auto) operator[](Id id) { return Base::operator[](index(id)); }
    decltype(auto) operator[](Id id) const { return Base::operator[](index(id)); }

    Id append(Value value) {
        Base::push_back(std::move(value));
        return Id{static_cast<std::uint32_t>(Base::size() - 1)};
    }
};

/// A truth value for each id.
template <class Id>
class Valuation {
public:
    Valuation() = default;
    explicit Valuation(std::size_t size) : values_(size) {}

    bool operator[](Id id) const { return values_[index(id)] != 0; }
    bool operator[](Signed<Id> value) const { return (*this)[value.id()] != value.negated(); }
    void set(Id id, bool value = true) { values_[index(id)] = value ? 1 : 0; }
    void reset(std::size_t size) { values_.assign(size, 0); }
    void grow(std::size_t size) { values_.resize(size); }
    [[nodiscard]] std::size_t size() const { return values_.size(); }
    [[nodiscard]] std::uint8_t const* data() const { return values_.data(); }
    bool operator==(Valuation const&) const = default;

private:
    std::vector<std::uint8_t> values_;
};

}  // namespace bvasp::core
