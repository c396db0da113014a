// A file that appears whole or not at all.
#pragma once

#include <fstream>
#include <string>

#include "system/descriptor.hpp"

namespace bvasp::core {

/// Collects the text in a file without a name, and gives it its name in commit(). A run that fails or is killed
/// before that leaves nothing. Where files must have names, the draft is PATH.PID.partial, which only a kill leaves
/// behind. A target that is no regular file, such as a pipe, is written directly.
class OutputFile {
public:
    explicit OutputFile(std::string path);
    OutputFile(OutputFile const&) = delete;
    OutputFile& operator=(OutputFile const&) = delete;
    ~OutputFile();

    std::ostream& stream() { return stream_; }
    /// A path to the unfinished file, for code that opens its own output. Use it in place of stream().
    [[nodiscard]] std::string const& draft_path() const { return draft_; }
    void commit();

private:
    std::string path_;
    std::string draft_;
    Descriptor nameless_;
    bool draft_has_name_ = false;
    std::ofstream stream_;
};

}  // namespace bvasp::core
