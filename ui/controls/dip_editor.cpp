#include "ui/controls/dip_editor.h"

#include "core/link/serial_settings.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"

#include <QFormLayout>
#include <QPainter>

#include <span>

namespace dam::ui {
namespace {

// One lever, up for ON, with its number and the bit that it gives below it.
class Lever : public QAbstractButton
{
public:
    Lever(const QString &bank, const QString &name, bool showsBit) : m_showsBit(showsBit)
    {
        setText(name);
        setObjectName("dip:" + name);
        setAccessibleName(bank + ' ' + name);
        setCheckable(true);
        setFocusPolicy(Qt::StrongFocus);
        setCursor(Qt::PointingHandCursor);
        setFixedSize(std::max(34, fontMetrics().horizontalAdvance("OFF") + 8),
                     70 + 2 * fontMetrics().height());
    }

private:
    void paintEvent(QPaintEvent *) override
    {
        QPainter painter(this);
        const int line = fontMetrics().height();
        const QRect body(0, 0, width(), 50 + line);
        painter.fillRect(body, QColor(0xb3261e));
        const QRect slot(width() / 2 - 8, 7, 16, 40);
        painter.fillRect(slot, QColor(0x3a0d0a));
        painter.fillRect(QRect(slot.left() + 1, isChecked() ? slot.top() + 1 : slot.bottom() - 18, 14, 18),
                         Qt::white);
        painter.setPen(Qt::white);
        painter.drawText(body.adjusted(0, 0, 0, -1), Qt::AlignHCenter | Qt::AlignBottom, text());
        if (hasFocus())
            painter.drawRect(slot.adjusted(-3, -3, 2, 2));
        painter.setPen(colour(Tone::Plain));
        painter.drawText(QRect(0, body.bottom() + 2, width(), line), Qt::AlignCenter,
                         isChecked() ? "ON" : "OFF");
        painter.setPen(colour(Tone::Muted));
        if (m_showsBit)
            painter.drawText(rect(), Qt::AlignHCenter | Qt::AlignBottom, isChecked() ? "0" : "1");
    }

    bool m_showsBit;
};

QVBoxLayout *bank(const QString &caption, std::span<QAbstractButton *const> levers)
{
    QHBoxLayout *line = row({});
    line->setSpacing(0);
    for (QAbstractButton *lever : levers)
        line->addWidget(lever);
    line->addStretch();
    return column({new Label(caption, Tone::Muted), line});
}

} // namespace

DipEditor::DipEditor(DipSetting setting)
    : m_c1(new Lever("SW2", "C1", false)), m_c2(new Lever("SW2", "C2", false)),
      m_station(spinBox(tr("Station"), 0, 255, setting.station)), m_baud(comboBox(tr("Speed"))),
      m_meaning((new Label)->wrapping())
{
    for (size_t i = 0; i < m_sw1.size(); ++i)
        m_sw1[i] = new Lever("SW1", QString::number(i + 1), true);
    for (const int baud : SerialSettings::sortedBauds())
        m_baud->addItem(QString::number(baud));
    m_baud->setCurrentText(QString::number(setting.baud));
    m_station->setObjectName("dip:station");
    m_baud->setObjectName("dip:baud");
    m_meaning->setObjectName("dip:meaning");

    auto *numbers = new QFormLayout;
    numbers->addRow(tr("Station"), m_station);
    numbers->addRow(tr("Speed"), m_baud);
    QHBoxLayout *levers = row({bank(tr("SW1 1-5: station"), std::span(m_sw1).first(5)),
                               bank(tr("6-8: speed"), std::span(m_sw1).last(3))});
    levers->setSpacing(0);
    QHBoxLayout *picture = row({levers, bank("SW2", std::array{m_c1, m_c2}), numbers, Stretch()});
    picture->setSpacing(18);
    setLayout(column({picture,
                      (new Label(tr("ON means 0, and the lowest bit comes first. Follow the ON mark on the "
                                    "module; here ON is up."),
                                 Tone::Muted))
                          ->eliding(),
                      m_meaning}));

    for (QAbstractButton *lever : findChildren<QAbstractButton *>())
        connect(lever, &QAbstractButton::clicked, this, &DipEditor::switchesToNumbers);
    connect(m_station, &QSpinBox::valueChanged, this, &DipEditor::numbersToSwitches);
    connect(m_baud, &QComboBox::currentIndexChanged, this, &DipEditor::numbersToSwitches);
    numbersToSwitches();
}

std::optional<DipSetting> DipEditor::setting() const
{
    if (restoresFactory())
        return DipSetting();
    if (!m_possible || m_c1->isChecked())
        return std::nullopt;
    return DipSetting{m_station->value(), m_baud->currentText().toInt()};
}

SerialSettings DipEditor::appliedTo(const SerialSettings &present) const
{
    SerialSettings serial = restoresFactory() ? SerialSettings() : present;
    serial.baud = setting()->baud;
    return serial;
}

void DipEditor::showFactoryReset()
{
    m_c1->setChecked(true);
    m_c2->setChecked(false);
    switchesToNumbers();
}

void DipEditor::numbersToSwitches()
{
    const Result<DipSwitches> switches = encodeDip({m_station->value(), m_baud->currentText().toInt()});
    for (size_t i = 0; switches && i < m_sw1.size(); ++i)
        m_sw1[i]->setChecked((*switches)[i]);
    m_c1->setChecked(false);
    m_c2->setChecked(true);
    explain(switches ? QString() : switches.error().message);
}

void DipEditor::switchesToNumbers()
{
    DipSwitches switches{};
    std::ranges::transform(m_sw1, switches.begin(), &QAbstractButton::isChecked);
    const DipSetting setting = decodeDip(switches);
    const QSignalBlocker quietStation(m_station);
    const QSignalBlocker quietBaud(m_baud);
    m_station->setValue(setting.station);
    m_baud->setCurrentText(QString::number(setting.baud));
    explain();
}

void DipEditor::explain(const QString &problem)
{
    m_possible = problem.isEmpty();
    if (!m_possible)
        m_meaning->set(problem, Tone::Bad);
    else if (restoresFactory())
        m_meaning->set(
            tr("With C2 OFF at power-on, the module goes back to its factory settings: station 0, %1.")
                .arg(SerialSettings().toString()),
            Tone::Warning);
    else if (m_c1->isChecked())
        m_meaning->set(
            tr("With C1 ON, SW1 is ignored and the module uses the settings stored in it: station 0 at "
               "38400, unless they were changed."),
            Tone::Warning);
    else
        m_meaning->set(tr("With C1 OFF at power-on, the module is station %1 at %2 baud.")
                           .arg(m_station->value())
                           .arg(m_baud->currentText()),
                       Tone::Plain);
    emit changed();
}

} // namespace dam::ui
