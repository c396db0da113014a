#include "translate/integers.hpp"

#include <absl/container/flat_hash_map.h>

namespace bvasp::core {
namespace {

using System = IntegerSystem<Term>;

// The load of a resource rises only where a task starts. So it is enough that, at the start of each task, the others
// that are running leave room for it. That takes two differences for each pair, however long the horizon is.
class ResourceEncoder {
public:
    /// The differences go into the system.
    ResourceEncoder(Theory& theory, System& system) : theory_(theory), system_(system) {}

    void encode(std::size_t first) {
        for (System::Resource const& resource : std::span(system_.resources).subspan(first)) {
            if (resource.is_implied) continue;
            for (System::Task const& task : resource.tasks) leave_room(resource, task);
        }
    }

private:
    void leave_room(System::Resource const& resource, System::Task const& task) {
        std::vector<Addend> others;
        for (System::Task const& other : resource.tasks) {
            if (&other == &task) continue;
            Term const runs =
                theory_.all({other.present, follows(task, other, 0), !follows(task, other, other.length)});
            others.push_back({runs, static_cast<std::uint32_t>(others.size()), other.use});
        }
        Term const is_full = theory_.at_least(theory_.sum(std::move(others)), resource.capacity - task.use + 1);
        theory_.require_any({!task.present, !is_full});
    }

    // Whether the one starts at least so long after the other.
    Term follows(System::Task const& one, System::Task const& other, Weight distance) {
        Weight const bound = distance + other.offset - one.offset;
        if (one.start == other.start) return Term::always() ^ (bound > 0);
        auto const [entry, is_new] = differences_.try_emplace({one.start, other.start, bound});
        if (is_new) {
            entry->second = theory_.fresh_symbol();
            system_.constraints.push_back({entry->second, true, {{one.start, 1}, {other.start, -1}}, bound, true});
        }
        return entry->second;
    }

    Theory& theory_;
    System& system_;
    absl::flat_hash_map<std::tuple<IntegerId, IntegerId, Weight>, Term> differences_;
};

}  // namespace

void translate_integers(Completion& completion, IntegerSystem<Literal> const& integers, bool as_sums,
                        IntegerExtent since) {
    Theory& theory = completion.theory();
    auto const holds = [&](Literal literal) { return completion.holds(literal); };
    if (!as_sums) return theory.edit_integers().take_from(integers, since, holds);
    System system = integers.mapped(holds);
    ResourceEncoder(theory, system).encode(since.resources);
    auto const require = [&](System::Constraint const& one) {
        auto const [digits, bound] = system.in_digits(one);
        std::vector<Addend> addends;
        for (auto const [term, weight] : digits)
            addends.push_back({term, static_cast<std::uint32_t>(addends.size()), weight});
        theory.require_any({!one.condition, theory.at_least(theory.sum(std::move(addends)), bound)});
    };
    for (IntegerId const id : system.ids(since))
        require({Term::always(), false, {{id, -1}}, -system.variables[id].upper});
    for (auto const& one : std::span(system.constraints).subspan(since.constraints)) {
        require(one);
        if (one.strict) require(one.converse());
    }
}

void encode_resources(Theory& theory, std::size_t first) {
    Theory::StandIns const stand_ins(theory);
    ResourceEncoder(theory, theory.edit_integers()).encode(first);
}

}  // namespace bvasp::core
