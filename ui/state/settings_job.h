#pragma once

#include "core/service/backup/restore.h"
#include "ui/state/module.h"

namespace dam::ui {

// One module's part in a change of many: what it would be, and then what came of it.
class SettingsJob : public QObject
{
    Q_OBJECT
public:
    enum State { Reading, Ready, Impossible, Writing, Done, Failed };

    struct Line {
        QString setting;
        QString before;
        QString after;
    };

    // Stores its running settings for power-on.
    explicit SettingsJob(Module *module);
    // Gives it these settings, and stores them. For a module that is not online they are prepared.
    SettingsJob(Module *module, const Snapshot &settings, bool enablesWatchdog, const Identity &source);
    // What has not left is cancelled.
    ~SettingsJob() override { m_stop.request_stop(); }

    // Null once it has been removed.
    Module *module() const { return m_module; }
    State state() const { return m_state; }
    const QList<Line> &lines() const { return m_lines; }
    // Warnings beforehand, and afterwards the outcome.
    const QString &note() const { return m_note; }
    bool needsUnlocking() const { return m_module && m_state == Ready && m_write && !m_lines.isEmpty(); }

    void start();

signals:
    void changed();

private:
    void planForLater(const Snapshot &settings, bool enablesWatchdog);
    void plan(const RestorePlan &plan);
    void finish(const Result<ProcedureResult> &report);
    void become(State state, const QString &note);

    QPointer<Module> m_module;
    State m_state = Reading;
    QList<Line> m_lines;
    QString m_note;
    WritingProcedure m_write;
    QMap<QString, QString> m_prepared; // what the workspace holds for it afterwards
    std::stop_source m_stop;
};

} // namespace dam::ui
