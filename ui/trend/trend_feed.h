#pragma once

#include "ui/dialogs/derived_dialog.h"

#include <QObject>

namespace dam::ui {

// What a trend panel shows: the live traces, or a recording.
class TrendFeed : public QObject
{
    Q_OBJECT

public:
    // Their sources live until the next linesChanged().
    virtual QList<TrendLine> lines() const = 0;
    virtual void setLook(int line, int colour, bool hidden) = 0;
    // All that there is to see.
    virtual TimeSpan bounds() const = 0;
    // Where elapsed time counts from.
    virtual qint64 runStart() const { return bounds().from; }
    virtual QList<Mark> marks(TimeSpan span) const = 0;
    virtual void addNote(qint64 time, const QString &text) = 0;
    virtual PointCatalog catalog() const = 0;
    virtual void addDerived(int module, const QString &name) = 0;
    virtual bool canRemove(int line) const = 0;
    virtual void remove(int line) = 0;

    // Whether bounds() ends at this moment, and moves on.
    virtual bool isLive() const { return false; }
    // A word to show in place of a line's latest value, if that is not to be trusted.
    virtual QString trouble(int /*line*/) const { return {}; }
    virtual std::optional<TimeSpan> soak() const { return std::nullopt; }
    // Only a live feed's points are the user's to choose.
    virtual void pickPoints(QWidget * /*parent*/) {}

signals:
    void linesChanged();
    // There may be more data, or other marks.
    void advanced();
};

} // namespace dam::ui
