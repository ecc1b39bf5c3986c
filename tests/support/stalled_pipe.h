#pragma once

#include "tests/support/home.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace dam::test {

// A named pipe that is full, and that nobody reads.
class StalledPipe
{
public:
    StalledPipe()
    {
        mkfifo(qPrintable(path), 0600);
        m_file = open(qPrintable(path), O_RDWR | O_CLOEXEC);
        const QByteArray filling(std::max(fcntl(m_file, F_SETPIPE_SZ, 4096), 1), '.');
        if (write(m_file, filling, filling.size()) != filling.size())
            throw std::runtime_error("No pipe");
    }
    ~StalledPipe() { close(m_file); }
    Q_DISABLE_COPY_MOVE(StalledPipe)

    const QString path = scratchPath("pipe");

private:
    int m_file = -1;
};

} // namespace dam::test
