#pragma once

#include "core/recording/point_reader.h"
#include "core/recording/series.h"
#include "ui/state/module.h"

#include <list>

namespace dam::ui {

struct Trace {
    Module *module = nullptr;
    PointReader reader;
    int colour = 0; // an index into the theme's list
    bool hidden = false;
    RecordedPoint meaning;        // of the latest values
    char quality = unreadQuality; // of the latest
    Series series; // each value with the correction or scale of its time, and temperatures in °C

    const QString &name() const { return reader.name(); }
};

// The points and derived values in the trend, and their history since they were chosen.
class Traces : public QObject
{
    Q_OBJECT

public:
    static constexpr size_t most = 32;

    std::list<Trace> &all() { return m_traces; }
    const std::list<Trace> &all() const { return m_traces; }
    bool contains(const Module *module, const QString &name) const;

    int spanMs() const { return m_spanMs; }
    void setSpanMs(int ms);

    // A colour below zero is the next free one. What cannot be trended is passed over.
    void add(Module *module, const QString &name, int colour = -1, bool hidden = false);
    void remove(const Module *module, const QString &name);
    // Of a module that is leaving, or is of another model now.
    void removeAll(const Module *module);
    // After a change of the module's assumptions. History that would now read otherwise is dropped.
    void followReading(const Module *module, const Assumptions &before);
    void take(const Module *module, const Poll &poll);

    static bool canTrend(const PointSpec &point);

signals:
    void listChanged();
    void spanChanged(int ms);
    // A label, a unit or a correction.
    void meaningChanged();

private:
    std::list<Trace> m_traces;
    int m_spanMs = 60'000;
};

} // namespace dam::ui
