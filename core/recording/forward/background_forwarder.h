#pragma once

#include "core/recording/forward/forwarder.h"

namespace dam {

// Forwards a recording as it is written, on a thread of its own, so that a slow server holds up nothing.
// Its signals come on the thread that made it.
class BackgroundForwarder : public QObject
{
    Q_OBJECT

public:
    BackgroundForwarder(const QString &recording, const Historian &server);

    // Sends the rest, if that takes only a few seconds. It must have ended before this object goes.
    Task<> finish();

signals:
    void changed(const dam::ForwardState &state);
    void warned(const QString &text);
    void recovered(const QString &text);
    // Nothing more is sent.
    void refused(const QString &text);

private:
    Task<> run(QString recording, Historian server);

    Worker m_worker{"forward"};
    Forwarder *m_forwarder = nullptr; // the worker's, while it runs

    Promise<Nothing> m_ended;
};

} // namespace dam
