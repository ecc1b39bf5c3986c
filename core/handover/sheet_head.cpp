#include "core/handover/sheet_head.h"

#include "core/base/local_time.h"
#include "core/report/page_text.h"

namespace dam {

QString SheetHead::subject() const
{
    QStringList parts{handover.project, group};
    parts.removeAll(QString());
    return parts.join(" · ");
}

QList<PdfDocument::Field> SheetHead::fields() const
{
    QList<PdfDocument::Field> all{
        {QObject::tr("Project"), handover.project},
        {QObject::tr("Printed"), localTimeText(QDateTime::currentMSecsSinceEpoch(), "yyyy-MM-dd HH:mm")},
        {QObject::tr("Done by"), handover.person}};
    if (!group.isEmpty())
        all.append({QObject::tr("Group"), group});
    return all;
}

QString moduleHeading(const ModuleConfig &config)
{
    const Connection &connection = config.connection;
    QStringList parts{config.name,
                      config.group,
                      config.model ? config.model->name : config.missingModel,
                      config.demo ? QObject::tr("simulated") : connection.target.toString(),
                      connection.target.isSerial() ? connection.serial.toString()
                                                   : QObject::tr("unit id %1").arg(connection.unit),
                      config.mac};
    parts.removeAll(QString());
    parts.removeDuplicates();
    return parts.join(" · ");
}

void addCheckVerdict(PdfDocument &document, CheckResult::Verdict verdict, const QString &reason)
{
    document.addVerdict(verdict == CheckResult::Open ? QObject::tr("Incomplete") : checkVerdictText(verdict),
                        reason,
                        verdict == CheckResult::Pass   ? passInk
                        : verdict == CheckResult::Fail ? failInk
                                                       : doubtInk);
}

bool isPdfPath(const QString &path)
{
    return path.endsWith(".pdf", Qt::CaseInsensitive);
}

} // namespace dam
