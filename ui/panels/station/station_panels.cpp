// An FX-LINK station.
#include "ui/controls/dip_editor.h"
#include "ui/controls/lamp.h"
#include "ui/controls/point_widgets.h"
#include "ui/controls/serial_form.h"
#include "ui/controls/switch.h"
#include "ui/dialogs/bus_change.h"
#include "ui/panels/common/channel_grid.h"

#include "ui/panels/panels.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {
namespace {

Card *switchesCard(Module *module, Reconnection *reconnection)
{
    const Connection &connection = module->config().connection;
    auto *dip = new DipEditor({connection.target.station, connection.serial.baud});
    Label *steps = (new Label)->wrapping();
    QPushButton *use = button(QObject::tr("Connect with these settings"), [=] {
        const SerialSettings present = module->config().connection.serial;
        reconnection->connectWith(dip->setting()->station, present.withLineOf(dip->appliedTo(present)));
    });
    use->setObjectName("dip:connect");
    const auto refresh = [=] {
        use->setEnabled(dip->setting().has_value());
        steps->setText(
            dip->restoresFactory()
                ? QObject::tr("1. Power the module off.\n2. Set C1 ON and C2 OFF.\n3. Power it on for a few "
                              "seconds, then off.\n4. Set C2 back to ON, and power it on.\n5. Connect with "
                              "these settings.")
                : QObject::tr("1. Power the module off.\n2. Set the switches as shown.\n3. Power it on.\n"
                              "4. Connect with these settings."));
    };
    QObject::connect(dip, &DipEditor::changed, steps, refresh);
    refresh();
    QHBoxLayout *body = row({dip, column({steps, row({use, Stretch()}), Stretch()})});
    body->setStretch(0, 3);
    body->setStretch(1, 2);
    return new Card(QObject::tr("Switches"), body,
                    {button(QObject::tr("Show the factory reset"), [dip] { dip->showFactoryReset(); })});
}

Card *busCard(Module *module, Reconnection *reconnection)
{
    auto *form = new SerialForm(module->config().connection.serial);
    QPushButton *use = button(QObject::tr("Use on this bus"), [=] {
        reconnection->connectWith(module->config().connection.target.station, form->settings());
    });
    use->setObjectName("serial:use");
    QObject::connect(module, &Module::configChanged, form,
                     [=] { form->setSettings(module->config().connection.serial); });
    Label *limit = new Label(
        QObject::tr("These settings apply to this computer's communication with every station on the port; "
                    "they do not change any module. Framing, format, sum, 600 baud and stations above 31 can "
                    "be set in a module only with the vendor's software, whose protocol is not published."),
        Tone::Muted);
    return new Card(QObject::tr("Serial settings of the bus"),
                    column({row({form, use, Stretch()}), limit->wrapping()}));
}

} // namespace

QLayout *stationLive(Draft *draft)
{
    Module *module = draft->module();
    const Points &inputs = module->model()->station->inputs;
    const Points &outputs = module->model()->station->outputs;

    const ChannelColumn name{
        {}, [&](const PointSpec &point) { return channelName(module, point); }, Qt::AlignLeft, 1};
    const ChannelColumn trend{{}, [&](const PointSpec &point) { return trendButton(module, point); }};
    const ChannelColumn lamp{{}, [&](const PointSpec &input) { return new Lamp(module, input); }};
    const ChannelColumn lever{{}, [&](const PointSpec &output) { return new Switch(module, output); }};
    return columns({new Card(QObject::tr("Inputs"), channelGrid(inputs, {lamp, name, trend})),
                    new Card(QObject::tr("Outputs"), channelGrid(outputs, {lever, name, trend}),
                             {timedButton(module, outputs), allOutputsButton(module, outputs, true),
                              allOutputsButton(module, outputs, false)})});
}

QLayout *stationSettings(Draft *draft)
{
    auto *reconnection = new Reconnection(draft->module());
    return column(
        {reconnection, switchesCard(draft->module(), reconnection), busCard(draft->module(), reconnection)});
}

} // namespace dam::ui
