#pragma once

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QTimer>

#include <functional>

#define ASSERT_SOON(...) ASSERT_TRUE(dam::test::waitUntil([&] { return bool(__VA_ARGS__); })) << #__VA_ARGS__

namespace dam::test {

// Runs the event loop until the condition holds. The deadline only ends a test that has failed.
[[nodiscard]] inline bool waitUntil(const std::function<bool()> &condition, int deadlineMs = 20'000)
{
    const QDeadlineTimer deadline(deadlineMs);
    QTimer wake;
    wake.start(5);
    while (!condition()) {
        if (deadline.hasExpired())
            return false;
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return true;
}

} // namespace dam::test
