// Gives the graph colouring inside a program a search of its own, beside the engines.
#pragma once

#include <optional>

#include "lemmas/colouring/colouring_search.hpp"
#include "lemmas/colouring/palette.hpp"
#include "task/problem.hpp"
#include "translate/completion.hpp"

namespace bvasp::core {

class ColouringTrial {
public:
    /// Searches until it has had its share beside that much work of the engines. If the graph has no colouring, the
    /// theory is made false. If it has one, its terms are returned, once; the rest of the program may reject them.
    std::vector<Term> catch_up(Context const& context, Completion& completion, std::int64_t work);

private:
    struct Attempt {
        explicit Attempt(Palette found) : palette(std::move(found)), search(palette.graph, palette.colours) {}
        Palette palette;
        ColouringSearch search;
    };

    bool started_ = false;
    std::optional<Attempt> attempt_;  // Until the search has a result.
};

}  // namespace bvasp::core
