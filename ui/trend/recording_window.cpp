#include "ui/trend/recording_window.h"

#include "core/model/point_text.h"
#include "core/report/report_pdf.h"
#include "ui/controls/message_line.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/files.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"

#include <QDateTime>
#include <QDesktopServices>
#include <QDir>
#include <QFormLayout>
#include <QShortcut>
#include <QUrl>

namespace dam::ui {
namespace {

QString recordingSummary(const RecordingFeed &feed)
{
    const TimeSpan span = feed.bounds();
    if (span.to == 0)
        return QObject::tr("No polls yet");
    const bool simulated = std::ranges::any_of(feed.recording().modules(), &RecordedModule::simulated);
    return QObject::tr("%1 from %2")
               .arg(durationText(span.length() / 1000),
                    QDateTime::fromMSecsSinceEpoch(span.from).toString("yyyy-MM-dd HH:mm:ss t")) +
           (simulated ? " · " + QObject::tr("with simulated modules") : QString());
}

// For each analog trace on show that is in this unit.
Result<QList<AlarmRule>> typedLimits(const QList<TrendLine> &lines, const QString &unit, const QString &low,
                                     const QString &high)
{
    QList<AlarmRule> rules;
    for (const auto &[text, kind] : {std::pair{low, AlarmRule::Low}, {high, AlarmRule::High}}) {
        const std::optional<double> limit = typedNumber(text);
        if (!limit && !text.trimmed().isEmpty())
            return fail(Cause::BadInput, QObject::tr("\"%1\" is not a number.").arg(text));
        for (const TrendLine &line : lines) {
            if (limit && !line.hidden && !line.digital && line.unit == unit)
                rules.append({line.module, line.name.section(' ', 0, 0), kind, *limit});
        }
    }
    if (!rules.isEmpty() && rules.first().limit > rules.last().limit)
        return fail(Cause::BadInput, QObject::tr("The low limit is above the high one."));
    return rules;
}

} // namespace

RecordingWindow::RecordingWindow(std::unique_ptr<Recording> recording, QWidget *parent)
    : QWidget(parent, Qt::Window), m_feed(new RecordingFeed(std::move(recording))),
      m_panel(new TrendPanel(m_feed)), m_outcome(new Banner(Banner::Closable)), m_progress(new QProgressBar),
      m_cancel(button(tr("Cancel"), [this] { m_worker->requestInterruption(); })),
      m_export(button(tr("Export CSV…"), [this] { askForExport(); })),
      m_report(button(tr("Report…"), [this] { askForReport(); }))
{
    setAttribute(Qt::WA_DeleteOnClose);
    const QString name = QFileInfo(m_feed->recording().file().path()).fileName();
    setWindowTitle(name + " — DAM Workbench");
    m_outcome->setObjectName("recording-outcome");
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setMaximumWidth(200);
    Label *summary = (new Label(recordingSummary(*m_feed), Tone::Muted))->eliding();
    QVBoxLayout *head = column({row({(new Label(name))->bold(1.25)->eliding(), summary, Stretch(),
                                     keepingRoom(m_progress), m_cancel, m_export, m_report}),
                                new MessageLine, m_outcome});
    head->setContentsMargins(10, 8, 6, 0);
    QVBoxLayout *whole = column({head, m_panel});
    whole->setStretch(1, 1);
    setLayout(whole);
    connect(m_feed, &TrendFeed::advanced, summary,
            [this, summary] { summary->setText(recordingSummary(*m_feed)); });
    connect(m_feed, &RecordingFeed::problem, this,
            [this](const QString &text) { m_outcome->showResult(Tone::Bad, text); });
    connect(new QShortcut(QKeySequence("Ctrl+W"), this), &QShortcut::activated, this, &QWidget::close);
    setBusy(false);
    resizeWithinScreen(this, 1280, 660);
}

RecordingWindow::~RecordingWindow()
{
    if (m_worker) {
        m_worker->requestInterruption();
        m_worker->wait();
    }
}

QCheckBox *RecordingWindow::visibleSpanBox() const
{
    auto *box = new QCheckBox(
        tr("Only the visible span (%1)").arg(durationText(m_panel->view().span().length() / 1000)));
    box->setObjectName("visible-span");
    return box;
}

void RecordingWindow::saveAs(const QString &title, const QString &filter, const char *suffix,
                             const Work &work)
{
    const QFileInfo recording(m_feed->recording().file().path());
    chooseFileToSave(this, title, filter, recording.completeBaseName() + suffix,
                     [this, work](const QString &path) { start(work, path); }, {.folder = recording.path()});
}

void RecordingWindow::askForExport()
{
    QCheckBox *visible = visibleSpanBox();
    QComboBox *rows = comboBox(tr("Rows"), {tr("Every poll")});
    for (const int seconds : {1, 10, 60, 600, 3600})
        rows->addItem(tr("Means over %1").arg(durationText(seconds)), seconds * 1000);
    QComboBox *form =
        comboBox(tr("Form"), {tr("Commas, 21.5 (English, Chinese)"), tr("Semicolons, 21,5 (German)")});
    form->setCurrentIndex(QLocale().decimalPoint() == ",");
    auto *plainTime = new QCheckBox(tr("Times that a spreadsheet reads as times, instead of ISO 8601"));
    plainTime->setChecked(true);
    auto *fields = new QFormLayout;
    fields->addRow(tr("Rows"), rows);
    fields->addRow(tr("Form"), form);
    auto *dialog = new QDialog(this);
    frameDialog(dialog, tr("Export CSV"), column({fields, visible, plainTime}), tr("Export…"));
    connect(dialog, &QDialog::accepted, this, [=, this] {
        const ExportOptions options{
            visible->isChecked() ? std::optional(m_panel->view().span()) : std::nullopt,
            rows->currentData().toInt(), form->currentIndex() == 1, plainTime->isChecked()};
        saveAs(tr("Export CSV"), tr("Spreadsheets as text (*.csv)"), ".csv",
               [options](const Recording &recording, const QString &path, const Progress &progress) {
                   return exportCsv(recording, options, path, progress).map([] { return QString(); });
               });
    });
    dialog->open();
}

void RecordingWindow::askForReport()
{
    QLineEdit *title = lineEdit(tr("Title"), {}, tr("Optional"));
    QLineEdit *low = lineEdit(tr("Low limit"), {}, tr("Low limit"));
    QLineEdit *high = lineEdit(tr("High limit"), {}, tr("High limit"));
    QCheckBox *visible = visibleSpanBox();
    auto *fields = new QFormLayout;
    fields->addRow(tr("Title"), title);
    QComboBox *unit = comboBox(tr("Unit of the limits"));
    for (const TrendLine &line : m_feed->lines()) {
        if (!line.hidden && !line.digital && unit->findData(line.unit) < 0)
            unit->addItem(line.unit.isEmpty() ? tr("counts") : line.unit, line.unit);
    }
    for (QWidget *widget : std::initializer_list<QWidget *>{low, high, unit})
        widget->setEnabled(unit->count() > 0);
    fields->addRow(tr("Limits"), row({low, high, unit}));
    auto *hint = new Label;
    auto *dialog = new QDialog(this);
    QPushButton *go =
        frameDialog(dialog, tr("Report"), column({fields, hint->wrapping(), visible}), tr("Save as PDF…"));
    const auto limits = [=, this] {
        return typedLimits(m_feed->lines(), unit->currentData().toString(), low->text(), high->text());
    };
    const auto check = [=] {
        const Result<QList<AlarmRule>> typed = limits();
        go->setEnabled(typed.has_value());
        hint->set(typed
                      ? tr("The report covers the traces on show. Limits typed here hold for those in that "
                           "unit; without any, the alarm limits stored with the recording give the verdict.")
                      : typed.error().message,
                  typed ? Tone::Muted : Tone::Bad);
    };
    for (QLineEdit *line : {low, high})
        connect(line, &QLineEdit::textChanged, dialog, check);
    check();
    dialog->setMinimumWidth(460);
    connect(dialog, &QDialog::accepted, this, [=, this] {
        ReportOptions options{title->text().trimmed(),
                              visible->isChecked() ? std::optional(m_panel->view().span()) : std::nullopt,
                              limits()->isEmpty() ? std::nullopt : std::optional(*limits())};
        for (const TrendLine &line : m_feed->lines()) {
            if (!line.hidden)
                options.charted.append({line.module, line.name});
        }
        saveAs(tr("Report"), tr("PDF documents (*.pdf)"), ".pdf",
               [options](const Recording &recording, const QString &path, const Progress &progress) {
                   return saveReport(recording, options, path, progress).map([](const Findings &findings) {
                       return tr("Verdict: %1.").arg(verdictText(findings.verdict()));
                   });
               });
    });
    dialog->open();
}

void RecordingWindow::start(const Work &work, const QString &output)
{
    setBusy(true);
    if (m_worker)
        m_worker->wait();
    m_worker.reset(QThread::create([this, work, output, path = m_feed->recording().file().path()] {
        const Progress progress = [this](double done) {
            QMetaObject::invokeMethod(m_progress, [this, done] { m_progress->setValue(int(done * 100)); });
            return !QThread::currentThread()->isInterruptionRequested();
        };
        const Result<QString> outcome = Recording::open(path).and_then(
            [&](const auto &recording) { return work(*recording, output, progress); });
        QMetaObject::invokeMethod(this, [this, outcome, output] {
            setBusy(false);
            if (!outcome)
                return m_outcome->showResult(Tone::Bad, outcome.error().message);
            m_outcome->say(
                Tone::Accent,
                (tr("Saved in %1.").arg(QDir::toNativeSeparators(output)) + ' ' + *outcome).trimmed(),
                tr("Open it"), [output] { QDesktopServices::openUrl(QUrl::fromLocalFile(output)); });
        });
    }));
    m_worker->start();
}

void RecordingWindow::setBusy(bool busy)
{
    m_outcome->clear();
    m_progress->setValue(0);
    m_progress->setVisible(busy);
    m_cancel->setVisible(busy);
    m_export->setEnabled(!busy);
    m_report->setEnabled(!busy);
}

} // namespace dam::ui
