#include "input/program_text.hpp"

#include <algorithm>
#include <filesystem>
#include <utility>

#include "base/fail.hpp"
#include "input/condition_marks.hpp"
#include "input/content.hpp"
#include "system/search_path.hpp"

namespace bvasp::core {
namespace {

namespace fs = std::filesystem;

// As the grounder does: from the working folder, then from the including file's, then from those in CLINGOPATH.
std::optional<std::string> resolve(std::string const& path, std::string const& from) {
    std::error_code ignored;
    std::vector<fs::path> folders = search_path("CLINGOPATH");
    folders.insert(folders.begin(), {fs::path(), fs::path(from).parent_path()});
    for (fs::path const& folder : folders) {
        fs::path const candidate = folder / path;
        if (fs::is_regular_file(candidate, ignored)) return candidate == "-" ? "./-" : candidate.string();
    }
    return std::nullopt;
}

TextFile read_text(File file) {
    TextFile read{std::move(file.path), std::move(file.name), file.text->read_all(), file.plain};
    // With bare CRs as line ends, the grounder would take the whole file for its first comment.
    if (read.text.find('\n') == std::string::npos && read.text.find('\r') != std::string::npos) {
        std::ranges::replace(read.text, '\r', '\n');
        read.plain = false;
    }
    return read;
}

std::size_t find_or_read(std::vector<TextFile>& files, std::string const& path, Stop const& stop) {
    std::error_code ignored;
    for (std::size_t i = 0; i < files.size(); ++i) {
        if (files[i].path != "-" && fs::equivalent(files[i].path, path, ignored)) return i;
    }
    File file = open_file(path, stop);
    classify(file);
    files.push_back(read_text(std::move(file)));
    return files.size() - 1;
}

ProgramText with_includes(std::vector<TextFile> files, Stop const& stop) {
    std::size_t const given = files.size();
    for (std::size_t i = 0; i < files.size(); ++i) {
        Outline outline = outline_of(files[i].text, files[i].name);
        for (Include const& include : outline.includes) {
            auto const path = resolve(include.path, files[i].path);
            auto const target = path ? std::optional(find_or_read(files, *path, stop)) : std::nullopt;
            files[i].included.push_back(target);
        }
        files[i].outline = std::move(outline);
    }
    return {std::move(files), given};
}

}  // namespace

void TextFile::edit(syntax::Edits edits, std::string_view copy) {
    if (edits.empty()) return;
    for (Include& include : outline.includes)
        include.start += static_cast<std::size_t>(edits.shift_at(copy.data() + include.start));
    text = std::move(edits).applied_to(copy);
    plain = false;
}

std::string TextFile::redirected(std::vector<std::string> const& aliases) const {
    syntax::Edits edits;
    for (std::size_t i = 0; i < included.size(); ++i) {
        Include const& include = outline.includes[i];
        if (auto const target = included[i])
            edits.replace(std::string_view(text).substr(include.start, include.length), quoted_text(aliases[*target]));
    }
    return std::move(edits).applied_to(text);
}

ProgramText ProgramText::load(std::vector<File> given, Stop const& stop) {
    std::vector<TextFile> files;
    files.reserve(given.size());
    for (File& file : given) files.push_back(read_text(std::move(file)));
    return with_includes(std::move(files), stop);
}

ProgramText ProgramText::from_string(std::string text, std::string const& name, Stop const& stop) {
    std::vector<TextFile> files;
    files.push_back({name, name, std::move(text)});
    return with_includes(std::move(files), stop);
}

bool ProgramText::has_incmode() const {
    return std::ranges::any_of(files, [](TextFile const& file) { return file.outline.incmode; });
}

TheoryUse ProgramText::theory_use() const {
    TheoryUse all;
    for (TextFile const& file : files) all.merge(file.outline.theories);
    return all;
}

TheoryPlaces ProgramText::theory_places() const {
    TheoryPlaces places;
    for (TextFile const& file : files) {
        if (file.outline.theories.has_atoms) places.push_back({file.name, file.text});
    }
    return places;
}

void ProgramText::mark_integer_atoms() {
    for (TextFile& file : files) {
        TheoryUse const& use = file.outline.theories;
        if (use.has_atoms || use.defines_theory) file.edit(edits_for_integers(file.text));
    }
}

void ProgramText::mark_conditions(std::function<bool()> const& is_needed) {
    ConditionMarks marks;
    bool asked = false;
    for (TextFile& file : files) {
        if (!file.outline.theories.has_atoms) continue;
        syntax::Edits edits = marks.edits_for(file.text);
        if (!edits.empty() && !std::exchange(asked, true) && !is_needed()) return;
        file.edit(std::move(edits));
    }
}

void ProgramText::copy_what_includes_a_copy() {
    auto const is_copy = [&](std::optional<std::size_t> target) { return target && !files[*target].plain; };
    for (bool changed = true; std::exchange(changed, false);) {
        for (TextFile& file : files) {
            if (!file.plain || std::ranges::none_of(file.included, is_copy)) continue;
            file.plain = false;
            changed = true;
        }
    }
}

}  // namespace bvasp::core
