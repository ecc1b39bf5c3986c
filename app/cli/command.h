#pragma once

#include "core/link/link.h"

#include <QMap>

namespace dam::cli {

enum ExitCode {
    Done = 0,
    Stopped = 1, // refused, read back differently, or stopped by a guard
    BadArguments = 2,
    NoConnection = 3,
    OutcomeUnknown = 4,
};

constexpr auto exitCodesHelp =
    "0 done; 1 refused, read back differently or stopped by a guard; 2 bad arguments;\n"
    "3 no connection or no valid answer; 4 a write was sent and its outcome is unknown.";

ExitCode exitCode(Cause cause);

// Ends a command: the message goes to standard error, and the cause gives the exit code.
struct Failure {
    Error error;
};

[[noreturn]] void badArguments(const QString &message);

// `subject` is the module that the message is about.
template <typename T>
T must(Result<T> result, const QString &subject = {})
{
    if (!result) {
        result.error().message.prepend(subject.isEmpty() ? QString() : subject + ": ");
        throw Failure{result.error()};
    }
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}

// What the user gave, by parameter name. The getters throw a Failure for a bad value.
struct Arguments {
    QMap<QString, QStringList> values;

    bool has(const QString &name) const { return values.contains(name); }
    QStringList list(const QString &name) const { return values.value(name); }
    QString text(const QString &name, const QString &fallback = {}) const;
    int integer(const QString &name, int min, int max, int fallback) const;
    bool onOrOff(const QString &name, bool fallback) const;
    std::optional<double> number(const QString &name) const;
    bool json() const { return has("--json"); }
};

struct Parameter {
    enum Form { Flag, One, Many, Required, RequiredMany };

    const char *name; // "--port", or "TARGET" for a positional one
    Form form;
    const char *help;
    const char *placeholder = "";
};

struct Command {
    const char *name;
    const char *summary;
    std::vector<Parameter> parameters;
    Task<int> (*run)(Arguments);
    bool needsFonts = false;

    // Whole command lines, from resources/damctl-examples.json.
    QStringList examples() const;
};

constexpr Parameter targetParameter{"TARGET", Parameter::Required,
                                    "HOST[:PORT], PORT@STATION, or a name from --workspace"};
constexpr Parameter yesParameter{"--yes", Parameter::Flag, "Write without asking"};

const std::vector<Command> &allCommands();
const std::vector<Parameter> &commonParameters();

Command scanCommand();
Command infoCommand();
Command modelsCommand();
Command pointsCommand();
Command readCommand();
Command writeCommand();
Command pulseCommand();
Command watchCommand();
Command storeCommand();
Command calibrateCommand();
Command netCommand();
Command eepromCommand();
Command backupCommand();
Command diffCommand();
Command restoreCommand();
Command resetCommand();
Command auditCommand();
Command iolistCommand();
Command commissionCommand();
Command dipCommand();
Command rawCommand();
Command doctorCommand();
Command recordCommand();
Command exportCommand();
Command reportCommand();
Command copyCommand();
Command forwardCommand();
Command simulateCommand();

} // namespace dam::cli
