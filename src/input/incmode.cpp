#include "input/incmode.hpp"

#include <charconv>

#include <fmt/format.h>

namespace bvasp::core {
namespace {

constexpr std::string_view mark = "__bvasp_incmode(";

}  // namespace

std::string Incmode::probe(bool stops_on_unknown) {
    return fmt::format("#program base. #show {}imin, {}).\n", mark, stops_on_unknown ? "\"UNKNOWN\"" : "istop");
}

// A constant that nobody has set shows as its own name.
Incmode::Incmode(Program& program) {
    auto const found = program.outputs.extract([](std::string_view text) { return text.starts_with(mark); });
    if (found.size() == 0) return;
    std::string_view const text = found.text(0).substr(mark.size());
    std::from_chars(text.begin(), text.end(), least_steps_);
    auto const is = [&](std::string_view word) {
        return text.ends_with(fmt::format(",\"{}\")", word)) || text.ends_with(fmt::format(",{})", word));
    };
    if (!is("istop") && !is("SAT")) stop_.reset();
    if (is("UNSAT")) stop_ = Verdict::unsatisfiable;
    if (is("UNKNOWN")) stop_ = Verdict::unknown;
}

}  // namespace bvasp::core
