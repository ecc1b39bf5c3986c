#pragma once

#include <QList>

// What end_request.cpp needs from each system's file.
namespace dam {

using SignalHandler = void (*)(int);

// The signals that ask a program to end.
QList<int> endSignals();

// Returns the previous handler. The signal also ends a write that a stalled pipe is holding up.
SignalHandler setSignalHandler(int signal, SignalHandler handler);

// Makes a write to a pipe without a reader fail, instead of ending the program.
void surviveClosedPipe();

} // namespace dam
