#include "common/shared_options.hpp"

#include <fmt/format.h>

#include "bvasp/bvasp.hpp"

namespace bvasp::app {
namespace {

void set_minimized(IntegerOptions& integers, std::string const& text) {
    std::size_t const comma = text.rfind(',');
    bool const bounded = comma != std::string::npos && text.find_first_of(")\"", comma) == std::string::npos;
    integers.minimize = bounded ? text.substr(0, comma) : text;
    if (bounded) integers.at_most = number<std::int32_t>(text.substr(comma + 1));
    if (integers.minimize.empty()) throw UsageError("expected the name of a variable");
}

}  // namespace

void add_shared_options(std::vector<Option>& options, Basics& basics) {
    IntegerOptions& integers = basics.input.integers;
    using Listed = Option::Listed;
    using Request = Basics::Request;
    auto const pass_on = [&basics](std::string const& flag) {
        return [&basics, flag](std::string const& value) {
            basics.input.grounder_options.push_back(flag);
            if (!value.empty()) basics.input.grounder_options.push_back(value);
        };
    };
    options.insert(
        options.end(),
        {
            {"const", 'c', "=NAME=VALUE", "set a constant of the program", pass_on("-c"), Listed::in_short_help, true},
            {"grounder", 0, "=COMMAND",
             "ground with this, such as 'clingo --mode=gringo' (default gringo, else clingo)",
             [&](auto& value) { basics.input.grounder = value; }},
            {"warn", 'W', "=WARNING", "switch the grounder's warnings, as in -W none", pass_on("-W"),
             Listed::in_full_help, true},
            {"theory", 0, "=dl|csp", "read &diff, &sum and the like as clingo-dl or as clingcon does",
             [&](auto& value) {
                 integers.theory =
                     choice<IntegerTheory>(value, {{"dl", IntegerTheory::dl}, {"csp", IntegerTheory::csp}});
             }},
            {"minimize-variable", 0, "=NAME[,MOST]", "minimise this integer variable",
             [&](auto& value) { set_minimized(integers, value); }},
            {"min-int", 0, "=N", "the least value of a variable of clingcon's",
             [&](auto& value) { integers.least = number<std::int32_t>(value); }},
            {"max-int", 0, "=N", "and the greatest", [&](auto& value) { integers.most = number<std::int32_t>(value); }},
            {"keep-facts", 0, "", "", pass_on("--keep-facts"), Listed::nowhere},
            {"rewrite-minimize", 0, "", "", pass_on("--rewrite-minimize"), Listed::nowhere},
            {"local", 'l', "", "add the local strong ranking constraints", [&](auto&) { basics.strong.local = true; }},
            {"global", 'g', "", "add the global strong ranking constraints",
             [&](auto&) { basics.strong.global = true; }},
            {"help", 'h', "[=2]", "print the main options, or with 2 all of them",
             [&](auto& value) {
                 basics.request = value.empty() || without_plus(value) == "1" ? Request::help : Request::full_help;
             },
             Listed::in_short_help},
            {"version", 'v', "", "print the version", [&](auto&) { basics.request = Request::version; }},
        });
}

bool answer_request(Command const& command, Basics const& basics) {
    if (basics.request == Basics::Request::run) return false;
    print(basics.request == Basics::Request::version ? fmt::format("{} version {}\n", command.name, version())
                                                     : help(command, basics.request == Basics::Request::full_help));
    return true;
}

}  // namespace bvasp::app
