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

// Calls the handler at Ctrl-C, for as long as the context lives. A second Ctrl-C ends the program.
void onInterrupt(QObject *context, std::function<void()> handler);

// A stop token that Ctrl-C stops.
class Interruption
{
public:
    Interruption()
    {
        onInterrupt(&m_context, [source = m_stop] { source.request_stop(); });
    }

    std::stop_token token() const { return m_stop.get_token(); }

private:
    QObject m_context;
    std::stop_source m_stop;
};

// Lets a command wait until something tells it to end.
class Ending
{
public:
    void end(int code);
    bool hasEnded() const { return m_code.has_value(); }
    Task<int> wait();

private:
    std::optional<int> m_code;
    std::coroutine_handle<> m_waiter;
};

} // namespace dam::cli
