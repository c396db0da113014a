#include "syntax/text.hpp"

#include <algorithm>

#include "base/fail.hpp"

namespace bvasp::syntax {

LineAndColumn Locator::operator()(std::string_view piece) {
    auto const place = static_cast<std::size_t>(piece.data() - text_.data());
    if (place < reached_) *this = Locator(text_);
    for (; reached_ < place; ++reached_) {
        if (text_[reached_] != '\n') continue;
        ++line_;
        start_of_line_ = reached_ + 1;
    }
    return {line_, place - start_of_line_ + 1};
}

void Edits::replace(std::string_view piece, std::string text) {
    text.append(static_cast<std::size_t>(std::ranges::count(piece, '\n')), '\n');
    edits_.push_back({piece, std::move(text)});
}

std::ptrdiff_t Edits::shift_at(char const* place) const {
    std::ptrdiff_t shift = 0;
    for (Edit const& edit : edits_)
        shift += edit.piece.data() <= place ? std::ssize(edit.text) - std::ssize(edit.piece) : 0;
    return shift;
}

std::string Edits::applied_to(std::string_view text) && {
    std::ranges::stable_sort(edits_, {}, [](Edit const& edit) { return edit.piece.data(); });
    std::string result;
    char const* copied = text.data();
    for (Edit const& edit : edits_) {
        core::invariant(edit.piece.data() >= copied, "edits do not overlap");
        result.append(copied, edit.piece.data()).append(edit.text);
        copied = edit.piece.data() + edit.piece.size();
    }
    return result.append(copied, text.data() + text.size());
}

}  // namespace bvasp::syntax
