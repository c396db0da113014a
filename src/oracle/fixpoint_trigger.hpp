// Decides when a search gets the fixpoint encodings, paths or stages, in which propagation finds unfounded sets.
//
// They make each conflict two to eight times more expensive, and most searches gain nothing from them. Those that do
// are told by their learnt clauses, which come to speak mostly of selected rules and arcs, and hardly of atoms.
#pragma once

#include "oracle/technique.hpp"

namespace bvasp::core {

class FixpointTrigger final : public Technique {
public:
    FixpointTrigger(Site const& site, LoopStrategy& loops) : site_(site), loops_(loops) {}

    [[nodiscard]] std::string_view name() const override { return "fixpoints"; }
    bool wants(std::size_t size) override;
    void learnt(std::span<Term const> clause) override;
    [[nodiscard]] bool interrupts() const override { return deadline_ && conflicts_over_arcs_ >= *deadline_; }
    void prepare() override;
    /// A solver that reaches verdicts is not stuck, so the count starts again.
    void note_verdict() override { conflicts_over_arcs_ = 0; }

private:
    Site site_;
    LoopStrategy& loops_;
    Valuation<Node> is_arc_;
    std::int64_t conflicts_over_arcs_ = 0;  // An estimate from a sample.
    std::optional<std::int64_t> deadline_;
};

}  // namespace bvasp::core
