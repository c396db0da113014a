// Program text, read as the bvasp command reads it.
#pragma once

#include <nanobind/nanobind.h>

#include "input/program_text.hpp"

namespace bvasp::python {

struct Text {
    static void bind(nanobind::module_& module);

    core::ProgramText program;  // It has no files for a ground program that clingo can open itself.
    bool is_ground = false;
    bool is_string = false;  // Its first file is in no folder.
};

}  // namespace bvasp::python
