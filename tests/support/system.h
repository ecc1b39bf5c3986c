#pragma once

#include <QProcess>

#include <gtest/gtest.h>

#include <array>
#include <memory>

// What tests need of the system, from linux.cpp or windows.cpp.
namespace dam::test {

bool isLinux();

// For a test that needs a tool or a device of Linux's.
#define NEEDS_LINUX(what)                                                                                    \
    if (!dam::test::isLinux())                                                                               \
    GTEST_SKIP() << "It needs " << (what)

enum class Ending { CtrlC, SessionEnd, TerminalClosed };
inline constexpr std::array allEndings{Ending::CtrlC, Ending::SessionEnd, Ending::TerminalClosed};

// A process must be prepared before it starts, to be sent an ending.
void prepareForEndings(QProcess &process);
void sendEnding(const QProcess &process, Ending ending);
void setPaused(const QProcess &process, bool paused);

// The path of a named pipe that is full, and that nobody reads, for as long as the pointer lives.
std::shared_ptr<const QString> stalledPipe();

// Allocated and not yet freed.
qint64 heapBytes();

} // namespace dam::test
