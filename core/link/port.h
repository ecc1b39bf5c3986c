#pragma once

#include "core/link/serial_settings.h"

#include <QIODevice>

#include <memory>

namespace dam {

// The computer's end of a serial bus.
class Port : public QObject
{
    Q_OBJECT

public:
    virtual Result<> open(const SerialSettings &settings) = 0;
    // Drops what has not left yet.
    virtual void close() = 0;
    virtual QIODevice &device() = 0;

signals:
    // It has to be closed now.
    void lost();
    void warning(const QString &text);

protected:
    static Error missing(const QString &name);
    static Error busy(const QString &name);
};

// A serial port, or the pipe of a simulated bus.
std::unique_ptr<Port> makePort(const QString &name);

} // namespace dam
