#include "core/base/platform/hang_up.h"
#include "core/base/platform/platform.h"
#include "core/base/text.h"

#include <QFileInfo>
#include <QProcess>
#include <QSocketNotifier>
#include <QStandardPaths>

#include <cmath>
#include <csignal>
#include <malloc.h>
#include <numbers>
#include <sys/resource.h>

namespace dam {

void setUpProgram()
{
    // With hundreds of sockets, Qt's own event loop is much the faster one.
    qputenv("QT_NO_THREADED_GLIB", "1");
    // Merging its fast bins costs the allocator more than they save, with thousands of requests a second.
    mallopt(M_MXFAST, 0);
    // The usual soft limit of 1,024 is for programs that use select(), and Qt does not.
    if (rlimit files{}; getrlimit(RLIMIT_NOFILE, &files) == 0) {
        files.rlim_cur = std::clamp<rlim_t>(16'384, files.rlim_cur, files.rlim_max);
        setrlimit(RLIMIT_NOFILE, &files);
    }
}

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

// Desktops mostly mute the bell that Qt can ring.
void soundAlarm(QObject *owner, const std::function<void(const QString &)> &failed)
{
    constexpr int rate = 8000;
    QByteArray tone(rate * 9 / 10, 0);
    for (int i = 0; i < tone.size(); ++i)
        tone[i] = char(i / (rate / 10) % 3 == 2 ? 0 : 90 * std::sin(i * 2 * std::numbers::pi * 880 / rate));
    auto *player = new QProcess(owner);
    const auto end = [=] {
        if (player->error() == QProcess::FailedToStart)
            failed(QObject::tr("Install the package alsa-utils."));
        else if (player->exitCode() != 0)
            failed(QObject::tr("Check the computer's sound output."));
        player->deleteLater();
    };
    QObject::connect(player, &QProcess::finished, owner, end, Qt::QueuedConnection);
    QObject::connect(
        player, &QProcess::errorOccurred, owner,
        [=](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart)
                end();
        },
        Qt::QueuedConnection);
    player->start("aplay", {"--quiet", "--file-type=raw", "--format=S8", "--rate=" + QString::number(rate)});
    player->write(tone);
    player->closeWriteChannel();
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
