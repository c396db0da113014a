// Explanations and profiles, for bvasp.explain() and bvasp.profile().
#pragma once

#include <nanobind/nanobind.h>

namespace bvasp::python {

void bind_findings(nanobind::module_& module);

}  // namespace bvasp::python
