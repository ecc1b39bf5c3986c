#include "core/service/eeprom/eeprom.h"
#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/module.h"
#include "app/cli/procedure.h"
#include "core/service/eeprom/eeprom_write.h"

namespace dam::cli {
namespace {

int byteCount(const Arguments &arguments, const QString &name, int fallback)
{
    return arguments.has(name) ? must(parseOffset(arguments.text(name)), name) : fallback;
}

void printDump(int offset, const QByteArray &bytes)
{
    for (int start = 0; start < bytes.size(); start += 16) {
        const QByteArray line = bytes.mid(start, 16);
        print(QString("%1  %2  %3")
                  .arg(hexText(offset + start, 4), line.toHex(' ').toUpper().leftJustified(47),
                       asciiText(line)));
    }
}

Task<int> readBytes(Arguments arguments, ModuleConfig module, int file)
{
    if (arguments.has("OFFSET"))
        badArguments("eeprom read takes its range as --offset N and --length N.");
    const int offset = byteCount(arguments, "--offset", 0);
    const int length = byteCount(arguments, "--length", eepromFileSize - offset);
    must(checkEepromRange(file, offset, length));
    OneModule one(arguments, module);
    const Identity identity = co_await one.open();
    must(checkHasEeprom(*identity.model), module.name);
    const std::function<void(int)> progress = callbackHere(one.engine().context(), [length](int done) {
        showProgress(QString("%1 of %2 bytes").arg(done).arg(length));
    });
    Task<QByteArray> reading = one.runReadOnly(
        [=](const Device &device) { return readEeprom(device.endpoint, file, offset, length, progress); });
    const QByteArray bytes = co_await reading;
    if (!identity.eeprom.bytesSwapped)
        note("The byte order could not be detected; bytes are shown as transmitted.");
    if (arguments.json())
        printJson(QJsonObject{{"file", file}, {"offset", offset}, {"hex", QString(bytes.toHex())}});
    else
        printDump(offset, bytes);
    co_return Done;
}

Task<int> writeBytes(Arguments arguments, ModuleConfig module, int file)
{
    if (!arguments.has("HEX") || arguments.has("--offset") || arguments.has("--length"))
        badArguments("Write: damctl eeprom write TARGET FILE OFFSET HEX --yes");
    const EepromEdit edit{file, byteCount(arguments, "OFFSET", 0),
                          must(parseHex(arguments.list("HEX").join(' '))), arguments.has("--factory-area")};
    must(checkEepromRange(file, edit.offset, edit.bytes.size()));
    OneModule one(arguments, module);
    co_await one.openForWriting();
    const EepromPlan plan = co_await one.runReadOnly(planEepromWrite, edit);
    previewAndConfirm(arguments, plan.changes, plan.warnings);
    const ProcedureResult report = co_await one.runWriting(applyEepromWrite, plan);
    co_return finish(arguments, module, report,
                     {{"file", file}, {"offset", edit.offset}, {"hex", QString(edit.bytes.toHex())}});
}

Task<int> runEeprom(Arguments arguments)
{
    const QString action = arguments.text("ACTION");
    if (action != "read" && action != "write")
        badArguments(QString("\"%1\" is not an action of eeprom. Allowed: read, write.").arg(action));
    const ModuleConfig module = resolveModule(arguments);
    if (module.connection.target.isSerial())
        badArguments(module.name + ": an RS-485 station has no EEPROM files.");
    const int file = arguments.integer("FILE", 0, eepromFileCount - 1, 0);
    Task<int> task = (action == "read" ? readBytes : writeBytes)(arguments, module, file);
    co_return co_await task;
}

} // namespace

Command eepromCommand()
{
    return {"eeprom",
            "Dump an EEPROM file, or write bytes into one",
            {{"ACTION", Parameter::Required, "read or write"},
             targetParameter,
             {"FILE", Parameter::Required, "0 to 7"},
             {"OFFSET", Parameter::One, "For write: the first byte, in decimal or as 0x.."},
             {"HEX", Parameter::Many, "For write: the bytes"},
             {"--offset", Parameter::One, "For read: the first byte (0)", "N"},
             {"--length", Parameter::One, "For read: how many bytes (to the end)", "N"},
             {"--factory-area", Parameter::Flag, "Allow writes to file 0"},
             yesParameter},
            runEeprom};
}

} // namespace dam::cli
