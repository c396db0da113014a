// The grounder opens plain files itself. A file that we had to decode reaches it through a pipe instead, and so
// does any file that includes such a one, with the path in its #include replaced. The grounder then calls these
// files /dev/fd/N, and we put their names back into its messages.
#include "input/grounder.hpp"

#include <algorithm>
#include <cctype>
#include <deque>
#include <filesystem>

#include "base/fail.hpp"
#include "base/process.hpp"
#include "input/content.hpp"
#include "input/directives.hpp"

namespace bvasp::core {
namespace {

namespace fs = std::filesystem;

struct Unit {
    File file;
    std::string text{};
    bool has_script = false;
    std::vector<std::pair<Include, std::size_t>> includes{};  // With the unit that each one names.
    std::string alias{};                                      // The path that the grounder gets.
};

// As the grounder does: from the working folder, then from the including file's.
std::optional<std::string> resolve(std::string const& path, File const& from) {
    std::error_code ignored;
    for (fs::path const& candidate : {fs::path(path), fs::path(from.path).parent_path() / path}) {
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
        Directives const directives = find_directives(unit.text);
        unit.has_script = directives.has_script;
        if (directives.multi_shot_line) {
            fail("{}:{}: programs that drive clingo's multi-shot API (a main function, or <incmode>) are not supported",
                 unit.file.name, *directives.multi_shot_line);
        }
        for (Include const& include : directives.includes) {
            if (auto const path = resolve(include.path, unit.file)) {
                unit.includes.emplace_back(include, find_or_open(units, *path, stop));
            }
        }
    }
    for (bool changed = true; std::exchange(changed, false);) {
        for (Unit& unit : units) {
            auto const piped = [&](auto const& include) { return !units[include.second].file.plain; };
            if (!unit.file.plain || std::ranges::none_of(unit.includes, piped)) continue;
            unit.file.plain = false;
            changed = true;
        }
    }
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

class Grounder final : public Source {
public:
    Grounder(std::vector<File> files, Input const& input, Stop const& stop) : tell_(input.tell) {
        std::deque<Unit> units;
        for (File& file : files) units.push_back({std::move(file)});
        load(units, stop);

        has_script_ = std::ranges::any_of(units, &Unit::has_script);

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

        std::vector<std::string> command = split_command(input.grounder);
        program_ = command[0];
        command.insert(command.end(), input.grounder_options.begin(), input.grounder_options.end());
        for (std::size_t i = 0; i < files.size(); ++i) command.push_back(units[i].alias);
        try {
            process_.emplace(
                command, std::move(feeds), [this](std::string_view lines) { pass_on(lines); }, stop);
        } catch (Error const& error) {
            fail("{}. Program text needs a grounder: install gringo, or name another with --grounder", error.what());
        }
    }

    std::size_t read(std::span<char> buffer) override {
        std::size_t const count = has_script_ ? read_between_prints(buffer) : process_->read(buffer);
        if (count > 0) return count;
        Process::Ending const ending = process_->wait();
        if (!ending.killed && ending.number == 0) return 0;
        if (out_of_memory_) throw std::bad_alloc();
        fail("grounding failed: {} {}{}", program_, ending.describe(), untold_);
    }

private:
    // What a script prints comes down the same pipe. A line that cannot belong to a ground program is a message.
    std::size_t read_between_prints(std::span<char> buffer) {
        while (program_lines_.empty()) {
            std::size_t const count = process_->read(buffer);
            if (count == 0 && unsorted_.empty()) return 0;
            unsorted_.append(count > 0 ? std::string_view(buffer.data(), count) : "\n");
            std::size_t start = 0;
            for (std::size_t end = 0; (end = unsorted_.find('\n', start)) != std::string::npos; start = end + 1) {
                std::string_view const line = std::string_view(unsorted_).substr(start, end + 1 - start);
                bool const ground = std::isdigit(static_cast<unsigned char>(line[0])) != 0 ||
                                    line.starts_with("asp ") || line == "B+\n" || line == "B-\n";
                if (ground) {
                    program_lines_ += line;
                } else {
                    pass_on(line);
                }
            }
            unsorted_.erase(0, start);
        }
        std::size_t const count = program_lines_.copy(buffer.data(), buffer.size());
        program_lines_.erase(0, count);
        return count;
    }

    void pass_on(std::string_view lines) {
        out_of_memory_ = out_of_memory_ || lines.find("): std::bad_alloc") != std::string_view::npos;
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
    bool has_script_ = false;
    bool out_of_memory_ = false;  // The grounder has said so.
    std::string unsorted_;
    std::string program_lines_;
    std::vector<std::pair<std::string, std::string>> names_;
    std::optional<Process> process_;
};

}  // namespace

std::unique_ptr<Source> ground(std::vector<File> files, Input const& input, Stop const& stop) {
    return std::make_unique<Grounder>(std::move(files), input, stop);
}

}  // namespace bvasp::core
