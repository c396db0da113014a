// The listeners of an engine, which hear in terms what its solver says in literals.
#pragma once

#include <algorithm>

#include "circuit/observer.hpp"
#include "engine/engine.hpp"
#include "sat/blaster.hpp"

namespace bvasp::core {

class Listeners final : public Observer {
public:
    explicit Listeners(Blaster const& blaster) : blaster_(blaster) {}

    void add(Listener& listener) { all_.push_back(&listener); }

    bool wants(std::size_t size, std::uint32_t glue) override {
        waiting_.clear();
        for (Listener* const listener : all_) {
            if (listener->wants(size, glue)) waiting_.push_back(listener);
        }
        return !waiting_.empty();
    }
    void learnt(std::span<Lit const> clause) override {
        terms_.clear();
        for (Lit const lit : clause) terms_.push_back(blaster_.meaning(lit));
        for (Listener* const listener : waiting_) listener->learnt(terms_);
    }
    [[nodiscard]] bool interrupts() const override { return std::ranges::any_of(all_, &Listener::interrupts); }

private:
    Blaster const& blaster_;
    std::vector<Listener*> all_;
    std::vector<Listener*> waiting_;
    std::vector<Term> terms_;
};

}  // namespace bvasp::core
