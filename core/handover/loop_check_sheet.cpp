#include "core/handover/loop_check_sheet.h"

#include "core/base/files.h"
#include "core/base/local_time.h"
#include "core/handover/loop_check.h"

namespace dam {
namespace {

Rows loopCheckRows(const QList<ModuleConfig> &modules)
{
    Rows rows{{"module", "group", "target", "model", "mac", "point", "label", "result", "finding", "remark",
               "time", "simulated"}};
    for (const ModuleConfig &module : modules) {
        const QStringList about{module.name, module.group, module.connection.target.toString(),
                                module.model ? module.model->name : module.missingModel, module.mac};
        if (!module.model)
            rows << about + QStringList{{},
                                        {},
                                        checkVerdictKey(CheckResult::Open),
                                        QObject::tr("Its model is not known, so it has no points here."),
                                        {},
                                        {},
                                        {}};
        for (const PointSpec *point : module.model ? checkedPoints(*module.model) : Points()) {
            const CheckResult result = standingResult(module, *point);
            const bool isOpen = result.verdict == CheckResult::Open;
            rows << about + QStringList{point->stem(),
                                        module.tagOf(*point),
                                        checkVerdictKey(result.verdict),
                                        result.finding,
                                        result.remark,
                                        isOpen ? QString() : isoTime(result.time),
                                        isOpen             ? ""
                                        : result.simulated ? "true"
                                                           : "false"};
        }
    }
    return rows;
}

} // namespace

Result<> saveLoopCheckSheet(const QList<ModuleConfig> &modules, const SheetHead &head, const QString &path)
{
    if (!isPdfPath(path))
        return writeFile(path, csvBytes(loopCheckRows(modules)));
    const QStringList headings{QObject::tr("Tag"),     QObject::tr("Point"),  QObject::tr("Result"),
                               QObject::tr("Finding"), QObject::tr("Remark"), QObject::tr("Time")};
    CheckTally tally;
    Rows failed{{QObject::tr("Module"), headings[0], headings[1], headings[3], headings[4]}};
    QList<Rows> tables;
    bool isSimulated = false;
    for (const ModuleConfig &module : modules) {
        tally.add(module);
        Rows &rows = tables.emplace_back(Rows{headings});
        if (!module.model)
            rows.append({{},
                         {},
                         checkVerdictText(CheckResult::Open),
                         QObject::tr("Its model is not known, so it has no points here."),
                         {},
                         {}});
        QStringList spares;
        for (const PointSpec *point : module.model ? checkedPoints(*module.model) : Points()) {
            const CheckResult result = standingResult(module, *point);
            const QString verdict = checkVerdictText(result.verdict);
            isSimulated |= result.simulated && result.verdict != CheckResult::Open;
            if (result.verdict == CheckResult::Skipped && result.tag.isEmpty() && result.remark.isEmpty() &&
                point->family != Family::Watchdog && result.finding.isEmpty()) {
                spares << point->stem();
                continue;
            }
            rows.append({module.tagOf(*point), point->stem(),
                         result.verdict == CheckResult::Fail ? "✗ " + verdict.toUpper() : verdict,
                         result.finding, result.remark,
                         result.time == 0 ? QString() : localTimeText(result.time)});
            if (result.verdict == CheckResult::Fail)
                failed.append(
                    {module.name, module.tagOf(*point), point->stem(), result.finding, result.remark});
        }
        if (!spares.isEmpty())
            rows.append({{},
                         {},
                         checkVerdictText(CheckResult::Skipped),
                         QObject::tr("Spares, without a tag: %1").arg(spares.join(", ")),
                         {},
                         {}});
    }

    PdfDocument document(QObject::tr("Loop check"), head.subject(), Qt::Horizontal);
    document.addFields(
        head.fields() << PdfDocument::Field{QObject::tr("Modules"), QString::number(modules.size())});
    addCheckVerdict(document, tally.verdict(),
                    tally.text() + (isSimulated
                                        ? ' ' + QObject::tr("It includes results from simulated modules.")
                                        : QString()));
    document.addTable(QObject::tr("Points that failed"), "...ww", failed);
    for (qsizetype i = 0; i < modules.size(); ++i)
        document.addTable(moduleHeading(modules[i]), "...ww.", tables[i]);
    document.addSignatures();
    return document.save(path);
}

} // namespace dam
