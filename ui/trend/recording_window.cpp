#include "ui/trend/recording_window.h"

#include "core/base/local_time.h"
#include "core/base/text.h"
#include "core/recording/copy.h"
#include "core/report/report_text.h"
#include "ui/controls/message_line.h"
#include "ui/trend/export_dialog.h"
#include "ui/trend/open_recording.h"
#include "ui/trend/report_dialog.h"
#include "ui/widgets/files.h"
#include "ui/widgets/layout.h"

#include <QDesktopServices>
#include <QDir>
#include <QShortcut>
#include <QUrl>

namespace dam::ui {
namespace {

QString recordingSummary(const RecordingFeed &feed)
{
    const TimeSpan span = feed.bounds();
    if (span.to == 0)
        return QObject::tr("No polls yet");
    const bool simulated = std::ranges::any_of(
        feed.recording().modules(), [](const RecordedModule &each) { return each.latest().simulated; });
    return QObject::tr("%1 from %2").arg(durationText(span.length() / 1000), localTimeText(span.from)) +
           (simulated ? " · " + QObject::tr("with simulated modules") : QString());
}

} // namespace

RecordingWindow::RecordingWindow(std::unique_ptr<Recording> recording, QWidget *parent)
    : QWidget(parent, Qt::Window), m_feed(new RecordingFeed(std::move(recording))),
      m_panel(new TrendPanel(m_feed)), m_outcome(new Banner(Banner::Closable)), m_progress(new QProgressBar),
      m_cancel(button(tr("Cancel"), [this] { m_job.cancel(); })),
      m_copy(button(tr("Save a copy…"), [this] { askForCopy(); })),
      m_export(button(tr("Export CSV…"), [this] { askForExport(); })),
      m_report(button(tr("Report…"), [this] { askForReport(); }))
{
    setAttribute(Qt::WA_DeleteOnClose);
    const QString name = m_feed->recording().name();
    setWindowTitle(name + " — DAM Workbench");
    m_outcome->setObjectName("recording-outcome");
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setMaximumWidth(200);
    Label *summary = (new Label(recordingSummary(*m_feed), Tone::Muted))->eliding();
    QVBoxLayout *head =
        column({row({(new Label(name))->bold(1.25)->eliding(), summary, Stretch(), keepingRoom(m_progress),
                     keepingRoom(m_cancel), m_copy, m_export, m_report}),
                new MessageLine, m_outcome});
    head->setContentsMargins(10, 8, 6, 0);
    QVBoxLayout *whole = column({head, m_panel});
    whole->setStretch(1, 1);
    setLayout(whole);
    connect(m_feed, &TrendFeed::advanced, summary,
            [this, summary] { summary->setText(recordingSummary(*m_feed)); });
    connect(m_feed, &RecordingFeed::problem, this, [this](const Error &error) {
        reportRecordingError(error, m_feed->recording().path(), m_outcome);
    });
    connect(&m_job, &FileJob::progressed, m_progress, &QProgressBar::setValue);
    connect(new QShortcut(QKeySequence("Ctrl+W"), this), &QShortcut::activated, this, &QWidget::close);
    setBusy(false);
    auto *notes = new Banner(Banner::Closable);
    notes->setObjectName("recording-notes");
    head->addWidget(notes);
    for (const QString &note : m_feed->recording().notes())
        notes->addResult(Tone::Warning, note);
    resizeWithinScreen(this, 1280, 660);
}

void RecordingWindow::saveAs(const QString &title, const QString &filter, const QString &ending,
                             const Work &work)
{
    const QFileInfo recording(m_feed->recording().path());
    chooseFileToSave(this, title, filter, recording.completeBaseName() + ending,
                     [this, work](const QString &path) { start(work, path); }, {.folder = recording.path()});
}

void RecordingWindow::askForCopy()
{
    saveAs(tr("Save a copy"), recordingFilter(), ' ' + tr("(copy)") + ".damrec",
           [](const QString &recording, const QString &path, const Progress &progress) {
               return copyRecording(recording, path, progress).map([] { return QString(); });
           });
}

void RecordingWindow::askForExport()
{
    ui::askForExport(
        m_feed->lines(), m_feed->bounds(), m_panel->view(), this, [this](const ExportOptions &options) {
            saveAs(tr("Export CSV"), tr("Spreadsheets as text (*.csv)"), ".csv",
                   [options](const QString &recording, const QString &path, const Progress &progress) {
                       return Recording::open(recording, Recording::Frozen)
                           .and_then([&](const auto &frozen) {
                               return exportCsv(*frozen, options, path, progress);
                           })
                           .map(tooManyRowsWarning);
                   });
        });
}

void RecordingWindow::askForReport()
{
    auto *dialog = new ReportDialog(*m_feed, m_panel->view(), m_lastReport, this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        m_lastReport = *dialog->options();
        saveAs(tr("Report"), tr("PDF documents (*.pdf)"), ".pdf",
               [options = m_lastReport](const QString &recording, const QString &path,
                                        const Progress &progress) {
                   return Recording::open(recording, Recording::Frozen)
                       .and_then(
                           [&](const auto &frozen) { return saveReport(*frozen, options, path, progress); })
                       .map([](const Findings &findings) {
                           const ReportText text(findings, TemperatureUnit::Celsius);
                           return tr("Verdict: %1.").arg(verdictText(findings.verdict())) + ' ' +
                                  text.reason() + ' ' + text.omissions();
                       });
               });
    });
    dialog->open();
}

void RecordingWindow::start(const Work &work, const QString &output)
{
    setBusy(true);
    const QString path = m_feed->recording().path();
    m_job.start(std::bind_front(work, path, output), [this, path, output](const Result<QString> &outcome) {
        setBusy(false);
        if (!outcome)
            return reportRecordingError(outcome.error(), path, m_outcome);
        m_outcome->say(Tone::Accent,
                       (tr("Saved in %1.").arg(QDir::toNativeSeparators(output)) + ' ' + *outcome).trimmed(),
                       tr("Open it"), [this, output] {
                           if (output.endsWith(".damrec"))
                               openRecording(output, m_outcome);
                           else
                               QDesktopServices::openUrl(QUrl::fromLocalFile(output));
                       });
    });
}

void RecordingWindow::setBusy(bool busy)
{
    m_outcome->clear();
    m_progress->setValue(0);
    m_progress->setVisible(busy);
    m_cancel->setVisible(busy);
    for (QPushButton *each : {m_copy, m_export, m_report})
        each->setEnabled(!busy);
}

} // namespace dam::ui
