#include "ui/dialogs/station_guide.h"

#include "ui/controls/dip_editor.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/dialogs/scan_dialog.h"
#include "ui/widgets/layout.h"

#include <QTabBar>

namespace dam::ui {
namespace {

QWidget *instructionPage(const QString &text, std::initializer_list<Part> below = {})
{
    auto *page = new QWidget;
    Label *instructions = (new Label(text))->wrapping();
    instructions->setObjectName("guide-text");
    page->setLayout(column({instructions, column(below), Stretch()}));
    page->layout()->setContentsMargins(12, 12, 12, 12);
    page->layout()->setSpacing(10);
    return page;
}

} // namespace

StationGuide::StationGuide(WorkspaceModel &workspace, Module *module, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_module(module), m_state(new Banner)
{
    m_state->setObjectName("guide-result");
    auto *steps = new QTabWidget;
    steps->tabBar()->setAccessibleName(tr("Steps"));
    steps->addTab(instructionPage(tr(
                      "1. Measure 24 V DC (±5 %) between VCC and GND.\n"
                      "2. Connect T/R+ to the adapter's + wire, and T/R- to its - wire. Adapters are not all "
                      "marked the same way: if nothing answers, swap the two.\n"
                      "3. On a long line, connect 130 Ω between T/R+ and T/R- at the last module.\n"
                      "4. Disconnect any PLC from the bus. RS-485 allows one master.")),
                  tr("1  Supply and wiring"));
    steps->addTab(
        instructionPage(
            tr("Remove any strap between the terminals M and PG.\n\n"
               "With the strap, the module is in its setup mode for the vendor's software, and cannot be "
               "operated: the green light is on and the red light is off.\n\n"
               "In normal operation the red light is on and the green light is off.")),
        tr("2  M-PG strap"));
    steps->addTab(switchesStep(), tr("3  Switches"));
    steps->addTab(scanStep(), tr("4  Scan"));
    steps->addTab(resetStep(), tr("5  Factory reset"));
    QPushButton *next =
        button(tr("Next step"), [steps] { steps->setCurrentIndex(steps->currentIndex() + 1); });
    connect(steps, &QTabWidget::currentChanged, next,
            [=](int step) { next->setEnabled(step + 1 < steps->count()); });
    QVBoxLayout *body = column({steps, m_state});
    if (module) {
        m_reconnection = new Reconnection(module);
        body->addWidget(keepingRoom(m_reconnection));
        connect(module, &Module::statusChanged, this, &StationGuide::showState);
    }
    frameTask(this, module ? tr("I can't reach %1").arg(module->name()) : tr("I can't reach my module"), body,
              {next});
    resizeWithinScreen(this, 760, 480);
}

void StationGuide::showState()
{
    m_state->say(Tone::Good, m_module->status().state == State::Online
                                 ? tr("%1 answers now.").arg(m_module->name())
                                 : QString());
}

QWidget *StationGuide::switchesStep()
{
    const Connection connection = m_module ? m_module->config().connection : Connection();
    auto *dip = new DipEditor({connection.target.station, connection.serial.baud});
    const QString text = tr("Click the switches to match the module. They are read only at power-on. C2 must "
                            "be ON: while it is OFF, every power-on restores the factory settings.");
    if (!m_module)
        return instructionPage(text, {dip});
    QPushButton *use = button(tr("Connect with these settings"), [this, dip] {
        const SerialSettings present = m_module ? m_module->config().connection.serial : SerialSettings();
        m_reconnection->connectWith(dip->setting()->station, present.withLineOf(dip->appliedTo(present)));
    });
    use->setObjectName("guide-switches");
    const auto refresh = [use, dip] { use->setEnabled(dip->setting().has_value()); };
    connect(dip, &DipEditor::changed, use, refresh);
    refresh();
    return instructionPage(text, {dip, row({use, Stretch()})});
}

QWidget *StationGuide::scanStep()
{
    QPushButton *scan = button(tr("Scan the port…"), [this] {
        auto *dialog = new ScanDialog(m_workspace, this);
        connect(dialog, &ScanDialog::added, this, &StationGuide::added);
        dialog->lookForStation(m_module);
        dialog->open();
    });
    scan->setObjectName("guide-scan");
    return instructionPage(
        tr("The vendor's software may have given the module a station number or settings that "
           "the switches do not show. A scan in all settings finds it, and only reads. Other "
           "stations on the port are suspended while it runs."),
        {row({scan, Stretch()})});
}

QWidget *StationGuide::resetStep()
{
    const QString text =
        tr("This restores station 0 at %1. Outputs turn off while the power is off. No other module on the "
           "bus may be station 0.\n\n1. Power the module off.\n2. Set C1 ON and C2 OFF.\n3. Power it on for "
           "a few seconds, then off.\n4. Set C2 back to ON, and power it on.")
            .arg(SerialSettings().toString());
    if (!m_module)
        return instructionPage(text);
    QPushButton *use = button(tr("Connect with the factory settings"), [this] {
        if (m_module)
            m_reconnection->connectWith(0, m_module->config().connection.serial.withLineOf({}));
    });
    use->setObjectName("guide-reset");
    return instructionPage(text, {row({use, Stretch()})});
}

} // namespace dam::ui
