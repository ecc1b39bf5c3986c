#include "app/cli/adapter.h"

#include "app/cli/console.h"
#include "core/device/adapter_tool.h"

namespace dam::cli {
namespace {

Adapter adapterNamed(const QString &name)
{
    QStringList all;
    for (const Adapter &adapter : localAdapters()) {
        if (adapter.name.compare(name, Qt::CaseInsensitive) == 0)
            return adapter;
        all << adapter.describe();
    }
    badArguments(QString("This computer has no adapter \"%1\". It has: %2.")
                     .arg(name, all.isEmpty() ? "none" : all.join("; ")));
}

Task<> meetNeeds(Arguments arguments, CommandEngine *engine, AdapterNeeds needs)
{
    if (!arguments.has("--adapter"))
        co_return;
    const Adapter adapter = adapterNamed(arguments.text("--adapter"));
    Task<Result<TemporaryAddresses>> adding = engine->run([=, stop = engine->interruption()](Engine &) {
        return addTemporaryAddresses(adapter.index, needs, stop);
    });
    const Result<TemporaryAddresses> added = co_await adding;
    if (!added) {
        noteLines({added.error().message});
        must(Result<>(fail(added.error().cause, "Nothing was written.")));
    }
    for (const Subnet address : added->addresses) {
        if (!adapter.addresses.contains(address))
            note(QString("%1 has the temporary address %2 until this command ends.")
                     .arg(adapter.name, address.text()));
    }
}

} // namespace

Task<> useAdapter(Arguments arguments, CommandEngine *engine, Subnet present, QList<NetworkBlock> planned)
{
    return meetNeeds(arguments, engine, {present, std::move(planned), arguments.has("--address-is-free")});
}

Task<> prepareWayTo(Arguments arguments, CommandEngine *engine, Target target)
{
    const AdapterNeeds needs{placeOf(target)};
    co_await meetNeeds(arguments, engine, needs);
    Task<Presence> probing = engine->run([target](Engine &) { return probePresence(target); });
    const Presence presence = co_await probing;
    must(checkAlone(presence));
}

Task<> useAdapterFor(Arguments arguments, CommandEngine *engine, std::optional<NetworkPlan> plan)
{
    AdapterNeeds needs{.arePlannedFree = true};
    if (plan && plan->canFollow && !plan->changes.isEmpty())
        needs.planned << plan->after;
    return meetNeeds(std::move(arguments), engine, needs);
}

Tell noteWaits(CommandEngine &engine)
{
    return callbackHere(engine.context(), [](const QString &why) { noteLines({why}); });
}

AddressCheck addressCheckFrom(const Arguments &arguments, CommandEngine &engine)
{
    return {.isKnownFree = arguments.has("--address-is-free"), .tell = noteWaits(engine)};
}

} // namespace dam::cli
