#pragma once

#include "core/base/csv.h"
#include "core/recording/recording.h"
#include "core/report/findings.h"

namespace dam {

// A report's sentences and tables, of the chosen points. Each table starts with its headings.
class ReportText
{
public:
    ReportText(const Findings &findings, TemperatureUnit unit);

    // With the module's name, if there are several.
    QString caption(const PointFindings &point) const;
    // Why the verdict is what it is.
    QString reason() const;
    // What the verdict leaves out.
    QString omissions() const;
    QString method() const;

    Rows soak() const;
    Rows probes() const;
    Rows readings() const;
    Rows gaps() const;
    Rows excursions() const;
    Rows marks(const QList<Mark> &marks, const QString &heading) const;
    Rows modules(const QList<const RecordedModule *> &modules) const;

private:
    QString soakSentence() const;
    QString culprits(Verdict verdict) const;
    QString withCorrection(const PointFindings &point) const;
    QString gapSentence() const;
    QString limitsCell(const PointFindings &point) const;
    QStringList figures(const PointFindings &point, const Extent &extent) const;

    const Findings &m_findings;
    TemperatureUnit m_unit;
    QList<const PointFindings *> m_points;
    bool m_hasOneModule = true;
};

} // namespace dam
