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

} // namespace

Task<> useAdapter(Arguments arguments, CommandEngine *engine, QList<NetworkBlock> modules)
{
    if (!arguments.has("--adapter"))
        co_return;
    const Adapter adapter = adapterNamed(arguments.text("--adapter"));
    Task<Result<QList<Subnet>>> adding = engine->run([=, stop = engine->interruption()](Engine &) {
        return addTemporaryAddresses(adapter.index, modules, stop);
    });
    const Result<QList<Subnet>> added = co_await adding;
    if (!added) {
        noteLines({added.error().message});
        must(Result<>(fail(added.error().cause, "Nothing was written.")));
    }
    for (const Subnet address : *added) {
        if (!adapter.addresses.contains(address))
            note(QString("%1 has the temporary address %2 until this command ends.")
                     .arg(adapter.name, address.text()));
    }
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
