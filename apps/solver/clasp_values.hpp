// Checks on the values of the options that only tune clasp.
//
// Such an option is passed over, so a value that belongs elsewhere would vanish: `--counter a.lp b.lp` would solve b.lp
// alone. The checks know each option's words, but neither the order of the later items nor the ranges of numbers. So
// they pass whatever some release of clasp takes. All of them throw a UsageError.
#pragma once

#include <string>
#include <string_view>

namespace bvasp::app {

/// The shape of a list with commas. Bars separate the words that an item may be. N stands for a number, and KEY=N for
/// a number with that key.
struct ValueShape {
    std::string_view first;
    std::string_view later{};  // Empty if there is only one item.
};

/// The words no, off, false and 0 pass as any item, since clasp takes them in most places.
void check_value(std::string_view text, ValueShape shape);
/// For --configuration: the name of one, or a file that lists some.
void check_configuration(std::string const& text);
/// For --tester: further options.
void check_tester_options(std::string const& text);

}  // namespace bvasp::app
