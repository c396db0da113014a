#include "input/grounder_messages.hpp"

#include <algorithm>
#include <utility>

namespace bvasp::core {

void GrounderMessages::take(std::string_view lines) {
    passes_ = passes_ && lines.find(": error: ") == std::string_view::npos;
    (passes_ ? told_ : waiting_) += lines;
    if (passes_) tell_(lines);
}

// An empty line ends each message.
void GrounderMessages::release() {
    std::string const all = std::exchange(waiting_, {});
    std::string fresh;
    for (std::size_t start = 0, end = 0; start < all.size(); start = end) {
        end = std::min(all.find("\n\n", start), all.size()) + 2;
        std::string_view const message = std::string_view(all).substr(start, end - start);
        if (told_.find(message) == std::string::npos) fresh += message;
    }
    told_ += fresh;
    if (!fresh.empty()) tell_(fresh);
}

void GrounderMessages::begin_another_run() {
    waiting_.clear();
    passes_ = false;
}

}  // namespace bvasp::core
