#include "support/case.hpp"

#include <sstream>

namespace bvasp::test {
namespace {

std::ostream& operator<<(std::ostream& out, std::vector<int> const& list) {
    out << list.size();
    for (int const number : list) out << ' ' << number;
    return out;
}

}  // namespace

std::string Case::aspif() const {
    std::ostringstream out;
    // A constraint that cannot apply mentions the atoms in order, which is how the reader numbers them.
    out << "asp 1 0 0\n1 0 0 0 " << atoms + 1;
    for (int atom = 1; atom <= atoms; ++atom) out << ' ' << atom;
    out << " -1\n";
    for (CaseRule const& rule : rules) {
        out << "1 " << (rule.choice ? "1 " : "0 ") << rule.head
            << (rule.bound ? " 1 " + std::to_string(*rule.bound) : " 0") << ' ' << rule.body.size();
        for (auto const [literal, weight] : rule.body)
            out << ' ' << literal << (rule.bound ? ' ' + std::to_string(weight) : "");
        out << '\n';
    }
    for (auto const& [priority, cost] : costs)
        out << "2 " << priority << " 1 " << cost.literal << ' ' << cost.weight << '\n';
    if (projection) out << "3 " << *projection << '\n';
    for (auto const& [text, condition] : outputs) out << "4 " << text.size() << ' ' << text << ' ' << condition << '\n';
    for (auto const [atom, value] : externals) out << "5 " << atom << ' ' << value << '\n';
    if (!assumptions.empty()) out << "6 " << assumptions << '\n';
    for (auto const [from, to, literal] : edges) out << "8 " << from << ' ' << to << " 1 " << literal << '\n';
    return out.str() + "0\n";
}

Program Case::program() const { return parse_ground(aspif()); }

Program parse_ground(std::string const& text) {
    std::istringstream stream(text);
    return Program::read(stream, "test");
}

std::string written(Program const& program, ExportOptions const& options) {
    std::ostringstream out;
    write(program, options, out);
    return out.str();
}

std::optional<std::uint64_t> size_of(Solver const& solver, std::string_view name) {
    for (Phase const& phase : solver.progress().phases) {
        for (auto const& size : phase.sizes) {
            if (size.first == name) return size.second;
        }
    }
    return std::nullopt;
}

}  // namespace bvasp::test
