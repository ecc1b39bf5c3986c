#pragma once

#include "core/recording/recording.h"

namespace dam {

// Finds the points that a user means, in the recording as it stood at some time. Nothing later counts.
class Chooser
{
public:
    Chooser(const Recording &recording, qint64 time);

    // A name is the module's that had it then, or else any module's earlier one.
    bool means(const PointChoice &choice, const RecordedModule &module) const;
    // Each once, in the order chosen.
    QStringList namesIn(const QList<PointChoice> &choices, const RecordedModule &module) const;
    // Fails for a typed choice that means nothing.
    Result<> check(const QList<PointChoice> &choices) const;

private:
    const Recording &m_recording;
    qint64 m_time;
    QSet<QString> m_names; // case folded
};

} // namespace dam
