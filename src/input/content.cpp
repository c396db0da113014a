#include "input/content.hpp"

#include <array>

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t sample_size = 4096;

struct Signature {
    std::string_view start;
    std::string_view what;
};

constexpr std::array signatures{
    Signature{"(set-", "an SMT-LIB file"},
    Signature{"(declare-", "an SMT-LIB file"},
    Signature{"(benchmark", "an SMT-LIB file"},
    Signature{";", "an SMT-LIB file"},
    Signature{"* #variable", "a pseudo-Boolean (OPB) file"},
    Signature{"bvasp-symbols", "a symbol file (for lp2bv --decode)"},
    Signature{"PK\x03\x04", "a zip archive"},
    Signature{"BZh91AY", "a bzip2 archive"},
    Signature{"\xFD"
              "7zXZ",
              "an xz archive"},
    Signature{"\x28\xB5\x2F\xFD", "a zstd archive"},
    Signature{"%PDF-", "a PDF file"},
};

bool is_dimacs(std::string_view text) {
    while (text.starts_with("c ") || text.starts_with("c\n") || text.starts_with("c\r")) {
        text = trimmed(text.substr(std::min(text.find_first_of("\r\n"), text.size())));
    }
    return text.starts_with("p cnf") || text.starts_with("p wcnf");
}

bool is_aspif(std::string_view text) {
    if (!text.starts_with("asp ") && !text.starts_with("asp\t")) return false;
    return trimmed(text.substr(3)).find_first_of("0123456789") == 0;
}

// Program text may open with a bound, as in "1 { a; b }", so the first line must be two or more numbers, or 0.
bool is_smodels(std::string_view text) {
    std::string_view const line = trimmed(text.substr(0, text.find_first_of("\r\n")));
    if (line.find_first_not_of("0123456789") != std::string_view::npos) {
        std::size_t const gap = line.find_first_not_of("0123456789");
        return gap > 0 && (line[gap] == ' ' || line[gap] == '\t') &&
               trimmed(line.substr(gap)).find_first_of("0123456789") == 0;
    }
    return trimmed(text.substr(line.size())).find_first_of("{#<>=!") != 0;
}

}  // namespace

Content classify(File& file) {
    std::size_t size = sample_size;
    while (file.text->peek(size).size() >= size && trimmed(file.text->peek(size)).size() < sample_size / 2) size *= 2;
    std::string_view const text = trimmed(file.text->peek(size));
    if (text.empty()) return Content::empty;
    if (is_aspif(text) || is_smodels(text)) return Content::ground_program;

    auto const refuse = [&](std::string_view what) { fail("{} is {}, not a logic program", file.name, what); };
    for (auto const& [start, what] : signatures) {
        if (text.starts_with(start)) refuse(what);
    }
    if (is_dimacs(text)) refuse("a DIMACS file");
    if (text.find('\0') != std::string_view::npos) refuse("a binary file");
    return Content::program_text;
}

}  // namespace bvasp::core
