// The grounder opens plain files itself. A file that we had to decode reaches it through a pipe instead, and so
// does any file that includes such a one, with the path in its #include replaced. The grounder then calls these
// files /dev/fd/N, and we put their names back into its messages.
#include "input/grounder.hpp"

#include <algorithm>
#include <cctype>
#include <deque>
#include <filesystem>

#include "base/fail.hpp"
#include "input/content.hpp"
#include "input/directives.hpp"
#include "input/grounder_command.hpp"
#include "input/incmode.hpp"
#include "input/integer_text.hpp"
#include "input/script_guard.hpp"
#include "system/process.hpp"
#include "system/search_path.hpp"

namespace bvasp::core {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view need_a_grounder =
    "Program text needs a grounder: install gringo or clingo (pip install clingo), or name one with --grounder";

enum class Use { solving, printing };

struct Unit {
    File file;
    std::string text{};
    Directives directives{};
    std::vector<std::pair<Include, std::size_t>> includes{};  // With the unit that each one names.
    std::string alias{};                                      // The path that the grounder gets.
};

// As the grounder does: from the working folder, then from the including file's, then from those in CLINGOPATH.
std::optional<std::string> resolve(std::string const& path, File const& from) {
    std::error_code ignored;
    std::vector<fs::path> folders = search_path("CLINGOPATH");
    folders.insert(folders.begin(), {fs::path(), fs::path(from.path).parent_path()});
    for (fs::path const& folder : folders) {
        fs::path const candidate = folder / path;
        if (fs::is_regular_file(candidate, ignored)) return candidate == "-" ? "./-" : candidate.string();
    }
    return std::nullopt;
}

std::size_t find_or_open(std::deque<Unit>& units, std::string const& path, Stop const& stop) {
    std::error_code ignored;
    for (std::size_t i = 0; i < units.size(); ++i) {
        if (units[i].file.path != "-" && fs::equivalent(units[i].file.path, path, ignored)) return i;
    }
    units.push_back({open_file(path, stop)});
    classify(units.back().file);
    return units.size() - 1;
}

// Reads the files, and appends those that they include.
void load(std::deque<Unit>& units, Stop const& stop) {
    for (std::size_t i = 0; i < units.size(); ++i) {
        Unit& unit = units[i];
        unit.text = unit.file.text->read_all();
        unit.file.text.reset();
        // With bare CRs as line ends, the grounder would take the whole file for its first comment.
        if (unit.text.find('\n') == std::string::npos && unit.text.find('\r') != std::string::npos) {
            std::ranges::replace(unit.text, '\r', '\n');
            unit.file.plain = false;
        }
        Directives const& directives = unit.directives = find_directives(unit.text);
        for (Include const& include : directives.includes) {
            if (auto const path = resolve(include.path, unit.file)) {
                unit.includes.emplace_back(include, find_or_open(units, *path, stop));
            }
        }
    }
}

void pipe_what_includes_a_pipe(std::deque<Unit>& units) {
    for (bool changed = true; std::exchange(changed, false);) {
        for (Unit& unit : units) {
            auto const piped = [&](auto const& include) { return !units[include.second].file.plain; };
            if (!unit.file.plain || std::ranges::none_of(unit.includes, piped)) continue;
            unit.file.plain = false;
            changed = true;
        }
    }
}

// Returns the theory, if the program has integer constraints that are ours to interpret.
IntegerTheory mark_integer_atoms(std::deque<Unit>& units, IntegerTheory given) {
    IntegerText all;
    std::vector<IntegerText> texts;
    for (Unit const& unit : units) all.merge(texts.emplace_back(scan_integer_atoms(unit.text)));
    IntegerTheory const theory = all.theory(given);
    for (std::size_t i = 0; i < units.size() && theory != IntegerTheory::automatic; ++i) {
        if (texts[i].edits.empty()) continue;
        for (auto& [include, target] : units[i].includes) include.start = texts[i].moved(include.start);
        units[i].text = texts[i].applied_to(units[i].text);
        units[i].file.plain = false;
    }
    return theory;
}

void refuse_main(std::deque<Unit> const& units) {
    auto const owner =
        std::ranges::find_if(units, [](Unit const& unit) { return unit.directives.main_line.has_value(); });
    if (owner == units.end()) return;
    std::string const place = fmt::format("{}:{}", owner->file.name, owner->directives.main_line.value_or(0));
    if (!owner->directives.scripts.contains(Language::python))
        refuse("{}: a main function in Lua is not supported", place);
    auto const piped = std::ranges::find_if(units, [](Unit const& unit) { return unit.file.path == "-"; });
    throw HasMain(place +
                      ": a main function needs the bvasp command, and its Python package: run pip install in bvasp's "
                      "source folder",
                  piped != units.end() ? std::optional(piped->text) : std::nullopt);
}

std::string redirected_text(Unit const& unit, std::deque<Unit> const& units) {
    std::string text;
    std::size_t copied = 0;
    for (auto const& [include, target] : unit.includes) {
        text.append(unit.text, copied, include.start - copied).append(quoted_text(units[target].alias));
        copied = include.start + include.length;
    }
    return text.append(unit.text, copied);
}

// Takes --show-preds out of the options. Grounders before 5.8 lack it, so it becomes program text.
std::string take_shown_predicates(std::vector<std::string>& options) {
    constexpr std::string_view flag = "--show-preds=";
    auto const found = std::ranges::find_if(options, [&](std::string const& word) { return word.starts_with(flag); });
    if (found == options.end()) return "";
    std::string text = "#show ";
    for (char const letter : found->substr(flag.size())) text += letter == ',' ? ". #show " : std::string(1, letter);
    options.erase(found);
    return text + ".\n";
}

// Whether istop is "UNKNOWN". If so, the options give it a value on which the grounder never stops.
bool take_stop_on_unknown(std::deque<Unit> const& units, std::vector<std::string>& options) {
    auto const unknown = [](std::string const& value) { return value.find("UNKNOWN") != std::string::npos; };
    auto const given = std::ranges::find_if(options, [](std::string const& word) {
        return word.starts_with("istop=") || word.starts_with("--const=istop=");
    });
    if (given != options.end() && unknown(*given)) {
        given->replace(given->find("istop="), std::string::npos, "istop=never");
        return true;
    }
    if (given != options.end() ||
        std::ranges::none_of(units, [&](Unit const& unit) { return unknown(unit.directives.istop); }))
        return false;
    options.emplace_back("--const=istop=never");
    return true;
}

// Appends the units that we write ourselves. Returns the units to name on the command line, in order.
std::vector<std::size_t> add_own_text(std::deque<Unit>& units, std::size_t given, std::string const& shows) {
    std::vector<std::size_t> named;
    auto const add = [&](std::string const& name, std::string_view text) {
        named.push_back(units.size());
        units.push_back({{name, name, nullptr, false}, std::string(text)});
    };
    // A grounder that lacks the language complains of the guard, so that is named after a file that needs it.
    auto const add_guards = [&] {
        for (Language const language : {Language::python, Language::lua}) {
            auto const user = std::ranges::find_if(
                units, [&](Unit const& unit) { return unit.directives.scripts.contains(language); });
            if (user != units.end())
                add(fmt::format("<for the script in {}>", user->file.name), script_guard(language));
        }
    };
    // The guards must run before any script, and some grounders read their files from the last to the first.
    add_guards();
    for (std::size_t i = 0; i < given; ++i) named.push_back(i);
    if (!shows.empty()) add("<cmd>", shows);
    add_guards();
    return named;
}

class Grounder final : public Source {
public:
    Grounder(std::vector<File> files, Input const& input, Use use, std::string own_text, Stop const& stop)
        : tell_(input.tell) {
        std::deque<Unit> units;
        for (File& file : files) units.push_back({std::move(file)});
        load(units, stop);
        if (use == Use::solving) refuse_main(units);
        theory_ = mark_integer_atoms(units, input.integers.theory);
        if (theory_ != IntegerTheory::automatic) own_text += integer_theory;
        pipe_what_includes_a_pipe(units);
        std::vector<std::string> options = input.grounder_options;
        incmode_ = std::ranges::any_of(units, [](Unit const& unit) { return unit.directives.incmode; });
        if (incmode_ && use == Use::solving) own_text += Incmode::probe(take_stop_on_unknown(units, options));
        std::vector<std::size_t> const named =
            add_own_text(units, files.size(), own_text + take_shown_predicates(options));
        auto [command, kind] = find_grounder(input.grounder, incmode_, stop);
        program_ = command[0];
        kind_ = kind;

        std::vector<Feed> feeds(1);
        for (Unit& unit : units) {
            std::string const& path = unit.file.path;
            bool const like_option = path.starts_with('-') || path.find_first_not_of("0123456789") == std::string::npos;
            unit.alias = like_option ? "./" + path : path;
            if (!unit.file.plain) unit.alias = feeds.emplace_back().path();
            if (unit.alias != path) names_.emplace_back(unit.alias, path);
        }
        auto feed = feeds.begin();
        for (Unit const& unit : units) {
            if (!unit.file.plain) (++feed)->text = redirected_text(unit, units);
        }

        command.insert(command.end(), options.begin(), options.end());
        for (std::size_t const unit : named) command.push_back(units[unit].alias);
        try {
            process_.emplace(
                command, std::move(feeds), [this](std::string_view lines) { pass_on(lines); }, stop);
        } catch (Error const& error) {
            fail(Error::Kind::system, "{}. {}", error.what(), need_a_grounder);
        }
    }

