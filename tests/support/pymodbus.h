#pragma once

#include "tests/support/devices.h"

#include <QProcess>

namespace dam::test {

// One of the modules of tests/interop/module_server.py.
class PymodbusServer
{
public:
    explicit PymodbusServer(const QStringList &arguments)
    {
        m_process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        // Debian's pymodbus belongs to Debian's Python.
        m_process.start("/usr/bin/python3",
                        QStringList{DAM_TESTS_DIR "/interop/module_server.py"} + arguments);
        if (!waitUntil(
                [this] { return m_process.canReadLine() || m_process.state() == QProcess::NotRunning; }) ||
            !m_process.canReadLine())
            throw std::runtime_error("pymodbus did not start");
        m_target = "127.0.0.1:" + m_process.readLine().trimmed();
    }
    ~PymodbusServer()
    {
        m_process.kill();
        m_process.waitForFinished();
    }

    const QString &target() const { return m_target; }

private:
    QProcess m_process;
    QString m_target;
};

} // namespace dam::test
