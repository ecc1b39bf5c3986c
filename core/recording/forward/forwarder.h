#pragma once

#include "core/base/files.h"
#include "core/link/worker.h"
#include "core/recording/forward/backlog.h"
#include "core/recording/forward/historian.h"

#include <QElapsedTimer>

#include <deque>

namespace dam {

struct ForwardOptions {
    bool follows = false; // it then waits for more, and for the server, without end
    bool again = false;   // from the start, whatever was sent before
    qint64 from = 0;
    int patienceMs = 30'000; // with a server that takes nothing, unless it follows
    int firstWaitMs = 500;   // which doubles up to 60 times that
};

struct ForwardState {
    qint64 lines = 0; // that the server has taken in this run
    qint64 upTo = 0;  // the time of the last of them
    bool isCaughtUp = false;
    QString trouble; // while it waits for the server

    bool operator==(const ForwardState &) const = default;
};

// Sends a recording to a server, from where the last run ended. Use it on one thread.
class Forwarder : public QObject
{
    Q_OBJECT

public:
    Forwarder(QString recording, Historian server, const ForwardOptions &options);

    // Once. It ends when all is sent, at a refusal, or when it is told to.
    Task<Result<>> run();
    const ForwardState &state() const { return m_state; }
    // The rest of a damaged file.
    bool hasSkipped() const { return m_hasSkipped; }
    // Ends once all is sent, or at the first trouble.
    void finish();
    void stop();

signals:
    void changed(const dam::ForwardState &state);
    void warned(const QString &text);
    void recovered(const QString &text);

private:
    struct Receipt {
        qint64 atMs = 0;
        ForwardPosition position;
    };

    Task<Result<>> sendAll();
    Task<Result<LineBatch>> read(ForwardPosition position);
    void take(const LineBatch &batch);
    Task<Result<>> backOff(PostOutcome outcome);
    void waitForNextFile(const Error &damage);
    void rewind();
    void save(const ForwardPosition &position);

    QString m_recording;
    Historian m_server;
    ForwardOptions m_options;
    QString m_progressPath;
    Backlog m_backlog;
    Worker m_reader{"backlog"};
    int m_batchLines = 10'000; // the most that InfluxDB's documentation advises
    std::stop_source m_stop;
    std::stop_source m_endOfWaiting;
    ForwardState m_state;
    // A server holds what it has taken in memory for some seconds. The first of these is safe from its death,
    // and the last is how far it has taken.
    std::deque<Receipt> m_receipts;
    int m_rewinds = 0; // to the first of them
    bool m_hasSkipped = false;
    std::optional<ForwardPosition> m_saved;
    bool m_saveFailed = false;
    QElapsedTimer m_clock;
    qint64 m_savedAtMs = 0;
    qint64 m_troubleSinceMs = 0;
    int m_waitMs = 0;
};

} // namespace dam
