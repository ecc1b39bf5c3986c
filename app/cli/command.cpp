#include "app/cli/command.h"

#include "core/base/files.h"
#include "core/base/platform/platform.h"
#include "core/link/target.h"

#include <QJsonDocument>

#include <cmath>

namespace dam::cli {

const std::vector<Command> &allCommands()
{
    static const std::vector<Command> commands{
        scanCommand(),  infoCommand(),    modelsCommand(),  pointsCommand(),     readCommand(),
        writeCommand(), pulseCommand(),   watchCommand(),   storeCommand(),      calibrateCommand(),
        netCommand(),   eepromCommand(),  backupCommand(),  diffCommand(),       restoreCommand(),
        resetCommand(), auditCommand(),   iolistCommand(),  commissionCommand(), dipCommand(),
        rawCommand(),   doctorCommand(),  recordCommand(),  exportCommand(),     reportCommand(),
        copyCommand(),  forwardCommand(), simulateCommand()};
    return commands;
}

QStringList Command::examples() const
{
    static const QJsonDocument all = QJsonDocument::fromJson(readFile(":/damctl-examples.json", 1).value());
    return all[name].toVariant().toStringList().replaceInStrings("{port}", exampleSerialPort());
}

const std::vector<Parameter> &commonParameters()
{
    static const std::vector<Parameter> parameters{
        {"--json", Parameter::Flag, "Print JSON"},
        {"--timeout", Parameter::One, "How long to wait for an answer (1000)", "MS"},
        {"--unit", Parameter::One, "The Modbus unit id (1)", "N"},
        {"--model", Parameter::One, "The model, if the module does not report it", "NAME"},
        {"--assume", Parameter::Many, "Override a guess about the hardware; info lists them", "NAME=VALUE"},
        {"--models", Parameter::Many, "Also load the model files in this folder", "FOLDER"},
        {"--log", Parameter::One, "Add a log of this run to a file, for a bug report", "FILE"},
        {"--trace", Parameter::Flag, "Print every frame to standard error"},
        {"--workspace", Parameter::One, "A workspace file, whose module names become targets", "FILE"},
        {"--baud", Parameter::One, "Serial speed, 600 to 115200 (38400)", "B"},
        {"--framing", Parameter::One, "7E1, 7O1, 7N2, 8N1, 8E1 or 8O1 (7E1)", "F"},
        {"--fx-format", Parameter::One, "FX-LINK format, 1 or 4 (1)", "N"},
        {"--no-sum", Parameter::Flag, "FX-LINK frames carry no sum"},
        {"--pause", Parameter::One, "Silence between an RS-485 reply and the next request (10)", "MS"},
        {"--fx-wait", Parameter::One, "FX-LINK wait digit: a station replies after N x 10 ms, 0 to 15 (0)",
         "N"},
        {"--rts", Parameter::One, "The serial port's RTS line, which may power a converter (on)", "on|off"},
        {"--dtr", Parameter::One, "The serial port's DTR line, which may power a converter (on)", "on|off"},
        {"--word-write", Parameter::Flag,
         "Switch a station's outputs in one WW frame, whose form is a guess"}};
    return parameters;
}

ExitCode exitCode(Cause cause)
{
    switch (cause) {
    case Cause::BadInput:
    case Cause::Damaged:
        return BadArguments;
    case Cause::Guard:
    case Cause::InDoubt:
    case Cause::Refused:
    case Cause::Busy:
        return Stopped;
    default:
        return NoConnection;
    }
}

void badArguments(const QString &message)
{
    throw Failure{{Cause::BadInput, message}};
}

QString Arguments::text(const QString &name, const QString &fallback) const
{
    return has(name) ? list(name).last() : fallback;
}

int Arguments::integer(const QString &name, int min, int max, int fallback) const
{
    if (!has(name))
        return fallback;
    const std::optional<int> parsed = parseDecimal(text(name), min, max);
    if (!parsed)
        badArguments(QString("\"%1\" is not a value for %2. Allowed: whole numbers %3 to %4.")
                         .arg(text(name), name, QString::number(min), QString::number(max)));
    return *parsed;
}

bool Arguments::onOrOff(const QString &name, bool fallback) const
{
    const QString value = text(name, fallback ? "on" : "off").toLower();
    if (value != "on" && value != "off")
        badArguments(QString("\"%1\" is not a value for %2. Allowed: on, off.").arg(text(name), name));
    return value == "on";
}

std::optional<double> Arguments::number(const QString &name) const
{
    if (!has(name))
        return std::nullopt;
    bool ok = false;
    const double parsed = text(name).toDouble(&ok);
    if (!ok || !std::isfinite(parsed))
        badArguments(
            QString("\"%1\" is not a value for %2. It takes a number, such as 1.5.").arg(text(name), name));
    return parsed;
}

} // namespace dam::cli
