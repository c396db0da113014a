// libFuzzer's entry for all that we parse. The first byte picks the parser, and only bvasp::Error may come of it.
#include <sstream>

#include "bvasp/bvasp.hpp"
#include "explain/annotation.hpp"
#include "formats/ground_reader.hpp"
#include "formats/mip_reply.hpp"
#include "formats/reply.hpp"
#include "formats/symbols.hpp"
#include "input/profile_marks.hpp"
#include "integers/place_of.hpp"

namespace {

// Each rewriting parses the text, and checks that its edits do not overlap.
void rewrite_program_text(std::string const& text) {
    using namespace bvasp::core;
    ProgramText program{{{"fuzz", "fuzz", text, false, outline_of(text, "fuzz")}}, 1};
    Annotation annotation(program, "", {{{"a", 0}, {"p", 1}}, true, true}, {});
    annotation.text.mark_integer_atoms();
    annotation.text.mark_conditions([] { return true; });
    HeldJoins held(program, {}, {.join_atoms = 0});
    ProfileMarks const marks(program, &held);
    place_of({}, {.places = program.theory_places()});
}

void parse(char kind, std::string const& text) {
    using namespace bvasp;
    core::TextSource source(text);
    core::Scanner scanner(source, "fuzz");
    if (kind == 'g') {  // With decoding, and on through the rewriting and the translation.
        std::istringstream in(text);
        std::ostringstream out;
        write(Program::read(in), {.simplify = text.size() % 2 == 0, .strong = {true, true}, .ignore_costs = true}, out);
    } else if (kind == 'm') {
        core::Program program;
        for (auto const steps = core::GroundReader::open(scanner); steps->read_into(program);) continue;
    } else if (kind == 's') {
        core::read_symbols(scanner);
    } else if (kind == 'r') {
        if (!core::read_mip_reply(text, "fuzz", 2)) core::read_reply(text, "fuzz", 2);
    } else {
        rewrite_program_text(text);
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(char const* data, std::size_t size) {  // NOLINT(readability-identifier-naming)
    try {
        if (size > 0) parse(data[0], std::string(data + 1, size - 1));
    } catch (bvasp::Error const& error) {  // A refusal is a right answer.
        if (error.kind() == bvasp::Error::Kind::internal) throw;
    }
    return 0;
}
