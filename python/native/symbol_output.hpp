// A shown symbol as the text of an output: a mark, its kind, and the eight bytes of clingo's handle.
// So no name is ever printed unless somebody asks for it.
#pragma once

#include <cstring>

#include "native/clingo_calls.hpp"

namespace bvasp::python {

struct SymbolOutput {
    clingo_symbol_t symbol = 0;
    bool is_term = false;

    static SymbolOutput from_text(std::string_view text) {
        SymbolOutput output{0, text[1] == 't'};
        std::memcpy(&output.symbol, text.data() + 2, sizeof output.symbol);
        return output;
    }
    /// A projection ignores the texts that start with an underscore.
    [[nodiscard]] std::string text() const {
        char const* name = "";
        if (clingo_symbol_type(symbol) == clingo_symbol_type_function) check(clingo_symbol_name(symbol, &name));
        std::string bytes{name[0] == '_' ? '_' : 's', is_term ? 't' : 'a'};
        return bytes.append(reinterpret_cast<char const*>(&symbol), sizeof symbol);
    }
};

}  // namespace bvasp::python
