#include "ui/controls/result_view.h"

#include "ui/widgets/question.h"

namespace dam::ui {
namespace {

QString shortened(const QString &text)
{
    return text.size() > 60 ? text.left(59) + "…" : text;
}

} // namespace

QString firstLines(const QStringList &lines, int most)
{
    return lines.mid(0, most).join('\n') +
           (lines.size() > most ? '\n' + QObject::tr("And %1 more.").arg(lines.size() - most) : "");
}

QStringList changeLines(const QList<Change> &changes)
{
    QStringList lines;
    for (const Change &change : changes)
        lines << QString("%1: %2 → %3").arg(change.what, shortened(change.before), shortened(change.after));
    return lines;
}

QStringList outcomeLines(const QList<Change> &changes)
{
    QStringList lines;
    for (const Change &change : changes)
        lines << QString("%1: %2").arg(change.what, outcomeText(change.outcome));
    return lines;
}

void confirmChanges(Module *module, Banner *banner, const QString &title, const QList<Change> &changes,
                    const QStringList &warnings, const std::function<void()> &agreed)
{
    if (changes.isEmpty() && !warnings.isEmpty())
        return banner->showResult(Tone::Warning,
                                  QObject::tr("Nothing was written.") + ' ' + warnings.join(' '), module);
    if (changes.isEmpty())
        return banner->showResult(Tone::Accent,
                                  QObject::tr("No differences were found, so nothing was written."), module);
    if (!module->mayWrite())
        return;
    const QStringList paragraphs{QObject::tr("After a backup, this will change on %1:").arg(module->name()),
                                 firstLines(changeLines(changes), 16)};
    ask(banner, title, (paragraphs + warnings).join("\n\n"), {{QObject::tr("Write"), [banner, agreed] {
                                                                   banner->say(Tone::Accent,
                                                                               QObject::tr("Writing…"));
                                                                   agreed();
                                                               }}});
}

void showReport(Banner *banner, const Result<ProcedureResult> &report, Module *about,
                std::function<bool()> holdsWhile)
{
    if (!report)
        return banner->showResult(Tone::Bad, report.error().message);
    const Change *failure = report->failure();
    QStringList lines{QObject::tr("Written and read back.")};
    if (failure)
        lines =
            QStringList{failure->error->message, outcomeLines(report->changes).mid(0, 12).join("; "),
                        report->needsRepair
                            ? QObject::tr("Events lists every step.")
                            : QObject::tr("Events lists every step. Run the operation again to finish it.")};
    // A module that has moved is offline at its old address, and the notes say where it is.
    banner->showResult(failure ? Tone::Bad : Tone::Good, (lines + report->notes).join('\n'),
                       failure || report->movedTo ? nullptr : about, std::move(holdsWhile));
}

} // namespace dam::ui
