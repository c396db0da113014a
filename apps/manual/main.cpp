// Writes the man pages and the bash completion from the option tables, during the build: bvasp_manual FOLDER
#include <iostream>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "bvasp/bvasp.hpp"
#include "lp2bv/options.hpp"
#include "solver/options.hpp"
#include "system/output_file.hpp"

namespace bvasp::app {
namespace {

std::string roff(std::string_view text) {
    std::string escaped = "\\&";
    for (char const letter : text) {
        if (letter == '-' || letter == '\\') escaped += '\\';
        escaped += letter == '\\' ? 'e' : letter;
    }
    return escaped;
}

std::string man_page(Command const& command, std::string_view environment, std::string_view see_also) {
    std::string page = fmt::format(
        ".TH {0} 1 \"\" \"bvasp {1}\"\n.SH NAME\n{0} \\- {2}\n.SH SYNOPSIS\n.B {0}\n[OPTION]... {3}\n.SH EXAMPLES\n",
        command.name, version(), command.purpose, command.operands);
    for (auto const& [line, meaning] : command.examples)
        page += fmt::format(".TP\n.B {}\n{}\n", roff(line), roff(meaning));
    page += ".SH OPTIONS\n";
    for (Option const& option : command.options) {
        if (option.listed != Option::Listed::nowhere)
            page += fmt::format(".TP\n.B {}\n{}\n", roff(synopsis(option)), roff(option.help));
    }
    if (!environment.empty()) page += fmt::format(".SH ENVIRONMENT\n{}\n", environment);
    return page + fmt::format(".SH EXIT STATUS\n{}\n.SH SEE ALSO\n{}\n", roff(command.exit_codes), see_also);
}

// Bash splits a word at "=", so the option whose value is being typed stands one or two words back.
std::string completion(Command const& command, std::string_view programs) {
    std::string names;
    std::string cases;
    for (Option const& option : command.options) {
        if (option.listed == Option::Listed::nowhere) continue;
        names += fmt::format(" --{}", option.name);
        std::string choices(option.argument);
        std::erase_if(choices, [](char letter) { return letter == '=' || letter == '[' || letter == ']'; });
        if (choices.find('|') == std::string::npos) continue;
        cases += fmt::format("        --{}) words='{}' ;;\n", option.name, fmt::join(split(choices, '|'), " "));
    }
    return fmt::format(R"(# shellcheck shell=bash
_{0}() {{
    local current=${{COMP_WORDS[COMP_CWORD]}} option=${{COMP_WORDS[COMP_CWORD-1]}} words=
    [[ $option == = ]] && option=${{COMP_WORDS[COMP_CWORD-2]}}
    [[ $current == = ]] && current=
    case $option in
{1}    esac
    [[ $current == -* ]] && words='{2}'
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _{0} {3}
)",
                       command.name, cases, names.substr(1), programs);
}

void write_all(std::string const& folder) {
    BvaspSettings solver;
    Lp2bvSettings translator;
    auto const save = [&](std::string const& name, std::string const& text) {
        core::OutputFile file(folder + "/" + name);
        file.stream() << text;
        file.commit();
    };
    save("bvasp.1",
         man_page(
             bvasp_command(solver),
             ".TP\n.B BVASP_OPTIONS\nFurther options, quoted as for a shell. One that is also on the command line has "
             "the value given there.",
             "lp2bv(1), gringo(1). bvasp\\-mpi takes the same options under mpirun(1)."));
    save("bvasp-mpi.1", ".so man1/bvasp.1\n");
    save("lp2bv.1", man_page(lp2bv_command(translator), "", "bvasp(1), gringo(1)"));
    save("bvasp", completion(bvasp_command(solver), "bvasp bvasp-mpi"));
    save("lp2bv", completion(lp2bv_command(translator), "lp2bv"));
}

}  // namespace
}  // namespace bvasp::app

int main(int argc, char** argv) {
    try {
        bvasp::app::write_all(argc > 1 ? argv[1] : ".");
        return 0;
    } catch (std::exception const& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
