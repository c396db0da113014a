// The grounder opens plain files itself. A file that we had to decode reaches it through a pipe instead, and so
// does any file that includes such a one, with the path in its #include replaced. The grounder then calls these
// files /dev/fd/N, and we put their names back into its messages.
#include "input/grounder.hpp"

#include <algorithm>
#include <cctype>

#include "base/fail.hpp"
#include "input/condition_marks.hpp"
#include "input/content.hpp"
#include "input/grounder_command.hpp"
#include "input/incmode.hpp"
#include "input/script_guard.hpp"
#include "system/process.hpp"

namespace bvasp::core {
namespace {

constexpr std::string_view need_a_grounder =
    "Program text needs a grounder: install gringo or clingo (pip install clingo), or name one with --grounder";

enum class Use { solving, printing };

void refuse_main(std::vector<TextFile> const& files) {
    auto const owner =
        std::ranges::find_if(files, [](TextFile const& file) { return file.outline.main_line.has_value(); });
    if (owner == files.end()) return;
    std::string const place = fmt::format("{}:{}", owner->name, owner->outline.main_line.value_or(0));
    if (!owner->outline.scripts.contains(Language::python))
        refuse("{}: a main function in Lua is not supported", place);
    auto const piped = std::ranges::find(files, "-", &TextFile::path);
    throw HasMain(place +
                      ": a main function needs the bvasp command, and its Python package: run pip install in bvasp's "
                      "source folder",
                  piped != files.end() ? std::optional(piped->text) : std::nullopt);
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
bool take_stop_on_unknown(std::vector<TextFile> const& files, std::vector<std::string>& options) {
    auto const unknown = [](std::string const& value) { return value.find("UNKNOWN") != std::string::npos; };
    auto const given = std::ranges::find_if(options, [](std::string const& word) {
        return word.starts_with("istop=") || word.starts_with("--const=istop=");
    });
    if (given != options.end() && unknown(*given)) {
        given->replace(given->find("istop="), std::string::npos, "istop=never");
        return true;
    }
    if (given != options.end() ||
        std::ranges::none_of(files, [&](TextFile const& file) { return unknown(file.outline.istop); }))
        return false;
    options.emplace_back("--const=istop=never");
    return true;
}

// Appends the files that we write ourselves. Returns the files to name on the command line, in order.
std::vector<std::size_t> add_own_text(ProgramText& program, std::string const& shows) {
    std::vector<TextFile>& files = program.files;
    std::vector<std::size_t> named;
    auto const add = [&](std::string const& name, std::string_view text) {
        named.push_back(files.size());
        files.push_back({name, name, std::string(text)});
    };
    // A grounder that lacks the language complains of the guard, so that is named after a file that needs it.
    auto const add_guards = [&] {
        for (Language const language : {Language::python, Language::lua}) {
            auto const user = std::ranges::find_if(
                files, [&](TextFile const& file) { return file.outline.scripts.contains(language); });
            if (user != files.end()) add(fmt::format("<for the script in {}>", user->name), script_guard(language));
        }
    };
    // The guards must run before any script, and some grounders read their files from the last to the first.
    add_guards();
    for (std::size_t i = 0; i < program.given; ++i) named.push_back(i);
    if (!shows.empty()) add("<cmd>", shows);
    add_guards();
    return named;
}

class GrounderProcess final : public Grounder {
public:
    GrounderProcess(ProgramText text, Input const& input, Use use, std::string own_text, Stop const& stop)
        : tell_(input.tell) {
        std::vector<TextFile>& files = text.files;
        if (use == Use::solving) refuse_main(files);
        incmode = text.has_incmode();
        GrounderCommand grounder = find_grounder(input.grounder, incmode, stop);
        std::vector<std::string>& command = grounder.words;
        program_ = command[0];
        kind_ = grounder.kind;
        theory = text.theory_use().theory(input.integers.theory);
        if (theory != IntegerTheory::automatic) {
            text.mark_integer_atoms();
            text.mark_conditions([&] { return confuses_conditions(version_of(command, stop)); });
            own_text += integer_theory;
        }
        places = text.theory_places();
        text.copy_what_includes_a_copy();
        std::vector<std::string> options = input.grounder_options;
        if (incmode && use == Use::solving) own_text += Incmode::probe(take_stop_on_unknown(files, options));
        std::vector<std::size_t> const named = add_own_text(text, own_text + take_shown_predicates(options));

        std::vector<Feed> feeds(1);
        std::vector<std::string> aliases;  // The paths that the grounder gets.
        for (TextFile const& file : files) {
            std::string const& path = file.path;
            bool const like_option = path.starts_with('-') || path.find_first_not_of("0123456789") == std::string::npos;
            aliases.push_back(!file.plain ? feeds.emplace_back().path() : like_option ? "./" + path : path);
            if (aliases.back() != path) names_.emplace_back(aliases.back(), path);
        }
        auto feed = feeds.begin();
        for (TextFile const& file : files) {
            if (!file.plain) (++feed)->text = file.redirected(aliases);
        }

        command.insert(command.end(), options.begin(), options.end());
        for (std::size_t const file : named) command.push_back(aliases[file]);
        try {
            process_.emplace(
                command, std::move(feeds), [this](std::string_view lines) { pass_on(lines); }, stop);
        } catch (Error const& error) {
            fail(Error::Kind::system, "{}. {}", error.what(), need_a_grounder);
        }
    }

    [[nodiscard]] double cpu_seconds() const override { return process_ ? process_->cpu_seconds() : 0; }
    void end() override { process_.reset(); }

    std::size_t read(std::span<char> buffer) override {
        if (!process_) return 0;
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
    bool reported_error_ = false;  // For want of an exit status.
    bool out_of_memory_ = false;   // The grounder has said so.
    std::vector<std::pair<std::string, std::string>> names_;
    std::optional<Process> process_;
};

}  // namespace

std::unique_ptr<Grounder> ground(ProgramText text, Input const& input, std::string const& own_text, Stop const& stop) {
    return std::make_unique<GrounderProcess>(std::move(text), input, Use::solving, own_text, stop);
}

std::unique_ptr<Source> only_ground(Input const& input, Stop const& stop) {
    std::vector<File> files;
    for (std::string const& path : input.files.empty() ? std::vector<std::string>{"-"} : input.files) {
        File& file = files.emplace_back(open_file(path, stop));
        if (classify(file) == Content::ground_program)
            fail("{} is already ground; lp2bv --to=text, --to=aspif or --to=smodels converts it", file.name);
    }
    return std::make_unique<GrounderProcess>(ProgramText::load(std::move(files), stop), input, Use::printing, "", stop);
}

}  // namespace bvasp::core
