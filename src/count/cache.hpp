// The counts of components, within a bound on memory.
#pragma once

#include <absl/container/flat_hash_map.h>

#include "count/components.hpp"

namespace bvasp::count {

/// It has two generations. When the young one has taken half of the memory, the old one goes. An entry that is used
/// turns young again.
class Cache {
public:
    explicit Cache(std::size_t most_bytes) : most_bytes_(most_bytes) {}

    std::optional<Circuit::Set> find(Signature const& signature) {
        if (auto const young = young_.find(signature); young != young_.end()) return young->second;
        auto old = old_.extract(signature);
        if (!old) return std::nullopt;
        add(signature, old.mapped());
        return std::move(old.mapped());
    }

    void add(Signature const& signature, Circuit::Set const& set) {
        constexpr std::size_t slots_per_entry = 3;  // While the table grows.
        bytes_ += slots_per_entry * sizeof(Entries::value_type) + (set.empty() ? 0 : Circuit::bytes_of(*set.counts));
        young_.emplace(signature, set);
        if (2 * bytes_ < most_bytes_) return;
        old_ = std::exchange(young_, Entries());
        bytes_ = 0;
    }

private:
    struct Hash {
        std::size_t operator()(Signature const& signature) const { return signature[0]; }
    };
    using Entries = absl::flat_hash_map<Signature, Circuit::Set, Hash>;

    std::size_t most_bytes_;
    std::size_t bytes_ = 0;  // Of the young generation.
    Entries young_;
    Entries old_;
};

}  // namespace bvasp::count
