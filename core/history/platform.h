#pragma once

#include <QObject>

#include <cstdio>

// All that differs between Linux and Windows, the simulator's pty aside.
namespace dam {

bool isTerminal(std::FILE *stream);

// UTF-8 goes out unchanged, and fonts need no display. Call it before any application object is made.
void setUpConsoleProgram();

// Asks the desktop not to sleep for as long as `owner` lives. Where it cannot, nothing happens.
void keepAwakeWhile(QObject *owner, const QString &reason);

// Makes a write past the user's file size limit fail, instead of ending the program.
void surviveFileSizeLimit();

} // namespace dam
