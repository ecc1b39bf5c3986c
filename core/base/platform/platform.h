#pragma once

#include <QFile>

#include <cstdio>
#include <functional>
#include <optional>

// What differs between Linux and Windows. The files here whose names start with a system's are built for that
// system alone.
namespace dam {

// The first thing that a program does.
void setUpProgram();
// Also lets fonts do without a display.
void setUpConsoleProgram();

bool isTerminal(std::FILE *stream);

// How long a stalled reader may hold up a program that was asked to end.
constexpr int patienceAtEndMs = 1000;
// Writes whole UTF-8 characters to stdout or stderr. Gives 0, or a code for qt_error_string().
int writeOutput(std::FILE *stream, const QByteArray &bytes);
bool meansReaderHasGone(int code);

// From now on Ctrl-C, a closed terminal, logging off and shutting down no longer end the program, but call
// the handler, once, on the context's thread. A second Ctrl-C ends the program.
void onEndRequest(QObject *context, std::function<void()> handler);
bool isEndRequested();
// Whether that request was anything but Ctrl-C.
bool isEndedBySystem();
// Has those end the program at once while `wait` runs, as at a prompt.
void whileEndingAtOnce(const std::function<void()> &wait);

// Asks the desktop not to sleep for as long as `owner` lives. Where it cannot, nothing happens.
void keepAwakeWhile(QObject *owner, const QString &reason);

// About a second of alarm tone. `failed` is told why there was none, if `owner` still lives.
void soundAlarm(QObject *owner, const std::function<void(const QString &)> &failed);

// Makes a write past the user's file size limit fail, instead of ending the program.
void surviveFileSizeLimit();

// Each write then goes to the end, whatever other programs add meanwhile.
bool openToAppend(QFile &file);

// How long the system may take to report that a host has refused a connection.
int refusalDelayMs();

// Empty for bytes that are not valid in that encoding, or if the system does not know it. Every system knows
// "UTF-8", "GBK", "Big5", "Shift_JIS" and the likes of "windows-1252".
std::optional<QString> decodeCodePage(const char *name, const QByteArray &bytes);

// For messages and examples.
QString exampleSerialPort();
// Qt reports a port that is busy and one that the user may not open as one error. Empty for the first.
std::optional<QString> adviceIfPortIsDenied(const QString &path);
QString outOfSocketsAdvice();

} // namespace dam
