// What the parts of the parser share: the current token, and the building of nodes.
#pragma once

#include <utility>

#include "syntax/lexer.hpp"
#include "syntax/tree.hpp"

namespace bvasp::syntax {

/// Thrown where a statement does not fit the grammar. It never leaves the parser.
struct Mismatch {};

class Cursor {
public:
    /// The parser recurses, so a term that is nested more deeply is left unparsed.
    static constexpr int deepest = 1000;

    explicit Cursor(std::string_view text) : lexer_(text) { restart(text.data()); }

    void restart(char const* place) {
        lexer_.set_in_theory(false);
        lexer_.move_to(place);
        end_ = place;
        depth_ = 0;
        token_ = lexer_.next();
    }
    /// This holds for the tokens after the current one.
    void set_in_theory(bool inside) { lexer_.set_in_theory(inside); }

    [[nodiscard]] Token const& token() const { return token_; }
    [[nodiscard]] bool at(Token::Kind kind) const { return token_.kind == kind; }
    [[nodiscard]] bool at(std::string_view text) const { return token_.text == text; }
    [[nodiscard]] bool at_name() const { return at(Token::Kind::identifier) && !at("not"); }

    std::string_view take() {
        end_ = token_.text.data() + token_.text.size();
        return std::exchange(token_, lexer_.next()).text;
    }
    bool take_if(std::string_view text) { return at(text) && !take().empty(); }
    std::string_view expect(std::string_view text) { return take_fitting(at(text)); }
    std::string_view take_fitting(bool fits) {
        if (!fits) throw Mismatch();
        return take();
    }

    /// A node that starts at the current token. Until it is closed, its text is empty.
    [[nodiscard]] Node open(Kind kind) const { return {kind, token_.text.substr(0, 0)}; }
    /// A node that starts with a part which has been read.
    static Node open_with(Kind kind, Node first) {
        Node node{kind, first.text};
        node.parts.push_back(std::move(first));
        return node;
    }
    /// Extends the node's text to the last token taken.
    [[nodiscard]] Node close(Node&& node) const {
        if (end_ > node.text.data()) node.text = {node.text.data(), end_};
        return std::move(node);
    }
    /// A node for the current token alone.
    Node leaf(Kind kind) {
        std::string_view const text = take();
        return {kind, text, text};
    }

    /// Appends one or more parts to the node, as long as the separator follows.
    template <class Read>
    void list(Node& node, std::string_view separator, Read read) {  // NOLINT(misc-no-recursion): see `deepest`
        do {
            node.parts.push_back(read(*this));
        } while (take_if(separator));
    }

    void descend() {
        if (++depth_ > deepest) throw Mismatch();
    }
    void ascend() { --depth_; }

private:
    Lexer lexer_;
    Token token_;
    char const* end_ = nullptr;  // Of the last token taken.
    int depth_ = 0;
};

}  // namespace bvasp::syntax
