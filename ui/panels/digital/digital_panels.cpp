// The DAM-E3025 and the DAM-E3013.
#include "ui/controls/field.h"
#include "ui/controls/lamp.h"
#include "ui/controls/point_widgets.h"
#include "ui/controls/switch.h"
#include "ui/panels/common/channel_grid.h"
#include "ui/panels/common/stored_card.h"
#include "ui/panels/common/wiring_check.h"
#include "ui/panels/panels.h"
#include "ui/panels/watchdog/watchdog_cards.h"
#include "ui/widgets/refresh.h"
#include "ui/widgets/waveform.h"

#include "core/model/point_text.h"

namespace dam::ui {
namespace {

void showWidths(Waveform *wave, const Snapshot &state, const PointSpec &relay, bool live)
{
    wave->setWidths(state.number(relay.name + ".pulse_low_ms").value_or(0),
                    state.number(relay.name + ".pulse_high_ms").value_or(0),
                    live && state.isOn(relay.name + ".pulse"));
}

Card *relaysCard(Module *module)
{
    const Points relays = module->model()->match("relay*");
    const auto stated = [module](const char *suffix) {
        return [module, suffix](const PointSpec &relay) {
            return readout(module, module->point(relay.name + suffix));
        };
    };
    const auto train = [module](const PointSpec &relay) {
        auto *wave = new Waveform;
        bindRefresh(module, wave,
                    [wave, module, &relay] { showWidths(wave, module->values(), relay, module->isLive()); });
        return row({wave, new Switch(module, module->point(relay.name + ".pulse"))});
    };
    QGridLayout *grid = channelGrid(
        relays, {{{}, [&](const PointSpec &relay) { return channelName(module, relay); }, Qt::AlignLeft, 1},
                 {QObject::tr("Now"),
                  [&](const PointSpec &relay) {
                      return row({new Switch(module, relay), trendButton(module, relay)});
                  }},
                 {QObject::tr("Power-on"), stated(".power_on"), Qt::AlignHCenter},
                 {QObject::tr("Safe"), stated(".safe"), Qt::AlignHCenter},
                 {QObject::tr("Pulse train"), train}});
    return new Card(QObject::tr("Relays"), grid,
                    {allOutputsButton(module, relays, true), allOutputsButton(module, relays, false)});
}

Card *inputsCard(Module *module)
{
    const Points inputs = module->model()->match("di*");
    auto *check = new WiringCheck(module, inputs);
    const auto part = [module](const PointSpec &input, const char *suffix) -> const PointSpec & {
        return module->point(input.name + suffix);
    };
    const auto compact = [](QHBoxLayout *layout) {
        layout->setSpacing(2);
        return layout;
    };
    const QList<ChannelColumn> columns{
        {{},
         [&](const PointSpec &input) {
             return compact(row({check->tick(input), new Lamp(module, input), trendButton(module, input)}));
         }},
        {{}, [&](const PointSpec &input) { return channelName(module, input); }, Qt::AlignLeft, 1},
        {QObject::tr("Latched"),
         [&](const PointSpec &input) {
             return compact(row({new Lamp(module, part(input, ".rose"), "↑", Tone::Muted),
                                 new Lamp(module, part(input, ".fell"), "↓", Tone::Muted),
                                 commandIcon(module, part(input, ".clear_latch"))}));
         }},
        {QObject::tr("Count"), [&](const PointSpec &input) { return readout(module, part(input, ".count")); },
         Qt::AlignRight},
        {QObject::tr("Rate"),
         [&](const PointSpec &input) { return rateReadout(module, part(input, ".count")); }, Qt::AlignRight},
        {{}, [&](const PointSpec &input) {
             return compact(row({commandIcon(module, part(input, ".clear_count")),
                                 trendButton(module, part(input, ".count"))}));
         }}};
    const Part grid =
        inputs.size() > 8 ? Part(splitChannelGrid(inputs, columns)) : Part(channelGrid(inputs, columns));
    return new Card(QObject::tr("Inputs"), grid, {check->summary(), check});
}

// One field for each suffix, a button that copies them to all channels, and the row's note.
QGridLayout *settingsGrid(Draft *draft, const Points &channels, QList<ChannelColumn> columns,
                          const QList<std::pair<QString, QString>> &fields)
{
    Module *module = draft->module();
    const auto pointsOf = [module, fields](const PointSpec &channel) {
        Points points;
        for (const auto &[heading, suffix] : fields)
            points.push_back(&module->point(channel.name + suffix));
        return points;
    };
    for (const auto &[heading, suffix] : fields)
        columns.append({heading, [=](const PointSpec &channel) {
                            return field(draft, module->point(channel.name + suffix));
                        }});
    columns.append(
        {{}, [=](const PointSpec &source) {
             QPushButton *copy = button(QObject::tr("Copy to all"), [=, &source] {
                 const Points from = pointsOf(source);
                 for (const PointSpec *channel : channels) {
                     for (size_t i = 0; channel != &source && i < from.size(); ++i)
                         draft->edit(*pointsOf(*channel)[i], valueText(*from[i], draft->value(*from[i])));
                 }
             });
             copy->setObjectName("copy:" + source.name);
             copy->setAccessibleName(QObject::tr("Give all channels the settings of %1").arg(source.name));
             setTip(copy, copy->accessibleName());
             bindRefresh(module, copy, [copy, module] { copy->setEnabled(module->isLive()); });
             return copy;
         }});
    columns.append({{},
                    [=](const PointSpec &channel) { return fieldNote(draft, pointsOf(channel)); },
                    Qt::AlignLeft,
                    1});
    return channelGrid(channels, columns);
}

ChannelColumn nameColumn(Module *module)
{
    return {{}, [module](const PointSpec &channel) {
                Label *name = channelName(module, channel);
                name->setFixedWidth(name->fontMetrics().averageCharWidth() * 20);
                return name;
            }};
}

Card *relaySettingsCard(Draft *draft)
{
    Module *module = draft->module();
    const auto wave = [draft](const PointSpec &relay) {
        auto *picture = new Waveform;
        bindRefresh(draft, picture, [picture, draft, &relay] {
            showWidths(picture, draft->merged(), relay, draft->module()->isLive());
        });
        return picture;
    };
    return new Card(QObject::tr("Relays"),
                    settingsGrid(draft, module->model()->match("relay*"),
                                 {nameColumn(module),
                                  {QObject::tr("Now"),
                                   [module](const PointSpec &relay) { return new Lamp(module, relay); },
                                   Qt::AlignHCenter},
                                  {QObject::tr("Pulse train"), wave}},
                                 {{QObject::tr("On time"), ".pulse_high_ms"},
                                  {QObject::tr("Off time"), ".pulse_low_ms"},
                                  {QObject::tr("At power-on"), ".power_on"},
                                  {QObject::tr("Safe state"), ".safe"}}));
}

Card *inputSettingsCard(Draft *draft)
{
    Module *module = draft->module();
    QVBoxLayout *body = column({settingsGrid(
        draft, module->model()->match("di*"),
        {nameColumn(module),
         {QObject::tr("Now"), [module](const PointSpec &input) { return new Lamp(module, input); },
          Qt::AlignHCenter}},
        {{QObject::tr("Latching"), ".latch_enabled"},
         {QObject::tr("Counting"), ".count_enabled"},
         {QObject::tr("Counted edge"), ".count_edge"}})});
    if (module->model()->name == "DAM-E3013")
        body->addWidget(new Label(QObject::tr("Jumper JP1 chooses the contacts: 1-2 for dry, 2-3 for wet."),
                                  Tone::Muted));
    return new Card(QObject::tr("Inputs"), body);
}

} // namespace

QWidget *digitalLive(Draft *draft)
{
    Module *module = draft->module();
    const Part channels = module->model()->find("relay1")
                              ? Part(columns({relaysCard(module), inputsCard(module)}))
                              : Part(inputsCard(module));
    return scrollingPage({channels, watchdogLiveCard(module), Stretch()});
}

QWidget *digitalSettings(Draft *draft)
{
    QVBoxLayout *cards = column({});
    if (draft->module()->model()->find("relay1"))
        cards->addWidget(relaySettingsCard(draft));
    cards->addWidget(inputSettingsCard(draft));
    return scrollingPage({new StoredCard(draft), cards, watchdogSettingsCard(draft), Stretch()});
}

} // namespace dam::ui
