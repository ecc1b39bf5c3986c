#include "core/report/report_pdf.h"

#include "core/base/file_kind.h"
#include "core/base/local_time.h"
#include "core/base/text.h"
#include "core/recording/changes.h"
#include "core/recording/outline.h"
#include "core/recording/poll_cursor.h"
#include "core/report/page_text.h"
#include "core/report/report_chart.h"
#include "core/report/report_text.h"
#include "core/report/trace_canvas.h"

#include <QFileInfo>

namespace dam {
namespace {

constexpr int mostMarksRead = 1'000'000;

class Report
{
public:
    Report(const Recording &recording, const ReportOptions &options, const Findings &findings,
           const Progress &progress)
        : m_recording(recording), m_options(options), m_findings(findings), m_progress(progress),
          m_unit(options.temperatureUnit.value_or(recording.temperatureUnit(findings.span.to))),
          m_text(findings, m_unit), m_fileName(recording.name()),
          m_document(options.title.isEmpty() ? defaultTitle() : options.title,
                     options.batch.isEmpty() ? m_fileName : QObject::tr("Batch %1").arg(options.batch),
                     Qt::Vertical, progress)
    {
        for (const PointFindings &point : findings.points) {
            if (point.isChosen && (m_modules.isEmpty() || m_modules.last()->id != point.moduleId))
                m_modules << recording.module(point.moduleId);
        }
        // Also of a module that has dropped out of the rules, and so out of the report.
        const auto hadSoak = [&](const auto &part) { return findings.soak && part.second->soak.isSet(); };
        for (const RecordedModule &module : recording.modules()) {
            if (options.criteria.points.isEmpty() || std::ranges::binary_search(m_modules, &module) ||
                std::ranges::any_of(module.during(findings.span), hadSoak))
                m_changes += changesOf(module, findings.span, m_unit);
        }
        std::ranges::stable_sort(m_changes, {}, &Mark::time);
    }

    Result<> save(const QString &path)
    {
        addHead();
        addTraces();
        m_document.addTable(QObject::tr("Soak"), "..nn.", m_text.soak());
        m_document.addTable(QObject::tr("Each probe during the soak"), "w.nnnnn", m_text.probes());
        if (m_findings.soak)
            m_document.addSignatures();
        const bool hasLimits = std::ranges::any_of(
            m_findings.points, [](const PointFindings &f) { return f.isChosen && !f.limits.isEmpty(); });
        m_document.addTable(QObject::tr("Readings of the whole span"), hasLimits ? "w.nnnnnn." : "w.nnnn",
                            m_text.readings());
        m_document.addParagraph(m_text.method(), true);
        if (!m_findings.soak)
            m_document.addSignatures();
        addDetails();
        return m_recording.status().and_then([&] { return m_document.save(path); });
    }

private:
    QString defaultTitle() const
    {
        return m_findings.soak ? QObject::tr("Soak report") : QObject::tr("Measurement report");
    }

    void addHead()
    {
        const TimeSpan span = m_findings.span;
        m_document.addFields({{QObject::tr("Customer"), m_options.customer},
                              {QObject::tr("From"), localTimeText(span.from)},
                              {QObject::tr("Batch"), m_options.batch},
                              {QObject::tr("To"), localTimeText(span.to)},
                              {QObject::tr("Operator"), m_options.operatorName},
                              {QObject::tr("Duration"), exactDurationText(span.length())},
                              {QObject::tr("Probes"), m_options.probes},
                              {QObject::tr("Recording"), m_fileName}});
        const Verdict verdict = m_findings.verdict();
        m_document.addVerdict(verdictText(verdict), m_text.reason(),
                              std::array{mutedPageInk, passInk, failInk, doubtInk}.at(size_t(verdict)));
        const auto wasSimulated = [&](const RecordedModule *module) {
            return std::ranges::any_of(module->during(span),
                                       [](const auto &part) { return part.second->simulated; });
        };
        QStringList cautions{m_recording.shortfall(), m_text.omissions()};
        if (std::ranges::any_of(m_modules, wasSimulated))
            cautions << QObject::tr("It includes simulated modules.");
        if (!m_changes.isEmpty())
            cautions
                << QObject::tr("Changes within this span: %1. They are listed below.").arg(m_changes.size());
        cautions.removeAll(QString());
        m_document.addParagraph(cautions.join(' '));
    }

