// A grounder writes the ground program to its standard output, while its scripts run, and has no option to write
// elsewhere. No filter can tell a printed line from a rule, so the two are parted inside the grounder's process.
#include "input/script_guard.hpp"

namespace bvasp::core {
namespace {

// std::cout writes through the C stream that was `stdout` at the start. That stream gets a descriptor of its own,
// which no child inherits, and descriptor 1 becomes standard error. C has no call that changes a stream's
// descriptor, so we look for the field that fileno() reads. In glibc, `stdout` is a variable, which printf() follows.
constexpr std::string_view python_guard = R"(#script (python)
exec('''
import ctypes, os, sys
libc = ctypes.CDLL(None)
stream = ctypes.c_void_p.in_dll(libc, "stdout")
if libc.fileno(stream) == 1:
    private = os.dup(1)
    fields = ctypes.cast(stream, ctypes.POINTER(ctypes.c_int))
    for place in [place for place in range(32) if fields[place] == 1]:
        fields[place] = private
        if libc.fileno(stream) == private:
            break
        fields[place] = 1
    else:
        raise RuntimeError("with this C library, what scripts print cannot be kept out of the ground program")
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    if hasattr(libc, "gnu_get_libc_version"):
        stream.value = ctypes.c_void_p.in_dll(libc, "stderr").value
''', {})
#end.
)";

// Lua cannot reach descriptors, so each way that its library has to standard output is turned aside.
constexpr std::string_view lua_guard = R"(#script (lua)
if io.stdout ~= io.stderr then
    local stderr, open, output, popen, execute = io.stderr, io.open, io.output, io.popen, os.execute
    local select, tostring, concat = select, tostring, table.concat
    local standard = {["/dev/stdout"] = true, ["/dev/fd/1"] = true, ["/proc/self/fd/1"] = true}
    local function aside(file) return standard[file] and "/dev/stderr" or file end
    io.stdout = stderr
    output(stderr)
    function print(...)
        local words = {...}
        for i = 1, select("#", ...) do words[i] = tostring(words[i]) end
        stderr:write(concat(words, "\t") .. "\n")
    end
    function io.open(file, ...) return open(aside(file), ...) end
    function io.output(file) return output(aside(file)) end
    function io.popen(command, mode) return popen(mode == "w" and "exec >&2; " .. command or command, mode) end
    function os.execute(command) return execute(command and "exec >&2; " .. command) end
end
#end.
)";

}  // namespace

std::string_view script_guard(Language language) { return language == Language::lua ? lua_guard : python_guard; }

}  // namespace bvasp::core
