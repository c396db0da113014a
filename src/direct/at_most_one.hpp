// At most one of some literals is true. It needs no state, and each reason is a binary clause.
#pragma once

#include "direct/propagator.hpp"

namespace bvasp::core {

class AtMostOne final : public Propagator {
public:
    using Propagator::Propagator;

    /// The literals must be open. One that is listed twice is false.
    void add(std::span<Lit const> lits);

    bool propagate() override;
    void undo() override { read_ = std::min(read_, trail_.size()); }
    void explain(std::uint32_t data, std::vector<Lit>& rest) const override;
    [[nodiscard]] bool entails(std::uint32_t data, Lit implied, std::span<Lit const> rest) const override;

private:
    struct Member {
        std::uint32_t group;
        std::uint32_t place;
    };

    Rows<Lit> groups_;
    Occurrences<Member> members_;
};

}  // namespace bvasp::core
