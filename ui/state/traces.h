#pragma once

#include "core/recording/series.h"
#include "ui/state/module.h"

#include <list>

namespace dam::ui {

struct Trace {
    Module *module = nullptr;
    const PointSpec *point = nullptr;
    int colour = 0; // an index into the theme's list
    bool hidden = false;
    QString unit; // of the samples in the series, which are as the module gave them
    Series series;
};

// The points in the trend, and their history since they were chosen.
class Traces : public QObject
{
    Q_OBJECT

public:
    static constexpr size_t most = 32;

    std::list<Trace> &all() { return m_traces; }
    const std::list<Trace> &all() const { return m_traces; }
    bool contains(const Module *module, const PointSpec *point) const;

    int spanMs() const { return m_spanMs; }
    void setSpanMs(int ms);

    // A colour below zero is the next free one.
    void add(Module *module, const PointSpec *point, int colour = -1, bool hidden = false);
    void remove(const Module *module, const PointSpec *point);
    // Of a module that is leaving, or is of another model now.
    void removeAll(const Module *module);
    // After a change of the module's assumptions. History that would now read otherwise is dropped.
    void followReading(const Module *module, const Assumptions &before);
    void take(const Module *module, const Batch &batch);

    static bool canTrend(const PointSpec &point);

signals:
    void listChanged();
    void spanChanged(int ms);

private:
    std::list<Trace> m_traces;
    int m_spanMs = 60'000;
};

} // namespace dam::ui
