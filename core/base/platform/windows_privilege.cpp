#include "core/base/platform/privilege.h"
#include "core/base/text.h"

#include <QDir>
#include <QLocalServer>
#include <QLocalSocket>
#include <QThread>
#include <QUuid>

#include <memory>

#include <windows.h>

#include <shellapi.h>
#include <shlobj.h>

namespace dam {
namespace {

// It returns when the tool has ended, or the user has turned the prompt down.
DWORD runElevated(const QString &program, const QString &argument)
{
    const std::wstring file = QDir::toNativeSeparators(program).toStdWString();
    const std::wstring parameters = argument.toStdWString();
    SHELLEXECUTEINFOW start{.cbSize = sizeof start,
                            .fMask = SEE_MASK_NOASYNC | SEE_MASK_NOCLOSEPROCESS | SEE_MASK_FLAG_NO_UI,
                            .hwnd = GetForegroundWindow(), // or the prompt only blinks in the taskbar
                            .lpVerb = L"runas",
                            .lpFile = file.c_str(),
                            .lpParameters = parameters.c_str(),
                            .nShow = SW_HIDE};
    CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED | COINIT_DISABLE_OLE1DDE);
    const DWORD error = ShellExecuteExW(&start) ? ERROR_SUCCESS : GetLastError();
    if (start.hProcess) {
        WaitForSingleObject(start.hProcess, INFINITE);
        CloseHandle(start.hProcess);
    }
    CoUninitialize();
    return error;
}

// An elevated program inherits no handles, so it calls back on a pipe with a random name.
class ElevatedProcess : public PrivilegedProcess
{
public:
    ElevatedProcess(const QString &program, const Listener &listener, QObject *parent)
        : PrivilegedProcess(parent), m_listener(listener)
    {
        const QString key = QUuid::createUuid().toString(QUuid::Id128);
        m_server.listen("dam-adapter-tool-" + key);
        connect(&m_server, &QLocalServer::newConnection, this, [this] {
            m_socket = m_server.nextPendingConnection();
            m_server.close();
            connect(m_socket, &QIODevice::readyRead, this,
                    [this] { m_listener.received(m_socket->readAll()); });
            m_listener.received(m_socket->readAll());
        });
        const auto error = std::make_shared<DWORD>();
        QThread *waiter = QThread::create([=] { *error = runElevated(program, key); });
        connect(waiter, &QThread::finished, this, [this, error] { m_listener.ended(whyEnded(*error)); });
        connect(waiter, &QThread::finished, waiter, &QObject::deleteLater);
        waiter->start();
    }

    void send(const QByteArray &bytes) override { m_socket->write(bytes); }

    // Only the user can close the prompt. A tool that starts after all finds no pipe, and ends.
    void end() override
    {
        m_server.close();
        if (m_socket)
            m_socket->abort();
        else
            QMetaObject::invokeMethod(
                this, [this] { m_listener.ended(whyEnded(ERROR_CANCELLED)); }, Qt::QueuedConnection);
    }

private:
    static QString whyEnded(DWORD error)
    {
        if (error == ERROR_SUCCESS)
            return QObject::tr("The adapter tool has ended.");
        if (error == ERROR_CANCELLED)
            return QObject::tr("The system's prompt was cancelled.");
        return QObject::tr("The system did not grant administrator rights.") + " (" +
               asClause(qt_error_string(int(error))) + ')';
    }

    Listener m_listener;
    QLocalServer m_server{this};
    QLocalSocket *m_socket = nullptr;
};

} // namespace

bool hasNetworkPrivilege()
{
    return IsUserAnAdmin();
}

// That would take a capture driver.
bool canHearAllArp()
{
    return false;
}

PrivilegedProcess *startPrivileged(const QString &program, const PrivilegedProcess::Listener &listener,
                                   QObject *parent)
{
    return new ElevatedProcess(program, listener, parent);
}

} // namespace dam