    // If there is no room for all: those that failed, then those with rules, then the main ones.
    QList<const PointFindings *> chartedPoints() const
    {
        const auto rank = [](const PointFindings *f) {
            return f->verdict() == Verdict::Fail             ? 0
                   : f->band.isSet() || !f->limits.isEmpty() ? 1
                                                             : 2 + prominence(f->point);
        };
        QList<const PointFindings *> points;
        for (const PointFindings &point : m_findings.points) {
            if (point.isChosen)
                points << &point;
        }
        const qsizetype all = points.size();
        std::ranges::stable_sort(points, {}, rank);
        if (m_options.criteria.points.isEmpty() && all > 0)
            points.removeIf(
                [&, best = std::max(rank(points[0]), 1)](const PointFindings *f) { return rank(f) > best; });
        points = points.mid(0, traceColourCount);
        std::ranges::sort(points);
        // The soak's lane comes first, and is the largest.
        std::ranges::stable_partition(points, [](const PointFindings *f) { return f->band.isSet(); });
        return points;
    }

    void addTraces()
    {
        const QList<const PointFindings *> points = chartedPoints();
        std::deque<Outline> derived;
        QList<TrendLine> lines;
        for (const PointFindings *point : points) {
            const RecordedModule &module = *m_recording.module(point->moduleId);
            TrendLine line = point->point.line(m_unit);
            line.name = m_text.caption(*point);
            line.colour = int(lines.size());
            line.limits = point->limits;
            if (point->band.isSet())
                line.band = {{m_findings.soak->window, point->band}};
            line.source = m_recording.line(module, line.point).value_or(TrendLine()).source;
            if (!line.source)
                line.source = &derived.emplace_back(outlineOf(module, line.point));
            lines << line;
        }
        addChart(m_document, lines, m_findings, m_changes);
        const auto listed = std::ranges::count(m_findings.points, true, &PointFindings::isChosen);
        if (points.size() < listed)
            m_document.addParagraph(
                QObject::tr("The chart shows %1 of the %2 points.").arg(points.size()).arg(listed), true);
    }

    Outline outlineOf(const RecordedModule &module, const QString &name) const
    {
        Outline outline(size_t(4) * chartColumns);
        ValueCursor cursor(m_recording, module, m_findings.span, {name});
        for (int polls = 0; cursor.next() && (polls % 4096 != 0 || m_progress(0)); ++polls)
            outline.append(cursor.poll().time, cursor.values()[0].goodNumber());
        return outline;
    }

    void addDetails()
    {
        QSet<QString> names{QString()};
        for (const RecordedModule *module : std::as_const(m_modules)) {
            for (const auto &part : module->during({0, m_findings.span.to}))
                names << part.second->name;
        }
        QList<Mark> notes;
        QList<Mark> events;
        for (const Mark &mark : m_recording.marks(m_findings.span, mostMarksRead)) {
            if (names.contains(mark.module) || m_options.criteria.points.isEmpty())
                (mark.kind == "note" ? notes : events) << mark;
        }
        const Rows gaps = m_text.gaps();
        m_document.addTable(QObject::tr("Changes"), ".ww",
                            m_text.marks(m_changes, QObject::tr("What changed")));
        m_document.addTable(QObject::tr("Gaps"), QByteArray("ww.n.").left(gaps[0].size()), gaps);
        m_document.addTable(QObject::tr("Excursions"), "w.nnn", m_text.excursions());
        m_document.addTable(QObject::tr("Notes"), ".ww", m_text.marks(notes, QObject::tr("Note")));
        m_document.addTable(QObject::tr("Modules"), "w...w", m_text.modules(m_modules));
        m_document.addTable(QObject::tr("Events"), ".ww", m_text.marks(events, QObject::tr("Description")));
    }

    const Recording &m_recording;
    const ReportOptions &m_options;
    const Findings &m_findings;
    Progress m_progress;
    TemperatureUnit m_unit;
    ReportText m_text;
    QString m_fileName;
    PdfDocument m_document;
    QList<const RecordedModule *> m_modules; // of the chosen points
    QList<Mark> m_changes;
};

} // namespace

Result<Findings> saveReport(const Recording &recording, const ReportOptions &options, const QString &path,
                            const Progress &progress)
{
    constexpr double analysed = 0.8;
    return checkReplaceable(path, "%PDF-")
        .and_then([&] { return analyse(recording, options.criteria, partOf(progress, 0, analysed)); })
        .and_then([&](const Findings &findings) {
            return Report(recording, options, findings, partOf(progress, analysed, 1)).save(path).map([&] {
                return findings;
            });
        });
}

} // namespace dam
