// Relays and digital inputs. A part that the model lacks gets no column.
#include "ui/controls/field.h"
#include "ui/controls/lamp.h"
#include "ui/controls/point_widgets.h"
#include "ui/controls/switch.h"
#include "ui/panels/common/channel_grid.h"

#include "ui/panels/panels.h"
#include "ui/widgets/refresh.h"
#include "ui/widgets/waveform.h"

#include "core/model/point_text.h"
#include "ui/controls/write_lock.h"
#include "ui/widgets/question.h"

namespace dam::ui {
namespace {

bool has(const Module *module, const Points &channels, Role role)
{
    return module->model()->partOf(*channels.front(), role) != nullptr;
}

const PointSpec &part(const Module *module, const PointSpec &channel, Role role)
{
    return *module->model()->partOf(channel, role);
}

void showWidths(Waveform *wave, const Snapshot &state, const PointSpec &relay, bool live)
{
    wave->setWidths(toNumber(state.part(relay, Role::PulseLow).value).value_or(0),
                    toNumber(state.part(relay, Role::PulseHigh).value).value_or(0),
                    live && state.part(relay, Role::Pulse).value == Value(true));
}

ChannelColumn nameColumn(Module *module)
{
    return {{}, [module](const PointSpec &channel) {
                Label *name = channelName(module, channel);
                name->setMaximumWidth(name->fontMetrics().averageCharWidth() * 50);
                return name;
            }};
}

bool fitSideBySide(const ModelSpec &model)
{
    return model.relays && model.inputs && model.relays->channels.size() <= 8 &&
           model.inputs->channels.size() <= 8;
}

Card *relaysCard(Module *module)
{
    const Points &relays = module->model()->relays->channels;
    QList<ChannelColumn> columns{
        {{}, [&](const PointSpec &relay) { return channelName(module, relay); }, Qt::AlignLeft, 1},
        {QObject::tr("Now"), [&](const PointSpec &relay) {
             return row({new Switch(module, relay), trendButton(module, relay)});
         }}};
    for (const auto &stated :
         {std::pair{QObject::tr("Power-on"), Role::PowerOn}, {QObject::tr("Safe"), Role::Safe}}) {
        if (has(module, relays, stated.second))
            columns.append({stated.first,
                            [module, role = stated.second](const PointSpec &relay) {
                                return readout(module, part(module, relay, role));
                            },
                            Qt::AlignHCenter});
    }
    if (has(module, relays, Role::Pulse))
        columns.append({QObject::tr("Pulse train"), [module](const PointSpec &relay) {
                            return new Switch(module, part(module, relay, Role::Pulse));
                        }});
    // With the whole width, a name must stay beside its own switch.
    const bool isAlone = !fitSideBySide(*module->model());
    if (isAlone) {
        columns.first() = nameColumn(module);
        columns.append({{}, [](const PointSpec &) { return row({Stretch()}); }, Qt::AlignLeft, 1});
    }
    const bool splits = isAlone && relays.size() > 5;
    return new Card(QObject::tr("Relays"),
                    splits ? Part(splitChannelGrid(relays, columns)) : Part(channelGrid(relays, columns)),
                    {timedButton(module, relays), allOutputsButton(module, relays, true),
                     allOutputsButton(module, relays, false)});
}

Points partsOf(const Module *module, const PointSpec &input, const QList<Role> &roles)
{
    Points parts;
    for (const Role role : roles) {
        if (const PointSpec *each = module->model()->partOf(input, role))
            parts.push_back(each);
    }
    return parts;
}

// Only where there is something to clear. A count is lost for good, so that asks first.
QPushButton *clearAllButton(Module *module, Role command, const QList<Role> &cleared)
{
    const bool isCounts = command == Role::ClearCount;
    const auto due = [=] {
        Assignments commands;
        for (const PointSpec *each : module->model()->withRole(command)) {
            if (std::ranges::any_of(partsOf(module, *each, cleared), [&](const PointSpec *point) {
                    return module->values().number(point) > 0;
                }))
                commands.push_back({each, {}});
        }
        return commands;
    };
    auto *all =
        new QPushButton(isCounts ? QObject::tr("Clear all counts…") : QObject::tr("Clear all latches"));
    QObject::connect(all, &QPushButton::clicked, all, [=] {
        if (module->mayWrite())
            askIfAny(all, module->name(),
                     isCounts ? QStringList{QObject::tr("Set every count to zero? Events keeps the totals.")}
                              : QStringList(),
                     {QObject::tr("Clear"), [=] { module->write({due()}); }});
    });
    all->setObjectName(isCounts ? "clear-counts" : "clear-latches");
    showWriteLock(all, module);
    bindRefresh(module, all, [=] { all->setEnabled(module->isLive()); });
    return all;
}

Card *inputsCard(Module *module)
{
    const Points &inputs = module->model()->inputs->channels;
    QList<ChannelColumn> columns{
        {{}, [&](const PointSpec &input) { return new Lamp(module, input); }},
        {{}, [&](const PointSpec &input) { return channelName(module, input); }, Qt::AlignLeft, 1}};
    if (has(module, inputs, Role::Rose))
        columns.append({QObject::tr("Latched"), [&](const PointSpec &input) {
                            QHBoxLayout *lamps =
                                row({new Lamp(module, part(module, input, Role::Rose), "↑", Tone::Warning),
                                     new Lamp(module, part(module, input, Role::Fell), "↓", Tone::Warning)});
                            lamps->setSpacing(0);
                            return lamps;
                        }});
    if (has(module, inputs, Role::Count)) {
        columns.append(
            {QObject::tr("Count"),
             [&](const PointSpec &input) { return readout(module, part(module, input, Role::Count)); },
             Qt::AlignRight});
        columns.append(
            {QObject::tr("Rate"),
             [&](const PointSpec &input) { return rateReadout(module, part(module, input, Role::Count)); },
             Qt::AlignRight});
    }
    columns.append({QObject::tr("More"),
                    [&](const PointSpec &input) {
                        return actionsButton(module, partsOf(module, input, {Role::Input, Role::Count}),
                                             partsOf(module, input, {Role::ClearLatch, Role::ClearCount}));
                    },
                    Qt::AlignHCenter});
    QHBoxLayout *clears = row({});
    if (has(module, inputs, Role::ClearLatch))
        clears->addWidget(clearAllButton(module, Role::ClearLatch, {Role::Rose, Role::Fell}));
    if (has(module, inputs, Role::ClearCount))
        clears->addWidget(clearAllButton(module, Role::ClearCount, {Role::Count}));
    const Part grid =
        inputs.size() > 8 ? Part(splitChannelGrid(inputs, columns)) : Part(channelGrid(inputs, columns));
    return new Card(QObject::tr("Inputs"), grid, {clears});
}

using ChannelFields = QList<std::pair<QString, Role>>;

ChannelFields presentFields(const Module *module, const Points &channels, ChannelFields fields)
{
    fields.removeIf([&](const auto &each) { return !has(module, channels, each.second); });
    return fields;
}

// One field for each role, a button that copies them to all channels, and the row's note.
QGridLayout *settingsGrid(Draft *draft, const Points &channels, QList<ChannelColumn> columns,
                          const ChannelFields &fields)
{
    Module *module = draft->module();
    const auto pointsOf = [module, fields](const PointSpec &channel) {
        Points points;
        for (const auto &[heading, role] : fields)
            points.push_back(&part(module, channel, role));
        return points;
    };
    for (const auto &each : fields)
        columns.append({each.first, [=, role = each.second](const PointSpec &channel) {
                            return field(draft, part(module, channel, role));
                        }});
    columns.append({{}, [=](const PointSpec &source) {
                        QPushButton *copy = button(QObject::tr("Copy to all"), [=, &source] {
                            const Points from = pointsOf(source);
                            for (const PointSpec *channel : channels) {
                                for (size_t i = 0; channel != &source && i < from.size(); ++i)
                                    draft->edit(*pointsOf(*channel)[i],
                                                valueText(*from[i], draft->value(*from[i])));
                            }
                        });
                        copy->setObjectName("copy:" + source.name);
                        copy->setAccessibleName(
                            QObject::tr("Copy the settings of %1 to all channels").arg(source.label));
                        setTip(copy, copy->accessibleName());
                        bindRefresh(module, copy, [copy, draft] { copy->setEnabled(draft->takesEdits()); });
                        return copy;
                    }});
    columns.append({{},
                    [=](const PointSpec &channel) { return fieldNote(draft, pointsOf(channel)); },
                    Qt::AlignLeft,
                    1});
    return channelGrid(channels, columns);
}

ChannelColumn lampColumn(Module *module)
{
    return {QObject::tr("Now"), [module](const PointSpec &channel) { return new Lamp(module, channel); },
            Qt::AlignHCenter};
}

void addRelaySettings(QVBoxLayout *cards, Draft *draft)
{
    Module *module = draft->module();
    const Points &relays = module->model()->relays->channels;
    const ChannelFields fields = presentFields(module, relays,
                                               {{QObject::tr("On time"), Role::PulseHigh},
                                                {QObject::tr("Off time"), Role::PulseLow},
                                                {QObject::tr("At power-on"), Role::PowerOn},
                                                {QObject::tr("Safe state"), Role::Safe}});
    QList<ChannelColumn> columns{nameColumn(module), lampColumn(module)};
    if (has(module, relays, Role::Pulse))
        columns.append({QObject::tr("Pulse train"), [draft](const PointSpec &relay) {
                            auto *picture = new Waveform;
                            bindRefresh(draft, picture, [picture, draft, &relay] {
                                showWidths(picture, draft->merged(), relay, draft->module()->isLive());
                            });
                            return picture;
                        }});
    if (!fields.isEmpty())
        cards->addWidget(new Card(QObject::tr("Relays"), settingsGrid(draft, relays, columns, fields)));
}

void addInputSettings(QVBoxLayout *cards, Draft *draft)
{
    Module *module = draft->module();
    const Inputs &inputs = *module->model()->inputs;
    const ChannelFields fields = presentFields(module, inputs.channels,
                                               {{QObject::tr("Latching"), Role::LatchEnabled},
                                                {QObject::tr("Counting"), Role::CountEnabled},
                                                {QObject::tr("Counted edge"), Role::CountEdge}});
    if (fields.isEmpty() && !inputs.hasContactJumper)
        return;
    QVBoxLayout *body = column({});
    if (!fields.isEmpty())
        body->addLayout(
            settingsGrid(draft, inputs.channels, {nameColumn(module), lampColumn(module)}, fields));
    if (inputs.hasContactJumper)
        body->addWidget(new Label(QObject::tr("Jumper JP1 chooses the contacts: 1-2 for dry, 2-3 for wet."),
                                  Tone::Muted));
    cards->addWidget(new Card(QObject::tr("Inputs"), body));
}

} // namespace

QLayout *digitalLive(Draft *draft)
{
    Module *module = draft->module();
    const ModelSpec &model = *module->model();
    if (fitSideBySide(model))
        return columns({relaysCard(module), inputsCard(module)});
    QVBoxLayout *cards = column({});
    if (model.relays)
        cards->addWidget(relaysCard(module));
    if (model.inputs)
        cards->addWidget(inputsCard(module));
    return cards;
}

QLayout *digitalSettings(Draft *draft)
{
    QVBoxLayout *cards = column({});
    if (draft->module()->model()->relays)
        addRelaySettings(cards, draft);
    if (draft->module()->model()->inputs)
        addInputSettings(cards, draft);
    return cards;
}

} // namespace dam::ui
