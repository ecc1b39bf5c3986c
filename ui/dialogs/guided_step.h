#pragma once

#include "core/service/doctor/trials.h"
#include "ui/controls/banner.h"
#include "ui/state/module.h"
#include "ui/widgets/layout.h"

namespace dam::ui {

// One card of the guided check: what to do, its controls, what was found, and the offer to adopt that.
class GuidedStep : public QWidget
{
    Q_OBJECT

public:
    GuidedStep(Module *module, const QString &key);
    // A trial that is under way puts back what it changed, and its findings still reach the module.
    ~GuidedStep() override { m_stop.request_stop(); }

    void lay(const QString &title, const QString &instruction, QLayout *controls);
    // It is enabled while the module is live and no trial runs.
    QPushButton *startButton(const QString &text, const std::function<void()> &start);
    void say(Tone tone, const QString &text);
    void conclude(const Observations &observations, const QString &advice = {});

    using Trial = std::function<Task<Result<ProcedureResult>>(ObservationSink, Device)>;
    // Asks, then runs it behind the write lock.
    void runTrial(const QString &question, const Trial &trial);

private:
    void show(const Observations &observations, const QString &advice, Tone adviceTone);
    void refresh();

    Module *m_module; // the dialog is modal, so it outlives this
    QString m_key;
    Banner *m_result;
    QPushButton *m_adopt;
    QPushButton *m_adoptAll;
    QPushButton *m_start = nullptr;
    Assumptions m_found;
    std::stop_source m_stop;
    bool m_running = false;
};

} // namespace dam::ui
