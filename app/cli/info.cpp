#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/module.h"
#include "core/device/assumptions_in_force.h"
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
    AssumptionsInForce assumptions = assumptionsInForce(identity, {});
    if (identity.model && !witnessPoints(*identity.model).empty())
        assumptions = co_await one.runReadOnly(readAssumptions);
    if (arguments.json()) {
        QJsonObject json = infoJson(module.connection, identity);
        json["assumptions"] = assumptionsJson(assumptions);
        printJson(json);
    } else {
        QList<QStringList> rows = identityRows(module.connection, identity);
        for (const Assumption &assumption : std::as_const(assumptions))
            rows.append({&assumption == &assumptions.constFirst() ? "Assumptions" : "",
                         QString("%1 (%2)").arg(assumption.text(), sourceText(assumption.source))});
        printTable(rows);
    }
    if (!identity.fits.isEmpty())
        complain(module.name + ": " + foreignError(identity).message);
    else if (!identity.model)
        complain(module.name +
                 ": a foreign Modbus device. If it is a supported module, specify its model with --model.");
    co_return Done;
}

} // namespace

Command infoCommand()
{
    return {"info",
            "Show a module's model, firmware, ID, MAC, network and assumptions, and how each is known",
            {targetParameter},
            runInfo};
}

} // namespace dam::cli
