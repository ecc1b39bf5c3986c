#pragma once

#include <QSerialPort>

#include <functional>
#include <memory>

namespace dam {

// Qt 6.8 takes a port that has hung up for one with nothing to read, and asks it again without end. The
// watcher calls `hungUp` in that case, and must go before the port is closed. Windows needs none.
std::unique_ptr<QObject> watchForHangUp(const QSerialPort &port, const std::function<void()> &hungUp);

} // namespace dam
