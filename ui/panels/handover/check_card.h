#pragma once

#include "ui/controls/banner.h"
#include "ui/panels/handover/check_step.h"

namespace dam::ui {

// One point of the loop check: what to do, the controls for it, a remark and the verdict.
class CheckCard : public QWidget
{
    Q_OBJECT
public:
    CheckCard(Module *module, const PointSpec &point, std::set<InputRef> *ignored);

    Module *module() const { return m_module; }
    const PointSpec &point() const { return m_point; }
    CheckStep *step() const { return m_step; }
    // By the user's own button. What a test has found is never lost by it.
    void judge(CheckResult::Verdict verdict);

signals:
    // The next point may follow, and start by itself if this one was part of a run of tests.
    void finished(bool isInRun);
    void skipWanted();

private:
    void conclude(CheckResult::Verdict verdict, const QString &finding, bool goesOn);

    Module *m_module;
    const PointSpec &m_point;
    CheckStep *m_step;
};

Tone toneOf(CheckResult::Verdict verdict);

} // namespace dam::ui
