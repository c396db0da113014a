// Places in program text, and edits to it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace bvasp::syntax {

/// Both count from 1, and the column counts bytes, as in the grounder's messages.
struct LineAndColumn {
    std::size_t line;
    std::size_t column;
};

/// Finds the places of views into a text. Asking in the order of the text takes linear time in all.
class Locator {
public:
    explicit Locator(std::string_view text) : text_(text) {}
    LineAndColumn operator()(std::string_view piece);

private:
    std::string_view text_;
    std::size_t reached_ = 0;
    std::size_t line_ = 1;
    std::size_t start_of_line_ = 0;
};

/// Changes to a text, each given by a view into it. They may come in any order, but must not overlap. No line moves,
/// as long as the new text has no line end.
class Edits {
public:
    void replace(std::string_view piece, std::string text);
    void insert_before(std::string_view piece, std::string text) { replace(piece.substr(0, 0), std::move(text)); }
    void insert_after(std::string_view piece, std::string text) {
        replace(piece.substr(piece.size()), std::move(text));
    }

    [[nodiscard]] bool empty() const { return edits_.empty(); }
    /// By how much they move a place that none of them replaces.
    [[nodiscard]] std::ptrdiff_t shift_at(char const* place) const;
    /// Edits that start at one place apply in the order in which they were given.
    [[nodiscard]] std::string applied_to(std::string_view text) &&;

private:
    struct Edit {
        std::string_view piece;
        std::string text;
    };
    std::vector<Edit> edits_;
};

}  // namespace bvasp::syntax
