#include "formats/symbols.hpp"

#include <charconv>
#include <limits>

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

constexpr std::string_view magic = "bvasp-symbols";
constexpr std::int64_t format_version = 2;  // It adds integers. A file without them stays at 1.

// The inverse of quoted_text().
std::string read_quoted(Scanner& in) {
    std::string const line = in.rest_of_line();
    if (line.size() < 2 || line.front() != '"' || line.back() != '"') in.unexpected("a text in double quotes", line);
    std::string_view rest = std::string_view(line).substr(1, line.size() - 2);
    std::string text;
    while (!rest.empty()) {
        std::size_t length = 1;
        auto byte = static_cast<unsigned char>(rest[0]);
        if (rest.starts_with("\\\"") || rest.starts_with("\\\\")) {
            byte = static_cast<unsigned char>(rest[length++]);
        } else if (rest.starts_with("\\x") && rest.size() >= 4 &&
                   std::from_chars(rest.data() + 2, rest.data() + 4, byte, 16).ptr == rest.data() + 4) {
            length = 4;
        } else if (byte == '\\' || byte == '"') {
            in.unexpected(R"(one of the escapes \", \\ and \xHH)", rest.substr(0, 4));
        }
        text += static_cast<char>(byte);
        rest.remove_prefix(length);
    }
    return text;
}

Literal read_literal(Scanner& in, std::size_t atoms) {
    auto const most = static_cast<std::int64_t>(atoms);
    auto const number = in.number("a literal", -most, most);
    if (number == 0) in.unexpected("a literal", "0");
    return Literal::from_int(static_cast<std::int32_t>(number));
}

void read_show(Scanner& in, Symbols& symbols) {
    std::vector<Literal> condition;
    for (auto count = in.number("a number of literals", 0, limits::list_length); count > 0; --count) {
        condition.push_back(read_literal(in, symbols.atoms));
    }
    symbols.outputs.add(read_quoted(in), condition);
}

// A digit that is certain to be 0 has the literal 0.
void read_integer(Scanner& in, Symbols& symbols) {
    constexpr std::int64_t most_digits = 61;
    auto& variable = symbols.integers.system.variables.emplace_back();
    variable.lower = in.number("a lower bound", -limits::weight_sum, limits::weight_sum);
    variable.upper = in.number("an upper bound", variable.lower, limits::weight_sum);
    auto const most = static_cast<std::int64_t>(symbols.atoms);
    for (auto count = in.number("a number of digits", 1, most_digits); count > 0; --count)
        variable.bits.push_back(Literal::from_int(static_cast<std::int32_t>(in.number("a literal", -most, most))));
}

void read_costs(Scanner& in, Symbols& symbols) {
    auto const priority = in.number("a priority", std::numeric_limits<int>::min(), std::numeric_limits<int>::max());
    std::vector<Weighted<Literal>> costs;
    for (auto count = in.number("a number of literals", 0, limits::literals); count > 0; --count) {
        costs.push_back(
            {read_literal(in, symbols.atoms), in.number("a weight", -limits::weight_sum, limits::weight_sum)});
    }
    if (!symbols.objective.add(static_cast<int>(priority), costs)) in.fail("the costs add up to more than the limit");
}

}  // namespace

void write_symbols(Program const& program, Printer& out) {
    out << magic << ' ' << (program.integers.system.empty() ? 1 : format_version) << "\natoms "
        << program.rules.atom_count() - 1 << '\n';
    for (std::size_t i = 0; i < program.outputs.size(); ++i) {
        out << "show " << program.outputs.condition(i).size();
        for (Literal const literal : program.outputs.condition(i)) out << ' ' << literal.to_int();
        out << ' ' << quoted_text(program.outputs.text(i)) << '\n';
    }
    for (auto const& [priority, level] : program.objective.levels()) {
        out << "costs " << priority << ' ' << level.costs.size();
        for (auto const [literal, weight] : level.costs) out << ' ' << literal.to_int() << ' ' << weight;
        out << '\n';
    }
    for (auto const& [lower, upper, bits] : std::span(program.integers.system.variables).subspan(1)) {
        out << "integer " << lower << ' ' << upper << ' ' << bits.size();
        for (Literal const bit : bits) out << ' ' << bit.to_int();
        out << '\n';
    }
    for (auto const& [id, name] : program.integers.shown)
        out << "name " << index(id) << ' ' << quoted_text(name) << '\n';
    out << "end\n";
}

Symbols read_symbols(Scanner& in) {
    if (in.word() != magic) in.fail("this is not a symbol file; lp2bv --symbols=FILE writes one");
    auto const version = in.number("the version of the symbol file", 1, limits::atom_number);
    if (version > format_version) in.fail(fmt::format("a symbol file of version {} needs a newer lp2bv", version));
    Symbols symbols;
    in.expect("atoms");
    symbols.atoms = static_cast<std::size_t>(in.number("a number of atoms", 0, limits::atoms));
    for (std::string keyword = in.word(); keyword != "end"; keyword = in.word()) {
        if (keyword == "show") {
            read_show(in, symbols);
        } else if (keyword == "costs") {
            read_costs(in, symbols);
        } else if (keyword == "integer" && version > 1) {
            read_integer(in, symbols);
        } else if (keyword == "name" && version > 1) {
            auto const number = in.number("an integer's number", 1, std::ssize(symbols.integers.system.variables) - 1);
            symbols.integers.shown.emplace_back(IntegerId{static_cast<std::uint32_t>(number)}, read_quoted(in));
        } else {
            in.unexpected(R"("show", "costs" or "end")", keyword);
        }
    }
    if (in.next_visible() != Scanner::end_of_input) in.unexpected("the end of the file", in.word());
    return symbols;
}

}  // namespace bvasp::core
