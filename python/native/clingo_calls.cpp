#include "native/clingo_calls.hpp"

#include <cstdint>

#include "base/fail.hpp"

namespace bvasp::python {
namespace {

template <class Value, class Call, class... Arguments>
Value result_of(Call call, Arguments... arguments) {
    Value value{};
    check(call(arguments..., &value));
    return value;
}

clingo_symbolic_atoms_t const* atoms_of(clingo_control_t* control) {
    return result_of<clingo_symbolic_atoms_t const*>(clingo_control_symbolic_atoms, control);
}

// Without a signature, all.
std::vector<SymbolicAtom> atoms_with(clingo_control_t* control, clingo_signature_t const* signature) {
    using Place = clingo_symbolic_atom_iterator_t;
    auto const* const atoms = atoms_of(control);
    std::vector<SymbolicAtom> all;
    for (auto at = result_of<Place>(clingo_symbolic_atoms_begin, atoms, signature);
         result_of<bool>(clingo_symbolic_atoms_is_valid, atoms, at);
         at = result_of<Place>(clingo_symbolic_atoms_next, atoms, at)) {
        all.push_back({result_of<clingo_symbol_t>(clingo_symbolic_atoms_symbol, atoms, at),
                       result_of<clingo_literal_t>(clingo_symbolic_atoms_literal, atoms, at)});
    }
    return all;
}

}  // namespace

void check(bool succeeded) {
    if (!succeeded) core::fail("{}", clingo_error_message());
}

std::string text_of(clingo_symbol_t symbol) {
    std::string text(result_of<std::size_t>(clingo_symbol_to_string_size, symbol), '\0');
    check(clingo_symbol_to_string(symbol, text.data(), text.size()));
    text.pop_back();
    return text;
}

std::string signature_of(clingo_symbol_t symbol) {
    if (clingo_symbol_type(symbol) != clingo_symbol_type_function) return "";
    clingo_symbol_t const* arguments = nullptr;
    return fmt::format("{}{}/{}", result_of<bool>(clingo_symbol_is_negative, symbol) ? "-" : "",
                       result_of<char const*>(clingo_symbol_name, symbol),
                       result_of<std::size_t>(clingo_symbol_arguments, symbol, &arguments));
}

std::vector<SymbolicAtom> symbolic_atoms(clingo_control_t* control) { return atoms_with(control, nullptr); }

std::vector<SymbolicAtom> symbolic_atoms(clingo_control_t* control, std::string const& name, std::size_t arity) {
    bool const is_positive = !name.starts_with('-');
    auto const signature = result_of<clingo_signature_t>(clingo_signature_create, name.c_str() + (is_positive ? 0 : 1),
                                                         static_cast<std::uint32_t>(arity), is_positive);
    return atoms_with(control, &signature);
}

clingo_literal_t literal_of(clingo_control_t* control, clingo_symbol_t symbol) {
    auto const* const atoms = atoms_of(control);
    auto const at = result_of<clingo_symbolic_atom_iterator_t>(clingo_symbolic_atoms_find, atoms, symbol);
    if (!result_of<bool>(clingo_symbolic_atoms_is_valid, atoms, at)) return 0;
    return result_of<clingo_literal_t>(clingo_symbolic_atoms_literal, atoms, at);
}

bool is_fact(clingo_control_t* control, clingo_symbol_t symbol) {
    auto const* const atoms = atoms_of(control);
    auto const at = result_of<clingo_symbolic_atom_iterator_t>(clingo_symbolic_atoms_find, atoms, symbol);
    return result_of<bool>(clingo_symbolic_atoms_is_fact, atoms, at);
}

std::string configured(clingo_control_t* control, std::string const& key) {
    auto* const configuration = result_of<clingo_configuration_t*>(clingo_control_configuration, control);
    auto const root = result_of<clingo_id_t>(clingo_configuration_root, configuration);
    auto const entry = result_of<clingo_id_t>(clingo_configuration_map_at, configuration, root, key.c_str());
    std::string text(result_of<std::size_t>(clingo_configuration_value_get_size, configuration, entry), '\0');
    check(clingo_configuration_value_get(configuration, entry, text.data(), text.size()));
    text.pop_back();
    return text;
}

}  // namespace bvasp::python
