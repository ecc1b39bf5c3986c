#pragma once

#include "app/cli/command.h"

namespace dam::cli {

struct Invocation {
    const Command *command = nullptr;
    Arguments arguments;
};

// Or the exit code, once help, the version or a mistake has been printed.
tl::expected<Invocation, int> parseCommandLine(const QStringList &commandLine);

} // namespace dam::cli
