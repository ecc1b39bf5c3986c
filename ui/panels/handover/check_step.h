#pragma once

#include "core/handover/loop_check.h"
#include "ui/state/live_inputs.h"

#include <QWidget>

namespace dam::ui {

// The controls and the course of one point's check. It begins only when it is asked to.
class CheckStep : public QWidget
{
    Q_OBJECT
public:
    // `ignored` are the inputs that move by themselves.
    static CheckStep *make(Module *module, const PointSpec &point, std::set<InputRef> *ignored);

    // What the user is to do now.
    virtual QString prompt() const = 0;
    // Added to the prompt while the module is not online.
    virtual QString caution() const { return {}; }
    // When the check before it has passed.
    virtual void arrive() {}
    // Whether a test that has no result yet gives grounds for this verdict.
    virtual bool supports(CheckResult::Verdict) const { return false; }
    // By the user's own button.
    virtual void judge(CheckResult::Verdict verdict);

signals:
    // `goesOn` if the next point may follow unasked.
    void concluded(dam::CheckResult::Verdict verdict, const QString &finding, bool goesOn);

protected:
    CheckStep(Module *module, const PointSpec &point) : m_module(module), m_point(point) {}

    QString title() const { return m_module->config().title(m_point); }

    Module *m_module;
    const PointSpec &m_point;
};

CheckStep *inputStep(Module *module, const PointSpec &point, std::set<InputRef> *ignored);
CheckStep *outputStep(Module *module, const PointSpec &point, const std::set<InputRef> *ignored);
CheckStep *valueStep(Module *module, const PointSpec &point);

} // namespace dam::ui
