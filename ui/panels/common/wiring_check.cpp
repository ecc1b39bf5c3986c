#include "ui/panels/common/wiring_check.h"

namespace dam::ui {

WiringCheck::WiringCheck(Module *module, Points inputs)
    : QPushButton(tr("Wiring check")), m_module(module), m_inputs(std::move(inputs)),
      m_summary((new Label)->eliding())
{
    setObjectName("wiring-check");
    m_summary->setObjectName("wiring-summary");
    setCheckable(true);
    setTip(this, tr("Operate each sensor or switch in turn. Its input is ticked off as it changes."));
    connect(this, &QPushButton::toggled, this, &WiringCheck::restart);
    connect(module, &Module::polled, this, &WiringCheck::look);
}

Label *WiringCheck::tick(const PointSpec &input)
{
    auto *mark = new Label;
    mark->setObjectName("tick:" + input.name);
    mark->setFixedSize(fontMetrics().height(), fontMetrics().height());
    return m_ticks[&input] = mark;
}

QList<quint32> WiringCheck::stateOf(const PointSpec &input) const
{
    QList<quint32> state;
    for (const Role role : {Role::Input, Role::Count, Role::Rose, Role::Fell}) {
        const PointSpec *point = m_module->model()->partOf(input, role);
        if (point && m_module->values()[*point].raw)
            state << *m_module->values()[*point].raw;
    }
    return state;
}

void WiringCheck::restart()
{
    m_last.clear();
    m_toggled.clear();
    m_summary->clear();
    for (const auto &[input, mark] : m_ticks)
        mark->clear();
    look();
}

void WiringCheck::look()
{
    if (!isChecked())
        return;
    for (const PointSpec *input : m_inputs) {
        const QList<quint32> now = m_module->isLive() ? stateOf(*input) : QList<quint32>();
        const QList<quint32> before = std::exchange(m_last[input], now);
        // A count or a latch that goes down was cleared, which is no toggle.
        for (qsizetype i = 0; before.size() == now.size() && i < now.size(); ++i) {
            if (i == 0 ? now[i] != before[i] : now[i] > before[i])
                m_toggled << input;
        }
        const bool done = m_toggled.contains(input);
        m_ticks.at(input)->set(done ? "✓" : "…", done ? Tone::Good : Tone::Muted);
    }
    if (!m_module->isLive())
        return m_summary->set(tr("Paused: the module is not online"), Tone::Muted);
    const bool all = size_t(m_toggled.size()) == m_inputs.size();
    m_summary->set(tr("%1 of %2 have toggled").arg(m_toggled.size()).arg(m_inputs.size()),
                   all ? Tone::Good : Tone::Accent);
}

} // namespace dam::ui
