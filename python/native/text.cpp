#include "native/text.hpp"

#include <nanobind/stl/set.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "input/content.hpp"

namespace bvasp::python {
namespace {

// Paths and program text need not be UTF-8, so they pass as bytes.
std::string string_of(nanobind::bytes const& bytes) { return {bytes.c_str(), bytes.size()}; }
nanobind::bytes bytes_of(std::string const& text) { return nanobind::bytes(text.data(), text.size()); }

Text text_in_file(nanobind::bytes const& path) {
    std::string const name = string_of(path);
    nanobind::gil_scoped_release const unlocked;
    core::Stop const stop;
    std::vector<core::File> files;
    core::File& file = files.emplace_back(core::open_file(name, stop));
    if (core::classify(file) != core::Content::ground_program) return {core::ProgramText::load(std::move(files), stop)};
    if (file.plain) return {{}, true};
    return {{{{file.path, file.name, file.text->read_all()}}, 1}, true};
}

Text text_in_string(nanobind::bytes const& bytes) {
    std::string text = string_of(bytes);
    if (text.starts_with("asp ")) return {{}, true};
    return {core::ProgramText::from_string(std::move(text), "<block>", core::Stop()), false, true};
}

template <class Test>
auto in_some_file(Test test) {
    return [test](Text const& self) {
        return std::ranges::any_of(self.program.files, [&](core::TextFile const& file) { return test(file.outline); });
    };
}

std::set<std::string> shown_signatures(Text const& self) {
    std::set<std::string> all;
    for (core::TextFile const& file : self.program.files)
        all.insert(file.outline.shown.begin(), file.outline.shown.end());
    return all;
}

// The path of each file, and whether clingo can read it from there.
std::vector<std::tuple<nanobind::bytes, bool>> files_of(Text& self) {
    self.program.copy_what_includes_a_copy();
    std::vector<std::tuple<nanobind::bytes, bool>> files;
    for (core::TextFile const& file : self.program.files) files.emplace_back(bytes_of(file.path), file.plain);
    return files;
}

nanobind::bytes redirected(Text const& self, std::size_t file, std::vector<nanobind::bytes> const& aliases) {
    std::vector<std::string> paths;
    std::ranges::transform(aliases, std::back_inserter(paths), string_of);
    return bytes_of(self.program.files.at(file).redirected(paths));
}

}  // namespace

void Text::bind(nanobind::module_& module) {
    using core::Outline;
    nanobind::class_<Text>(module, "Text")
        .def_static("in_file", text_in_file)
        .def_static("in_string", text_in_string)
        .def_ro("is_ground", &Text::is_ground)
        .def_prop_ro("is_one_string", [](Text const& self) { return self.is_string && self.program.files.size() == 1; })
        .def_prop_ro("suggests_steps", in_some_file([](Outline const& one) { return one.suggests_steps; }))
        .def_prop_ro("has_incmode", in_some_file([](Outline const& one) { return one.incmode; }))
        .def_prop_ro("has_python",
                     in_some_file([](Outline const& one) { return one.scripts.contains(core::Language::python); }))
        .def_prop_ro("has_differences", in_some_file([](Outline const& one) { return one.theories.has_differences; }))
        .def_prop_ro("has_other_integers",
                     in_some_file([](Outline const& one) { return one.theories.has_other_integers; }))
        .def_prop_ro("defines_theory", in_some_file([](Outline const& one) { return one.theories.defines_theory; }))
        .def_prop_ro("shown_signatures", shown_signatures)
        .def("mark_integer_atoms", [](Text& self) { self.program.mark_integer_atoms(); })
        .def("detach",
             [](Text& self) {
                 for (core::TextFile& file : self.program.files) file.plain = false;
             })
        .def("files", files_of)
        .def("redirected", redirected);
}

}  // namespace bvasp::python
