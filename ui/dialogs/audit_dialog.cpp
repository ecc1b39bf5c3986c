#include "ui/dialogs/audit_dialog.h"

#include "core/base/text.h"
#include "core/base/user_folders.h"
#include "core/device/address_range.h"
#include "core/report/inventory.h"
#include "ui/controls/place_boxes.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/files.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"

#include <QDesktopServices>
#include <QDir>
#include <QFormLayout>
#include <QUrl>

namespace dam::ui {
namespace {

// In UTC, so that the newest sorts last whatever the clocks do in autumn.
QString freshAuditFolder(const QDir &site)
{
    const QString stamp = QDateTime::currentDateTimeUtc().toString("yyyy-MM-dd'T'HHmmss'Z'");
    QString name = stamp;
    for (int number = 2; site.exists(name); ++number)
        name = QString("%1-%2").arg(stamp).arg(number);
    return site.filePath(name);
}

} // namespace

AuditDialog::AuditDialog(WorkspaceModel &workspace, const QString &site, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_siteKey("audits/" + safeFileName(site)),
      m_task(workspace.engine(), this), m_form(new QWidget), m_range(rangeBox()),
      m_folder(lineEdit(tr("This site's audits"))), m_last((new Label({}, Tone::Muted))->eliding()),
      m_start(button({}, [this] { m_task.isRunning() ? m_task.stop() : start(); })),
      m_progress(new QProgressBar),
      m_table(new Table(tr("Modules audited"),
                        {{tr("Name"), 20},
                         {tr("Target"), 18},
                         {tr("Model"), 12},
                         {tr("State"), 17},
                         {tr("What differs"), 0}},
                        [this](int row, int column) { return m_rows.value(row).value(column); })),
      m_summary(new Banner(Banner::Stays, 3))
{
    m_folder->setObjectName("audit-folder");
    m_start->setObjectName("audit-start");
    m_summary->setObjectName("audit-summary");
    m_progress->setAccessibleName(tr("Progress"));
    m_table->setEmptyText(
        tr("An audit backs up every module, lists them, and says what has changed. It only reads."));
    const QString proposed = documentsFolder() + "/DAM audits/" + safeFileName(site);
    m_folder->setText(
        QDir::toNativeSeparators(userSettings().value(m_siteKey + "/folder", proposed).toString()));
    m_range->setCurrentText(userSettings().value(m_siteKey + "/range").toString());
    QPushButton *choose = button(tr("Choose…"), [this] {
        chooseFolder(this, m_folder->accessibleName(),
                     [this](const QString &folder) { m_folder->setText(QDir::toNativeSeparators(folder)); });
    });
    auto *form = new QFormLayout(m_form);
    form->setContentsMargins({});
    const bool anyDisconnected = std::ranges::any_of(
        workspace.modules(), [](const Module *each) { return each->config().disconnected; });
    form->addRow(tr("Modules"),
                 new Label((anyDisconnected
                                ? tr("All of the workspace (%1). Disconnected modules are connected briefly.")
                                : tr("All of the workspace (%1)"))
                               .arg(workspace.modules().size())));
    form->addRow(tr("Also search"), m_range);
    form->addRow(m_folder->accessibleName(), row({m_folder, choose}));
    form->addRow(QString(), m_last);
    reserveWidth(m_start, {tr("Audit"), tr("Stop")});
    frameTask(this, tr("Audit the site"), column({m_form, row({m_start, m_progress}), m_table, m_summary}),
              {});
    resizeWithinScreen(this, 1080, 600);
    connect(&m_task, &BackgroundTask::runningChanged, this, &AuditDialog::refresh);
    connect(m_folder, &QLineEdit::textChanged, this, &AuditDialog::refresh);
    refresh();
    m_start->setFocus();
}

void AuditDialog::reject()
{
    m_task.isRunning() ? m_task.stop() : QDialog::reject();
}

void AuditDialog::refresh()
{
    const bool running = m_task.isRunning();
    m_start->setText(running ? tr("Stop") : tr("Audit"));
    m_form->setEnabled(!running);
    showProgress(0, 1, {});
    const QString last = latestAuditIn(m_folder->text().trimmed());
    m_last->setText(last.isEmpty()
                        ? tr("There is no earlier audit there to compare with.")
                        : tr("The next audit is compared with %1.").arg(QFileInfo(last).fileName()));
}

void AuditDialog::showProgress(int done, int total, const QString &format)
{
    m_progress->setRange(0, total);
    m_progress->setValue(done);
    m_progress->setFormat(format);
}

Result<AuditRequest> AuditDialog::request() const
{
    const QString site = QDir::fromNativeSeparators(m_folder->text().trimmed());
    if (!QDir::isAbsolutePath(site))
        return fail(Cause::BadInput, tr("Choose a folder for this site's audits."));
    AuditRequest request{.folder = freshAuditFolder(site), .since = latestAuditIn(site)};
    for (const Module *module : m_workspace.modules())
        request.targets << auditTargetOf(module->config());
    request.known = request.targets;
    const QString ranges = pickedOrTyped(m_range);
    if (ranges.isEmpty() && request.targets.isEmpty())
        return fail(Cause::BadInput, tr("The workspace has no modules. Enter a range to search."));
    if (ranges.isEmpty())
        return request;
    return parseRanges(ranges.split(QRegularExpression("[,;]"), Qt::SkipEmptyParts))
        .map([&](const auto &addresses) {
            request.sweep = {ranges, addresses};
            return request;
        });
}

void AuditDialog::start()
{
    Result<AuditRequest> wanted = request();
    if (!wanted)
        return m_summary->say(Tone::Bad, wanted.error().message);
    userSettings().setValue(m_siteKey + "/folder", m_folder->text().trimmed());
    userSettings().setValue(m_siteKey + "/range", pickedOrTyped(m_range));
    showRows({});
    m_summary->clear();
    wanted->scanning.waiting =
        callbackHere(this, [this](const QString &why) { m_summary->say(Tone::Accent, why); });
    wanted->scanning.progress = callbackHere(this, [this](int done, int total, int secondsLeft) {
        showProgress(done, total, tr("%v of %m, about %1 left").arg(durationText(secondsLeft)));
    });
    wanted->progress =
        callbackHere(this, [this](int done, int total) { showProgress(done, total, tr("%v of %m read")); });
    m_task.run([request = *wanted](Engine &engine,
                                   const std::stop_token &stop) { return engine.audit(request, stop); },
               [this](const Result<AuditResult> &result) { finish(result); });
}

void AuditDialog::finish(const Result<AuditResult> &result)
{
    if (!result)
        return m_summary->showResult(result.error().cause == Cause::Closed ? Tone::Warning : Tone::Bad,
                                     result.error().message);
    showRows(*result);
    const Result<> saved = saveInventory(*result);
    const bool isClean = result->audit.isWhole() && result->changes.isEmpty();
    const QString where =
        saved ? tr("The backups and the inventory are in %1.").arg(QDir::toNativeSeparators(result->folder))
              : saved.error().message;
    m_summary->showResult(!saved    ? Tone::Bad
                          : isClean ? Tone::Good
                                    : Tone::Warning,
                          (QStringList{auditSummary(*result), where} + result->notes).join('\n'));
    if (saved)
        m_summary->offer(tr("Open the PDF"), [path = inventoryPdfPath(*result)] {
            QDesktopServices::openUrl(QUrl::fromLocalFile(path));
        });
}

// Those that need a look come first.
void AuditDialog::showRows(const AuditResult &result)
{
    m_rows.clear();
    for (const AuditChange &change : result.changes) {
        if (change.row < 0)
            m_rows.append({{change.name},
                           {change.target},
                           {},
                           {tr("not found"), Tone::Bad},
                           {change.text(), Tone::Warning}});
    }
    for (qsizetype i = 0; i < result.audit.rows.size(); ++i) {
        const AuditRow &row = result.audit.rows[i];
        const QStringList changes = changeTexts(result, i);
        m_rows.append(
            {{row.name},
             {row.target},
             {row.model, Tone::Plain, row.mac},
             {row.stateText(), row.backup ? Tone::Plain : Tone::Bad, row.note},
             {changes.join("; "), changes.isEmpty() ? Tone::Plain : Tone::Warning, changes.join('\n')}});
    }
    std::ranges::stable_partition(m_rows, [](const QList<Cell> &cells) {
        return std::ranges::count(cells, Tone::Plain, &Cell::tone) < cells.size();
    });
    m_table->setRowCount(int(m_rows.size()));
}

} // namespace dam::ui
