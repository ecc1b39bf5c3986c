#pragma once

#include "app/cli/command.h"

#include <QJsonValue>

// Standard output is for results and standard error for all else. No control character reaches either.
namespace dam::cli {

// False once nobody reads the output any more.
bool print(const QString &line);
bool printJson(const QJsonValue &json);
void printTable(const QList<QStringList> &rows);

void note(const QString &line);
void noteLines(const QStringList &paragraphs);
void complain(const QString &message);
// Shown on a terminal only, until the next line of any kind replaces it.
void showProgress(const QString &line);

// Asks on a terminal; false elsewhere.
bool askYesNo(const QString &question);
// Passes with --yes or a yes on the terminal, and else ends the command with nothing written.
void confirm(const Arguments &arguments);

} // namespace dam::cli
