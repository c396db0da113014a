// The messages of a grounder that may have to run again, with fewer edits to its text.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace bvasp::core {

/// Those of the first run pass at once, up to an error, which would quote the edits. The rest wait for release().
class GrounderMessages {
public:
    explicit GrounderMessages(std::function<void(std::string_view)> tell) : tell_(std::move(tell)) {}

    void take(std::string_view lines);
    /// Tells what waits, except the messages that were told before.
    void release();
    /// Drops what waits.
    void begin_another_run();

private:
    std::function<void(std::string_view)> tell_;
    std::string told_;
    std::string waiting_;
    bool passes_ = true;
};

}  // namespace bvasp::core
