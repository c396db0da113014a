#include "system/output_file.hpp"

#include <cerrno>
#include <cstdio>
#include <filesystem>

#include <fcntl.h>

#include "base/fail.hpp"
#include "system/platform.hpp"

namespace bvasp::core {

namespace fs = std::filesystem;

OutputFile::OutputFile(std::string path) : path_(std::move(path)), draft_(path_) {
    std::error_code ignored;
    fs::file_status const status = fs::symlink_status(path_, ignored);
    if (!fs::exists(status) || fs::is_regular_file(status)) {
        NamelessFile file = open_nameless_file(fs::path(path_).parent_path() / ".");
        nameless_ = std::move(file.descriptor);
        draft_has_name_ = !nameless_;
        draft_ = nameless_ ? file.path : fmt::format("{}.{}.partial", path_, ::getpid());
    }
    stream_.open(draft_, std::ios::binary);
    if (!stream_) fail_system("cannot write " + path_);
}

OutputFile::~OutputFile() {
    if (draft_has_name_) ::unlink(draft_.c_str());
}

void OutputFile::commit() {
    stream_.close();
    bool done = !stream_.fail();
    if (done && nameless_) {
        done = (::unlink(path_.c_str()) == 0 || errno == ENOENT) &&
               ::linkat(AT_FDCWD, draft_.c_str(), AT_FDCWD, path_.c_str(), AT_SYMLINK_FOLLOW) == 0;
    } else if (done && draft_has_name_) {
        done = std::rename(draft_.c_str(), path_.c_str()) == 0;
    }
    if (!done) fail_system("cannot write " + path_);
    draft_has_name_ = false;
}

}  // namespace bvasp::core
