#pragma once

#include <QObject>

#include <cstdio>
#include <functional>

// All that differs between Linux and Windows, the simulator's pty aside.
namespace dam {

bool isTerminal(std::FILE *stream);

// False if a short write would still have to wait after so long.
bool takesOutputWithin(std::FILE *stream, int ms);

// UTF-8 goes out unchanged, and fonts need no display. Call it before any application object is made.
void setUpConsoleProgram();

// From now on Ctrl-C, a request to terminate and a closed terminal no longer end the program, but call the
// handler, once, on the context's thread. A second Ctrl-C ends the program.
void onEndRequest(QObject *context, std::function<void()> handler);
bool isEndRequested();
// Has those signals end the program at once while `wait` runs, as at a prompt.
void whileEndingAtOnce(const std::function<void()> &wait);

// Asks the desktop not to sleep for as long as `owner` lives. Where it cannot, nothing happens.
void keepAwakeWhile(QObject *owner, const QString &reason);

// Makes a write past the user's file size limit fail, instead of ending the program.
void surviveFileSizeLimit();

} // namespace dam
