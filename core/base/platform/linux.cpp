#include "core/base/platform/hang_up.h"
#include "core/base/platform/platform.h"
#include "core/base/text.h"

#include <QFileInfo>
#include <QProcess>
#include <QSocketNotifier>
#include <QStandardPaths>

#include <csignal>

namespace dam {

void setUpProgram() {}

void setUpConsoleProgram()
{
    qputenv("QT_NO_GLIB", "1"); // Qt's own event loop is the faster one
    qputenv("QT_QPA_PLATFORM", "offscreen");
    surviveFileSizeLimit();
}

// The inhibitor lasts while cat reads our pipe, so it ends with us even if we are killed.
void keepAwakeWhile(QObject *owner, const QString &reason)
{
    const QString program = QStandardPaths::findExecutable("systemd-inhibit");
    if (program.isEmpty())
        return;
    auto *inhibitor = new QProcess;
    inhibitor->start(program, {"--what=sleep:idle", "--who=DAM Workbench", "--why=" + reason, "cat"});
    QObject::connect(owner, &QObject::destroyed, [inhibitor] {
        inhibitor->terminate();
        inhibitor->waitForFinished(1000);
        delete inhibitor;
    });
}

void surviveFileSizeLimit()
{
    std::signal(SIGXFSZ, SIG_IGN);
}

bool openToAppend(QFile &file)
{
    return file.open(QIODevice::Append);
}

int refusalDelayMs()
{
    return 0;
}

std::optional<QString> decodeCodePage(const char *name, const QByteArray &bytes)
{
    return decodeStrictly(name, bytes);
}

QString exampleSerialPort()
{
    return "/dev/ttyUSB0";
}

std::optional<QString> adviceIfPortIsDenied(const QString &path)
{
    const QFileInfo file(path);
    // A file that seems not to exist lies in a folder that is closed to us.
    if (file.exists() ? file.isReadable() && file.isWritable() : file.isRelative())
        return std::nullopt;
    return QObject::tr("Join the dialout group (sudo adduser $USER dialout), then log out and in again.");
}

std::unique_ptr<QObject> watchForHangUp(const QSerialPort &port, const std::function<void()> &hungUp)
{
    auto watcher = std::make_unique<QSocketNotifier>(port.handle(), QSocketNotifier::Exception);
    QObject::connect(watcher.get(), &QSocketNotifier::activated, hungUp);
    return watcher;
}

QString outOfSocketsAdvice()
{
    return QObject::tr("Close other programs, or raise the limit of open files (ulimit -n).");
}

} // namespace dam
