#pragma once

#include "core/report/report_pdf.h"
#include "ui/state/file_job.h"
#include "ui/trend/recording_feed.h"
#include "ui/trend/trend_panel.h"

#include <QProgressBar>

namespace dam::ui {

// A recording in the trend view, with its export, its report and its copy. It needs no module.
class RecordingWindow : public QWidget
{
    Q_OBJECT

public:
    RecordingWindow(std::unique_ptr<Recording> recording, QWidget *parent);

    void askForCopy();

private:
    // Gives what to tell the user.
    using Work =
        std::function<Result<QString>(const QString &recording, const QString &output, const Progress &)>;

    void askForExport();
    void askForReport();
    void saveAs(const QString &title, const QString &filter, const QString &ending, const Work &work);
    // On a thread and a connection of its own, so that browsing and recording go on.
    void start(const Work &work, const QString &output);
    void setBusy(bool busy);

    RecordingFeed *m_feed;
    TrendPanel *m_panel;
    Banner *m_outcome;
    QProgressBar *m_progress;
    QPushButton *m_cancel;
    QPushButton *m_copy;
    QPushButton *m_export;
    QPushButton *m_report;
    ReportOptions m_lastReport;
    FileJob m_job;
};

} // namespace dam::ui
