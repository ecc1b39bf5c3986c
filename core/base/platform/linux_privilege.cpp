#include "core/base/platform/privilege.h"
#include "core/base/text.h"
#include "core/base/wording.h"

#include <QProcess>
#include <QSocketNotifier>

#include <array>

#include <fcntl.h>
#include <linux/capability.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace dam {
namespace {

// pkexec's own exit codes.
constexpr int promptDismissed = 126;
constexpr int notAuthorised = 127;

class PolkitProcess : public PrivilegedProcess
{
public:
    PolkitProcess(const QString &program, const Listener &listener, QObject *parent)
        : PrivilegedProcess(parent)
    {
        connect(&m_process, &QProcess::readyReadStandardOutput, this, [this, listener] {
            m_agent.terminate();
            m_hasSpoken = true;
            listener.received(m_process.readAllStandardOutput());
        });
        connect(&m_process, &QProcess::finished, this,
                [this, listener](int code) { listener.ended(whyEnded(code)); });
        const auto failed = [this, listener](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart)
                listener.ended(QObject::tr("%1 could not be started: %2.")
                                   .arg(m_process.program(), asClause(m_process.errorString())));
        };
        connect(&m_process, &QProcess::errorOccurred, this, failed, Qt::QueuedConnection);
        if (hasNetworkPrivilege())
            m_process.start(program, {});
        else if (wording() == Wording::Window)
            askPolkit(program);
        else
            askOnTerminal(program);
    }

    ~PolkitProcess() override
    {
        m_process.disconnect(this);
        m_agent.kill();
        m_agent.waitForFinished();
    }

    void send(const QByteArray &bytes) override { m_process.write(bytes); }

    // The signal is for pkexec while it waits. A tool that runs as root ends with its input.
    void end() override
    {
        m_agent.terminate();
        m_process.closeWriteChannel();
        m_process.terminate();
    }

private:
    void askPolkit(const QString &program)
    {
        m_process.start("pkexec", {"--disable-internal-agent", program});
    }

    // pkttyagent asks, as pkexec's own prompt in Debian 12 turns the right password down. It closes a pipe
    // once it is ready, or has found no terminal, which leaves the desktop to ask.
    void askOnTerminal(const QString &program)
    {
        std::array<int, 2> ends{};
        if (pipe2(ends.data(), O_CLOEXEC) != 0)
            return askPolkit(program);
        m_agent.setChildProcessModifier([=] { fcntl(ends[1], F_SETFD, 0); });
        m_agent.start("pkttyagent",
                      {"--process", QString::number(getpid()), "--notify-fd", QString::number(ends[1])});
        close(ends[1]);
        auto *ready = new QSocketNotifier(ends[0], QSocketNotifier::Read, this);
        connect(ready, &QObject::destroyed, [=] { close(ends[0]); });
        connect(ready, &QSocketNotifier::activated, this, [=, this] {
            ready->setEnabled(false);
            askPolkit(program);
        });
    }

    QString whyEnded(int code)
    {
        if (code == promptDismissed || (!m_hasSpoken && m_process.exitStatus() == QProcess::CrashExit))
            return QObject::tr("The system's prompt was cancelled.");
        const QString said =
            asClause(QString::fromLocal8Bit(m_process.readAllStandardError()).section('\n', 0, 0));
        return (code == notAuthorised ? QObject::tr("The system did not grant administrator rights.")
                                      : QObject::tr("The adapter tool has ended.")) +
               (said.isEmpty() ? QString() : " (" + printable(said) + ')');
    }

    QProcess m_process{this};
    QProcess m_agent{this};
    bool m_hasSpoken = false;
};

} // namespace

// A program keeps its parent's capabilities only under root.
bool hasNetworkPrivilege()
{
    __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
    std::array<__user_cap_data_struct, _LINUX_CAPABILITY_U32S_3> sets{};
    constexpr quint32 needed = CAP_TO_MASK(CAP_NET_ADMIN) | CAP_TO_MASK(CAP_NET_RAW);
    return geteuid() == 0 && syscall(SYS_capget, &header, sets.data()) == 0 &&
           (sets[0].effective & needed) == needed;
}

bool canHearAllArp()
{
    return true;
}

PrivilegedProcess *startPrivileged(const QString &program, const PrivilegedProcess::Listener &listener,
                                   QObject *parent)
{
    return new PolkitProcess(program, listener, parent);
}

} // namespace dam
