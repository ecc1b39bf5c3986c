#pragma once

#include "core/report/csv_export.h"
#include "ui/trend/recording_feed.h"
#include "ui/trend/trend_panel.h"

#include <QCheckBox>
#include <QProgressBar>
#include <QThread>

namespace dam::ui {

// A recording in the trend view, with its export and its report. It needs no module.
class RecordingWindow : public QWidget
{
    Q_OBJECT

public:
    RecordingWindow(std::unique_ptr<Recording> recording, QWidget *parent);
    ~RecordingWindow() override;

private:
    // Gives what to tell the user.
    using Work = std::function<Result<QString>(const Recording &, const QString &output, const Progress &)>;

    QCheckBox *visibleSpanBox() const;
    void askForExport();
    void askForReport();
    void saveAs(const QString &title, const QString &filter, const char *suffix, const Work &work);
    // On a thread and a connection of its own, so that browsing and recording go on.
    void start(const Work &work, const QString &output);
    void setBusy(bool busy);

    RecordingFeed *m_feed;
    TrendPanel *m_panel;
    Banner *m_outcome;
    QProgressBar *m_progress;
    QPushButton *m_cancel;
    QPushButton *m_export;
    QPushButton *m_report;
    std::unique_ptr<QThread> m_worker;
};

} // namespace dam::ui