    [[nodiscard]] bool incmode() const { return incmode_; }
    [[nodiscard]] IntegerTheory theory() const { return theory_; }

    std::size_t read(std::span<char> buffer) override {
        std::size_t const count = process_->read(buffer);
        if (count > 0) return count;
        Process::Ending const ending = process_->wait();
        if (!ending.killed && ending.number == 0 && !reported_error_) return 0;
        if (out_of_memory_) throw std::bad_alloc();
        if (kind_ == Kind::module && !ending.killed && ending.number == GrounderCommand::module_missing)
            fail(Error::Kind::system, "{} cannot import clingo. {}", program_, need_a_grounder);
        fail("grounding failed: {} {}{}", program_, reported_error_ ? "reported an error" : ending.describe(), untold_);
    }

private:
    using Kind = GrounderCommand::Kind;

    void pass_on(std::string_view lines) {
        out_of_memory_ = out_of_memory_ || lines.find("): std::bad_alloc") != std::string_view::npos;
        if (kind_ == Kind::wrapped_module && lines.find("*** ERROR: (pyclingo)") != std::string_view::npos)
            reported_error_ = true;
        std::string text(lines);
        for (auto const& [alias, name] : names_) {
            for (std::size_t at = text.find(alias); at != std::string::npos; at = text.find(alias, at + name.size())) {
                auto const next = static_cast<unsigned char>(text[at + alias.size()]);
                if (std::isdigit(next) == 0) text.replace(at, alias.size(), name);
            }
        }
        constexpr std::size_t most_untold = 4096;
        if (tell_) {
            tell_(text);
        } else if (untold_.size() < most_untold) {
            untold_.append("\n").append(trimmed(text));
        }
    }

