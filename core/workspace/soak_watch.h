#pragma once

#include "core/device/event.h"
#include "core/recording/band_watch.h"

namespace dam {

struct SoakProgress {
    qint64 neededMs = 0;             // 0 while no soak is set
    std::optional<TimeSpan> running; // all probes are inside since its start
    std::optional<TimeSpan> longest;
    QStringList outside; // probes, with their modules' names
    QStringList unread;
    QString overCeiling; // the first probe that was

    bool isReached() const { return longest && longest->length() >= neededMs; }
    // How it stands, in a sentence or two.
    QString text() const;
    bool operator==(const SoakProgress &) const = default;
};

// Follows a soak as it happens. It may be a poll behind a report on the same readings, and is never ahead.
class SoakWatch
{
public:
    // The bands name their modules by id. Until a module's first poll, it goes by the name that they give.
    explicit SoakWatch(const Soak &soak = {}, const QString &overCeiling = {});

    // The poll's description says which of the module's points are probes.
    void take(int id, const Poll &poll);
    // Brings the progress up to this time, and gives what is news.
    QList<Event> review(qint64 now);
    const SoakProgress &progress() const { return m_progress; }

private:
    struct Probe {
        PointReader reader;
        BandWatch watch;
    };
    struct Member {
        QString name;
        Description description;
        std::vector<Probe> probes;
    };

    static QString nameOf(const Member &member, const Probe &probe);
    void look(qint64 now);

    Soak m_soak;
    std::map<int, Member> m_members;
    SoakProgress m_progress;
    QString m_overCeiling;
};

} // namespace dam
