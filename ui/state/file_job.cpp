#include "ui/state/file_job.h"

#include "core/link/worker.h"

#include <QCoreApplication>
#include <QThreadPool>

namespace dam::ui {
namespace {

// Its work may use fonts, so it must end before the application is taken apart.
QThreadPool &filePool()
{
    static QThreadPool *const pool = [] {
        auto *made = new QThreadPool(QCoreApplication::instance());
        made->setMaxThreadCount(8);
        qAddPostRoutine([] { filePool().waitForDone(); });
        return made;
    }();
    return *pool;
}

} // namespace

void FileJob::start(const Work &work, const std::function<void(const Result<QString> &)> &done)
{
    m_stop = {};
    filePool().start([work, stop = m_stop.get_token(), finish = callbackHere(this, done),
                      tell = callbackHere(this, [this](int percent) { emit progressed(percent); })] {
        int told = -1;
        finish(work([&](double share) {
            if (const int percent = int(share * 100); std::exchange(told, percent) != percent)
                tell(percent);
            return !stop.stop_requested();
        }));
    });
}

} // namespace dam::ui
