#pragma once

#include "core/recording/outline.h"
#include "core/recording/point_reader.h"
#include "core/recording/recording.h"

#include <QTimer>

#include <list>

namespace dam::ui {

// A recording's derived values, which no summary holds. They are worked out a few milliseconds at a time, and
// grow across the picture meanwhile.
class DerivedTraces : public QObject
{
    Q_OBJECT

public:
    explicit DerivedTraces(const Recording &recording);

    // The recording's line of that name, with a source whichever kind it is.
    Result<TrendLine> line(int module, const QString &name);
    void remove(int module, const QString &name);
    // The recording has grown.
    void catchUp() { m_work.start(); }

signals:
    void advanced();

private:
    struct Derived {
        int module;
        PointReader reader;
        Outline outline;
        qint64 next = 0;
    };

    void work();

    const Recording &m_recording;
    std::list<Derived> m_all;
    QTimer m_work;
    int m_slices = 0;
};

} // namespace dam::ui
