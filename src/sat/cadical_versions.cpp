#include "sat/cadical_versions.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include <cadical.hpp>

#include "base/fail.hpp"

namespace bvasp::core::cadical {
namespace {

// Bounded variable addition. It came with 2.2, and is on by default from 3.0.
constexpr char const* variable_addition = "factor";

struct Renaming {
    std::string_view old_name;
    char const* new_name;
};

constexpr std::array renamed_in_2_2{
    Renaming{"conditionreleff", "conditioneffort"},
    Renaming{"coverreleff", "covereffort"},
    Renaming{"elimaxeff", "elimmaxeff"},
    Renaming{"elimineff", "elimmineff"},
    Renaming{"elimreleff", "elimeffort"},
    Renaming{"probereleff", "probeeffort"},
    Renaming{"restartmargin", "restartmarginfocused"},
    Renaming{"stabilizeint", "stabilizeinit"},
    Renaming{"subsumereleff", "subsumeeffort"},
    Renaming{"ternaryreleff", "ternaryeffort"},
    Renaming{"transredreleff", "transredeffort"},
    Renaming{"vivifyreleff", "vivifyeffort"},
    Renaming{"walkreleff", "walkeffort"},
};

// From 2.0 on, the callback also gets the number of the clause, in a type that differs between versions.
template <class Callback>
class Witnesses;
template <class... Number>
class Witnesses<bool (CaDiCaL::WitnessIterator::*)(std::vector<int> const&, std::vector<int> const&, Number...)> final
    : public CaDiCaL::WitnessIterator {
public:
    explicit Witnesses(std::function<void(int)> const& visit) : visit_(visit) {}

    bool witness(std::vector<int> const& clause, std::vector<int> const& lits, Number... /*number*/) override {
        if (clause.size() > 1) std::ranges::for_each(lits, std::cref(visit_));  // A unit only fixes its variable.
        return true;
    }

private:
    std::function<void(int)> const& visit_;
};

}  // namespace

void switch_off_newer_passes(CaDiCaL::Solver& solver) {
    solver.set(variable_addition, 0);
    solver.set("preprocesslight", 0);  // On a large formula it takes half as much memory again as all else.
}

void set_option(CaDiCaL::Solver& solver, std::string const& name, int value) {
    if (!solver.set(name.c_str(), value)) {
        auto const* const renaming = std::ranges::find(renamed_in_2_2, name, &Renaming::old_name);
        if (renaming == renamed_in_2_2.end() || !solver.set(renaming->new_name, value))
            refuse("CaDiCaL has no option {} in version {}", quoted_text(name), CaDiCaL::Solver::version());
    }
    if (name == variable_addition && value != 0)
        refuse("CaDiCaL's option {} must stay 0, since bvasp numbers all variables itself", quoted_text(name));
}

void declare_variables(CaDiCaL::Solver& solver, int last) {
    if (solver.vars() >= last) return;
#ifdef CADICAL_MAJOR  // From 2.2 on, as is the new name.
    solver.resize(last);
#else
    solver.reserve(last);
#endif
}

// There is no such query, but a removed variable is the witness of the clauses that went with it.
void for_each_eliminated(CaDiCaL::Solver const& solver, std::function<void(int)> const& visit) {
    Witnesses<decltype(&CaDiCaL::WitnessIterator::witness)> witnesses(visit);
    solver.traverse_witnesses_backward(witnesses);
}

// The sign that val() gives to a negative literal changed in 2.1.
bool holds(CaDiCaL::Solver& solver, int lit) { return (solver.val(std::abs(lit)) > 0) == (lit > 0); }

}  // namespace bvasp::core::cadical
