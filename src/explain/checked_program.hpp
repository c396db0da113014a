// The ground program of annotated text: the instances of its checks, and programs with only some of them.
#pragma once

#include "explain/annotation.hpp"
#include "program/program.hpp"

namespace bvasp::core {

/// In the order of their checks, and within a check by the values of its variables.
enum class InstanceId : std::uint32_t {};

class CheckedProgram {
public:
    /// The annotation must outlive this.
    CheckedProgram(Program program, Annotation const& annotation);

    [[nodiscard]] bool has_integers() const { return rest_.integers.exist(); }
    [[nodiscard]] std::size_t instance_count() const { return instances_.size(); }
    [[nodiscard]] std::size_t check_of(InstanceId instance) const { return probe_of(instance).number; }
    [[nodiscard]] bool is_broken(InstanceId instance, Interpretation const& model) const;
    /// Literals that hold wherever the instance is broken. There may be none.
    [[nodiscard]] std::span<Literal const> signs_of_breaking(InstanceId instance) const;
    /// The instances must be in order. Very many are only counted, unless it `lists_all`.
    [[nodiscard]] std::vector<Instances> describe(std::span<InstanceId const> instances, bool lists_all) const;

    /// The user's program, with its outputs and costs.
    [[nodiscard]] Program whole(bool with_wanted_atom) const;
    /// The start of a program for a search: it has the atoms, but no rules, outputs and costs.
    [[nodiscard]] Program without_rules() const;
    /// Adds the rules, in which each instance counts where its guard holds.
    void add_rules(RuleSet& rules, Table<InstanceId, Literal> const& guards, bool with_wanted_atom = true) const;

    [[nodiscard]] std::vector<std::string> shown(Interpretation const& model) const;
    [[nodiscard]] std::vector<CostShare> shares(Interpretation const& model) const;
    /// The predicates that have an atom on an odd loop of the ground program.
    [[nodiscard]] std::set<syntax::Predicate> on_odd_loops() const;

private:
    static constexpr InstanceId in_no_check{~0U};
    static constexpr InstanceId replaced{~1U};  // The grounder's own constraint for classical negation.

    [[nodiscard]] Probe probe_at(std::size_t output) const;
    [[nodiscard]] Probe probe_of(InstanceId instance) const { return probe_at(instances_[instance]); }
    void sort_probes();
    void find_constraints();
    void replace_classical_constraints();

    Annotation const& annotation_;
    Program rest_;  // All but the rules.
    RuleSet rules_;
    Outputs probes_;
    Table<InstanceId, std::uint32_t> instances_;  // These three hold places among the probes.
    std::vector<std::uint32_t> costs_;
    std::vector<std::uint32_t> looping_;
    std::map<std::size_t, std::vector<std::string>> variables_;  // Of the checks that are large joins.
    Literal wanted_ = Literal::always();
    Table<RuleId, InstanceId> owners_;
    Lists<InstanceId, RuleId> constraints_;  // An instance is broken if the body of one of these holds.
};

}  // namespace bvasp::core
