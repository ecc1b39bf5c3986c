#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/module.h"
#include "core/device/identity_text.h"

namespace dam::cli {
namespace {

Task<int> runInfo(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    OneModule one(arguments, module);
    Task<Identity> probing =
        orFail(one.engine().run([](Engine &engine) { return engine.probe(OneModule::id); }), module.name);
    const Identity identity = co_await probing;
    if (arguments.json())
        printJson(infoJson(module.connection, identity));
    else
        printTable(identityRows(module.connection, identity));
    if (!identity.model)
        complain(module.name +
                 ": a foreign Modbus device. If it is one of ours, name its model with --model.");
    co_return Done;
}

} // namespace

Command infoCommand()
{
    return {"info",
            "Show a module's model, firmware, ID, MAC and network, and how each is known",
            {targetParameter},
            "  damctl info 10.0.0.5\n  damctl info /dev/ttyUSB0@3 --baud 9600",
            runInfo};
}

} // namespace dam::cli
