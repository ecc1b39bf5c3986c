#include "app/cli/setup.h"

#include "app/cli/console.h"
#include "app/cli/module.h"
#include "core/base/log.h"
#include "core/families/catalog.h"

namespace dam::cli {

void setUp(const Command &command, const Arguments &arguments)
{
    if (arguments.has("--log"))
        must(startLog(arguments.text("--log")));
    assumptionsFrom(arguments);
    must(loadUserModels(arguments.list("--models")));
    // A check of files gives its own verdict on each.
    if (command.run == modelsCommand().run && arguments.has("--check"))
        return;
    for (const QString &problem : modelProblems())
        complain("warning: " + problem);
}

} // namespace dam::cli
