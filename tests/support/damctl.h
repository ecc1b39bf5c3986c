#pragma once

#include "core/sim/ethernet_module.h"
#include "tests/support/print.h"
#include "tests/support/system.h"
#include "tests/support/wait.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

#include <stdexcept>

namespace dam::test {

struct Output {
    int code = -1; // also after a crash
    std::string out;
    std::string err;

    QJsonDocument json() const { return QJsonDocument::fromJson(QByteArray::fromStdString(out)); }
    QList<QJsonObject> jsonLines() const
    {
        QList<QJsonObject> lines;
        for (const QByteArray &line : QByteArray::fromStdString(out).split('\n')) {
            if (!line.isEmpty())
                lines << QJsonDocument::fromJson(line).object();
        }
        return lines;
    }
};

// A running damctl. Its waits run the event loop, so that simulators in this process answer it.
class Damctl
{
public:
    // The command line is split at spaces. `prepare` may change the process before it starts.
    explicit Damctl(const QString &commandLine, const std::function<void(QProcess &)> &prepare = {})
    {
        m_process.setProgram(DAMCTL_PATH);
        m_process.setArguments(QProcess::splitCommand(commandLine));
        prepareForEndings(m_process);
        if (prepare)
            prepare(m_process);
        m_process.start();
    }

    // What it has printed so far.
    const Output &output()
    {
        m_output.out += m_process.readAllStandardOutput().toStdString();
        m_output.err += m_process.readAllStandardError().toStdString();
        return m_output;
    }

    [[nodiscard]] bool prints(const std::string &text)
    {
        return waitUntil([&] { return output().out.find(text) != std::string::npos; });
    }

    [[nodiscard]] bool complains(const std::string &text)
    {
        return waitUntil([&] { return output().err.find(text) != std::string::npos; });
    }

    bool hasEnded() const { return m_process.state() == QProcess::NotRunning; }

    void send(Ending ending) const { sendEnding(m_process, ending); }
    void setPaused(bool paused) const { test::setPaused(m_process, paused); }

    Output interrupt()
    {
        send(Ending::CtrlC);
        return wait();
    }

    Output wait()
    {
        if (!waitUntil([this] { return hasEnded(); }, 60'000))
            throw std::runtime_error("damctl never ended: " + output().err);
        // A sanitizer's report exits with 1, which must not pass for a refusal.
        if (output().err.find("Sanitizer") != std::string::npos)
            throw std::runtime_error(m_output.err);
        if (m_process.error() == QProcess::UnknownError)
            m_output.code = m_process.exitCode();
        return m_output;
    }

private:
    QProcess m_process;
    Output m_output;
};

inline Output damctl(const QString &commandLine)
{
    return Damctl(commandLine).wait();
}

// With a timeout that a busy computer cannot run into.
inline Output patiently(const QString &command, const QString &target, const QString &rest = {})
{
    return damctl(QString("%1 --timeout 15000 %2 %3").arg(command, target, rest));
}

inline QString fieldLine(const QString &command, const sim::EthernetModule &module, const QString &rest = {})
{
    return QString("%1 %2 %3 --timeout 15000").arg(command, module.target(), rest);
}

inline QString watchAndFeed(const sim::EthernetModule &module)
{
    return "watch --feed-watchdog --json --interval 5 --timeout 15000 " + module.target();
}

inline bool notes(Damctl &running, const std::string &text)
{
    return waitUntil([&] { return running.output().err.find(text) != std::string::npos; });
}

} // namespace dam::test
