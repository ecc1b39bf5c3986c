#include "core/base/log.h"

#include "core/base/platform/platform.h"
#include "core/base/text.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QFile>
#include <QMutex>
#include <QSysInfo>

namespace dam {

Q_LOGGING_CATEGORY(modelsLog, "dam.models", QtWarningMsg)
Q_LOGGING_CATEGORY(linkLog, "dam.link", QtWarningMsg)
Q_LOGGING_CATEGORY(deviceLog, "dam.device", QtWarningMsg)
Q_LOGGING_CATEGORY(eventsLog, "dam.events", QtWarningMsg)

namespace {

constexpr auto logHeading = "DAM Workbench log";

struct LogFile {
    QMutex mutex;
    QFile file;
    QtMessageHandler previous = nullptr;
};

// Never destroyed, as Qt may warn while the program ends.
LogFile *logFile()
{
    static auto *const one = new LogFile;
    return one;
}

void writeLogLine(QtMsgType type, const QMessageLogContext &context, const QString &message)
{
    if (type != QtDebugMsg && type != QtInfoMsg)
        logFile()->previous(type, context, message);
    const QString time = QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
    const QMutexLocker locked(&logFile()->mutex);
    logFile()->file.write(QString("%1 %2: %3\n").arg(time, context.category, printable(message)).toUtf8());
    logFile()->file.flush();
}

} // namespace

Result<> startLog(const QString &path)
{
    QFile &file = logFile()->file;
    file.setFileName(path);
    if (file.size() > 0 && file.open(QIODevice::ReadOnly) && !file.readLine(100).startsWith(logHeading))
        return fail(Cause::BadInput, QObject::tr("%1 is not a log, and is left as it is.").arg(path));
    file.close();
    if (!openToAppend(file))
        return fail(Cause::BadInput,
                    QObject::tr("%1 cannot be written: %2.").arg(path, asClause(file.errorString())));
    // A URL may have been given with a password.
    QStringList arguments = QCoreApplication::arguments();
    arguments.replaceInStrings(QRegularExpression("://.*@"), "://")
        .replaceInStrings(QRegularExpression(R"((://[^?]*)\?.*)"), R"(\1)");
    file.write(QString("%1: version " DAM_VERSION ", Qt %2, %3\n%4\n")
                   .arg(logHeading, qVersion(), QSysInfo::prettyProductName(), arguments.join(' '))
                   .toUtf8());
    file.flush();
    logFile()->previous = qInstallMessageHandler(writeLogLine);
    QLoggingCategory::setFilterRules("dam.*=true");
    return {};
}

} // namespace dam
