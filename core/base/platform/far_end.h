#pragma once

#include <QObject>

#include <memory>

namespace dam {

// The simulator's end of a serial line.
class FarEnd : public QObject
{
    Q_OBJECT

public:
    virtual bool open() = 0;
    virtual void close() = 0;
    // What a client names as its port. It is gone while the line is closed, and comes back with the same
    // name.
    virtual QString path() const = 0;

    // The speed that the client has set, or 0 for one that no module offers.
    virtual int baud() const = 0;
    // Drops what nobody listens to, as a line does.
    virtual void write(const QByteArray &bytes) = 0;

signals:
    void received(const QByteArray &bytes);
};

// Null where the system has none.
std::unique_ptr<FarEnd> makePseudoTerminal();

} // namespace dam
