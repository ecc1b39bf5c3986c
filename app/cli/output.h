#pragma once

#include <QByteArray>

#include <cstdio>

// The bytes of standard output and standard error.
namespace dam::cli {

// False once the stream has failed, or nobody reads it any more.
bool put(std::FILE *stream, const QByteArray &bytes);

// Qt's own warnings go through put() too, or one on the I/O thread could wait for a stalled terminal.
void putQtMessages();

// From now on put() never waits: a stalled pipe or terminal holds up only a thread of its own. What does not
// fit into its backlog is dropped.
void putInBackground();

// Waits for the backlog, and reports output that was lost. That makes a code of success a failure.
int finishOutput(int exitCode);

} // namespace dam::cli
