#include "core/report/as_built.h"

#include "core/report/table_pdf.h"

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
    const QString about =
        QObject::tr("Plan %1. %2 of %3 modules verified. %4, DAM Workbench %5.")
            .arg(QFileInfo(job.planPath).fileName(),
                 QString::number(std::ranges::count(job.rows, JobRow::Done, &JobRow::stage)),
                 QString::number(job.rows.size()),
                 QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm t"), DAM_VERSION);
    return writeFile(base + ".csv", csvBytes(table)).and_then([&] {
        const QString title = QObject::tr("Modules as built");
        const QString head =
            QString("<h2>%1</h2><p>%2</p>").arg(title.toHtmlEscaped(), about.toHtmlEscaped());
        return writeFile(base + ".pdf", htmlPdf(title, head + tableHtml(table), Qt::Horizontal));
    });
}

} // namespace dam
