#pragma once

#include <cstdio>

namespace dam::cli {

bool isTerminal(std::FILE *stream);

} // namespace dam::cli
