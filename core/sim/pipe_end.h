#pragma once

#include "core/base/platform/far_end.h"

#include <QLocalServer>

namespace dam::sim {

// A serial line that any system can make, and that only our own programs can open: a local socket. A client
// first sends its speed in decimal and a line feed. All after that is the line's bytes.
class PipeEnd : public FarEnd
{
public:
    PipeEnd();

    bool open() override;
    void close() override;
    QString path() const override { return m_name; }
    int baud() const override { return m_baud; }
    void write(const QByteArray &bytes) override;

private:
    void accept();
    void read();
    void dropClient();

    QString m_name;
    QLocalServer m_server{this};
    QLocalSocket *m_client = nullptr;
    int m_baud = 0;
};

} // namespace dam::sim
