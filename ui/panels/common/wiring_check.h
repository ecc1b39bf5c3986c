#pragma once

#include "ui/state/module.h"
#include "ui/widgets/label.h"

#include <QPushButton>

namespace dam::ui {

// While it is pressed, ticks off each input as it toggles. It only looks.
class WiringCheck : public QPushButton
{
    Q_OBJECT

public:
    WiringCheck(Module *module, Points inputs);

    Label *tick(const PointSpec &input);
    Label *summary() const { return m_summary; }

private:
    // The input with its count and latches, which also catch a pulse between two polls.
    QList<quint32> stateOf(const PointSpec &input) const;
    void restart();
    void look();

    Module *m_module;
    Points m_inputs;
    Label *m_summary;
    std::map<const PointSpec *, Label *> m_ticks;
    std::map<const PointSpec *, QList<quint32>> m_last;
    QSet<const PointSpec *> m_toggled;
};

} // namespace dam::ui
