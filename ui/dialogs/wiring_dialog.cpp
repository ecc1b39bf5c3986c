#include "ui/dialogs/wiring_dialog.h"

#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/drawing.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

namespace dam::ui {
namespace {

struct WiringFigure {
    QString name;
    QString title;
    QString caption;
};

QList<WiringFigure> figuresOf(const ModelSpec &model)
{
    if (model.station)
        return {{"rs485", QObject::tr("RS-485 bus"),
                 QObject::tr("Run one twisted pair from the adapter through each module's T/R+ and T/R−, "
                             "under 1200 m at 19200 bit/s. Each module also needs 24 V DC on VCC and GND. "
                             "Terminate only the two ends of the line. The 120 Ω shown is usual practice; "
                             "the manual gives 130 Ω for the end of a long line.")}};
    if (model.counters)
        return {{"counter-terminals", QObject::tr("Terminals"),
                 QObject::tr("Connect 10 to 30 V DC to terminals 13 (+) and 14 (−). Terminals 5 and 8 are "
                             "the same ground as 14, and 9 to 11 are not connected. The numbers and names "
                             "are the manual's; how the two rows lie on the module is a guess.")},
                {"counter-non-isolated", QObject::tr("Non-isolated input"),
                 QObject::tr("Connect the pulses between IN0 and GND, and an optional gate signal (dashed) "
                             "to GATE0. Counter 1 uses terminals 6 to 8. Set the input to non-isolated. The "
                             "manual gives no highest voltage; as a guess, stay within 5 V.")},
                {"counter-isolated", QObject::tr("Isolated input"),
                 QObject::tr("Connect the pulses to IN0+ and IN0−, and an optional gate signal (dashed) to "
                             "GATE0+ and GATE0−. Counter 1 uses terminals 19 to 22. Set the input to "
                             "isolated: 3.5 to 30 V reads as 1, and up to 1 V as 0.")},
                {"counter-output", QObject::tr("Open-collector output"),
                 QObject::tr(
                     "Connect the load (R) between the supply's plus and DO0 or DO1, within 30 V and 30 mA. "
                     "Fit a flyback diode across a coil. That GND is the outputs' return is a guess.")}};
    if (model.analog)
        return {
            {"rtd-3-wire", QObject::tr("Three-wire RTD"),
             QObject::tr("Use three leads of equal length and gauge. Two of them meet at one end of the "
                         "sensor. The order of the terminals is a guess from common practice.")},
            {"rtd-2-wire", QObject::tr("Two-wire RTD"),
             QObject::tr(
                 "Link the third terminal to the return lead at the module. The leads' resistance adds to "
                 "the reading, so keep them short. The place of the link is a guess from common practice.")}};
    if (model.relays)
        return {
            {"relay-contacts", QObject::tr("Relay contacts"),
             QObject::tr(
                 "Each relay has a normally open contact for 1 A at 250 V AC or 2 A at 30 V DC. With the "
                 "power off, wire it in series with the load (R) and its supply (U). Two terminals for each "
                 "relay are a guess: the relays may share one, so check before you use different supplies.")},
            {"relay-module-inputs", QObject::tr("Digital inputs"),
             QObject::tr("An input takes a dry contact to ground (top) or a voltage (bottom): 4 to 30 V "
                         "reads as 1, and up to 1 V as 0. The common terminal and its polarity are a guess, "
                         "so check on the module before you apply a voltage.")}};
    return {
        {"dry-contact", QObject::tr("Dry contact"),
         QObject::tr(
             "With the power off, put JP1 on pins 1 and 2. Connect a voltage-free contact between an input "
             "and the inputs' ground. That terminal is a guess, and it may not be the supply's GND.")},
        {"wet-contact", QObject::tr("Wet contact"),
         QObject::tr("With the power off, put JP1 on pins 2 and 3. Then 4 to 30 V reads as 1, and up to 1 V "
                     "as 0. Connect the supply's plus to the common terminal, and switch each input to its "
                     "minus. This circuit is a guess from the manual's \"common anode\".")}};
}

} // namespace

WiringDialog::WiringDialog(const ModelSpec &model, QWidget *parent) : QDialog(parent)
{
    constexpr int widestHalf = 400;
    auto *grid = new QGridLayout;
    int place = 0;
    for (const auto &[name, title, caption] : figuresOf(model)) {
        auto *drawing = new Drawing(name, title);
        const int span = drawing->width() > widestHalf ? 2 : 1;
        grid->addWidget(new Card(title, column({drawing, (new Label(caption))->wrapping()})), place / 2,
                        place % 2, 1, span);
        place += span;
    }
    QVBoxLayout *body = column({scrollingPage({grid, Stretch()})});
    if (!model.counters && !model.station)
        body->addWidget((new Label(tr("The manual names no signal terminals, so the drawings show channel "
                                      "numbers. Follow the labels on your module."),
                                   Tone::Warning))
                            ->wrapping());
    frameTask(this, tr("Wiring of a %1").arg(model.name), body, {});
    resizeWithinScreen(this, 920, model.counters ? 700 : 480);
}

} // namespace dam::ui
