#include "core/report/as_built.h"

#include "core/base/local_time.h"
#include "core/report/pdf_document.h"

#include <QDateTime>
#include <QDir>

namespace dam {

QString asBuiltBase(const QString &planPath)
{
    const QFileInfo plan(planPath);
    return plan.dir().filePath(plan.completeBaseName() + "-as-built");
}

Result<> saveAsBuilt(const CommissionJob &job, const QString &base)
{
    const Rows table = job.asBuilt();
    PdfDocument document(QObject::tr("Modules as built"), QFileInfo(job.planPath).fileName(), Qt::Horizontal);
    document.addFields(
        {{QObject::tr("Plan"), QFileInfo(job.planPath).fileName()},
         {QObject::tr("Date"), localTimeText(QDateTime::currentMSecsSinceEpoch(), "yyyy-MM-dd HH:mm")},
         {QObject::tr("Verified"), QObject::tr("%1 of %2")
                                       .arg(std::ranges::count(job.rows, JobRow::Done, &JobRow::stage))
                                       .arg(job.rows.size())}});
    document.addTable(QObject::tr("Modules"), "w.....w", table);
    document.addSignatures();
    return writeFile(base + ".csv", csvBytes(table)).and_then([&] { return document.save(base + ".pdf"); });
}

} // namespace dam
