#include "integers/domain_warnings.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "integers/place_of.hpp"
#include "integers/terms.hpp"

namespace bvasp::core {

std::vector<std::string> warnings_of_domains(std::span<IntegerStatement const> statements, TheoryAtoms const& atoms,
                                             IntegerOptions const& options) {
    constexpr std::size_t most_named = 10;
    auto const has_value = [&](auto range) { return range.first <= options.most && range.second >= options.least; };
    std::string const outside =
        fmt::format("lies outside {}..{}; --min-int and --max-int set that range", options.least, options.most);
    absl::flat_hash_map<Atom, std::string> faults;
    for (IntegerStatement const& one : statements) {
        if (one.kind != IntegerStatement::Kind::domain || std::ranges::any_of(one.ranges, has_value)) continue;
        faults[one.atom] = one.ranges.empty() ? "is empty; clingcon ignores an empty domain" : outside;
    }
    TermReader const reader(atoms);
    std::vector<std::string> warnings;
    std::size_t count = 0;
    for (TheoryAtoms::Entry const& entry : atoms.atoms) {
        auto const fault = faults.find(entry.atom);
        if (fault == faults.end() || !entry.guard || ++count > most_named) continue;
        warnings.push_back(fmt::format("{}warning: a &dom atom can never hold, since its domain for {} {}\n",
                                       place_of(entry, atoms), reader.describe(entry.guard->second), fault->second));
    }
    if (count > most_named)
        warnings.push_back(fmt::format("warning: {} more domains have no value\n", count - most_named));
    return warnings;
}

}  // namespace bvasp::core
