#include "core/base/platform/far_end.h"
#include "core/base/platform/hang_up.h"
#include "core/base/platform/platform.h"
#include "core/base/text.h"

#include <QDir>
#include <QMap>

#include <io.h>
#include <windows.h>

namespace dam {

// With its JIT, QRegularExpression keeps a thread_local object, and Debian's MinGW frees a thread's storage
// before it runs such an object's destructor.
void setUpProgram()
{
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
}

// Qt's own platform needs no display here.
void setUpConsoleProgram() {}

void keepAwakeWhile(QObject *owner, const QString &)
{
    SetThreadExecutionState(ES_CONTINUOUS | ES_SYSTEM_REQUIRED);
    QObject::connect(owner, &QObject::destroyed, [] { SetThreadExecutionState(ES_CONTINUOUS); });
}

void soundAlarm(QObject *, const std::function<void(const QString &)> &failed)
{
    if (!MessageBeep(MB_ICONHAND))
        failed(QObject::tr("Check the computer's sound output."));
}

void surviveFileSizeLimit() {}

// Qt only seeks to the end as it opens the file. It still goes first, for its error messages.
bool openToAppend(QFile &file)
{
    if (!file.open(QIODevice::Append))
        return false;
    file.close();
    HANDLE handle =
        CreateFileW(qUtf16Printable(QDir::toNativeSeparators(file.fileName())),
                    FILE_APPEND_DATA | FILE_READ_ATTRIBUTES | SYNCHRONIZE,
                    FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, OPEN_ALWAYS, 0, nullptr);
    return handle != INVALID_HANDLE_VALUE && file.open(_open_osfhandle(reinterpret_cast<intptr_t>(handle), 0),
                                                       QIODevice::WriteOnly, QFile::AutoCloseHandle);
}

// Windows answers a refusal by trying again: up to four times, half a second apart.
int refusalDelayMs()
{
    return 2500;
}

// Qt for Windows is mostly built without ICU, and then knows no code page by name.
std::optional<QString> decodeCodePage(const char *name, const QByteArray &bytes)
{
    const QMap<QString, UINT> named{{"gbk", 936}, {"big5", 950}, {"shift_jis", 932}};
    const QString key = QString(name).toLower();
    const UINT numbered = QString(key).remove("windows-").remove("cp").toUInt();
    const UINT page = named.value(key, numbered);
    if (page == 0)
        return decodeStrictly(name, bytes);
    QString text(bytes.size(), Qt::Uninitialized);
    text.truncate(MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes.constData(), int(bytes.size()),
                                      reinterpret_cast<wchar_t *>(text.data()), int(text.size())));
    return text.isEmpty() ? std::nullopt : std::optional(text);
}

QString exampleSerialPort()
{
    return "COM3";
}

std::optional<QString> adviceIfPortIsDenied(const QString &)
{
    return std::nullopt;
}

std::unique_ptr<QObject> watchForHangUp(const QSerialPort &, const std::function<void()> &)
{
    return nullptr;
}

QString outOfSocketsAdvice()
{
    return QObject::tr("Close other programs.");
}

std::unique_ptr<FarEnd> makePseudoTerminal()
{
    return nullptr;
}

} // namespace dam
