#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"

#include <QObject>

#include <stop_token>

namespace dam::ui {

// Long work on files, on a thread of its own. When this goes the work is cancelled, and nobody waits for it
// until the program ends.
class FileJob : public QObject
{
    Q_OBJECT

public:
    // Gives what to tell the user.
    using Work = std::function<Result<QString>(const Progress &)>;

    using QObject::QObject;
    ~FileJob() override { cancel(); }

    void start(const Work &work, const std::function<void(const Result<QString> &)> &done);
    // `done` is still called.
    void cancel() { m_stop.request_stop(); }

signals:
    void progressed(int percent);

private:
    std::stop_source m_stop;
};

} // namespace dam::ui