    std::function<void(std::string_view)> tell_;
    std::string untold_;  // With nobody to tell, the messages go into the error.
    std::string program_;
    Kind kind_ = Kind::program;
    bool incmode_ = false;
    IntegerTheory theory_ = IntegerTheory::automatic;
    bool reported_error_ = false;  // For want of an exit status.
    bool out_of_memory_ = false;   // The grounder has said so.
    std::vector<std::pair<std::string, std::string>> names_;
    std::optional<Process> process_;
};

}  // namespace

GrounderOutput ground(std::vector<File> files, Input const& input, std::string const& own_text, Stop const& stop) {
    auto grounder = std::make_unique<Grounder>(std::move(files), input, Use::solving, own_text, stop);
    bool const incmode = grounder->incmode();
    IntegerTheory const theory = grounder->theory();
    return {std::move(grounder), incmode, theory};
}

std::unique_ptr<Source> only_ground(Input const& input, Stop const& stop) {
    std::vector<File> files;
    for (std::string const& path : input.files.empty() ? std::vector<std::string>{"-"} : input.files) {
        File& file = files.emplace_back(open_file(path, stop));
        if (classify(file) == Content::ground_program)
            fail("{} is already ground; lp2bv --to=text, --to=aspif or --to=smodels converts it", file.name);
    }
    return std::make_unique<Grounder>(std::move(files), input, Use::printing, "", stop);
}

}  // namespace bvasp::core
