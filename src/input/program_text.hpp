// The files of a program, decoded, with all that they include. The command and the Python package both read through
// this.
#pragma once

#include <functional>

#include "input/file.hpp"
#include "input/outline.hpp"
#include "integers/theory_places.hpp"

namespace bvasp::core {

struct TextFile {
    std::string path;  // "-" for standard input.
    std::string name;  // For messages.
    std::string text;
    /// Whether a grounder that opens the path reads this text. Otherwise it must get a copy.
    bool plain = false;
    Outline outline{};
    /// For each of the outline's includes, which of the program's files it names. The grounder reports a missing one.
    std::vector<std::optional<std::size_t>> included{};

    /// The edits must leave the includes alone.
    void edit(syntax::Edits edits) { edit(std::move(edits), text); }
    /// The same for edits whose views are into another copy of the text.
    void edit(syntax::Edits edits, std::string_view copy);
    /// The text, with includes that name the aliases of the program's files.
    [[nodiscard]] std::string redirected(std::vector<std::string> const& aliases) const;
};

struct ProgramText {
    static ProgramText load(std::vector<File> given, Stop const& stop);
    /// For text that is in no file.
    static ProgramText from_string(std::string text, std::string const& name, Stop const& stop);

    [[nodiscard]] bool has_incmode() const;
    [[nodiscard]] TheoryUse theory_use() const;
    [[nodiscard]] TheoryPlaces theory_places() const;
    void mark_integer_atoms();
    /// For a grounder that confuses conditions, after mark_integer_atoms. It is asked only if there are some to mark.
    void mark_conditions(std::function<bool()> const& is_needed);
    /// A file is not plain if it includes one that is not, since its #include must name the copy.
    void copy_what_includes_a_copy();

    std::vector<TextFile> files;
    std::size_t given = 0;  // So many of the files were named by the user. The rest are included.
};

}  // namespace bvasp::core
