#include "ui/panels/panels.h"

#include "ui/panels/common/backup_panel.h"
#include "ui/panels/common/eeprom_panel.h"
#include "ui/panels/common/network_panel.h"
#include "ui/panels/common/stored_card.h"
#include "ui/panels/watchdog/watchdog_cards.h"

namespace dam::ui {
namespace {

bool hasCounterPanel(const ModelSpec &model)
{
    return model.counters && model.counters->isComplete;
}

Points withoutPanel(const ModelSpec &model, bool settings)
{
    return model.select([&](const PointSpec &point) {
        return (point.kind == Kind::Setting) == settings &&
               (point.family == Family::Plain ||
                (point.family == Family::Counters && !hasCounterPanel(model)));
    });
}

QWidget *livePanel(Draft *draft)
{
    const ModelSpec &model = *draft->module()->model();
    QVBoxLayout *parts = column({});
    if (model.analog)
        parts->addLayout(analogLive(draft));
    if (model.relays || model.inputs)
        parts->addLayout(digitalLive(draft));
    if (hasCounterPanel(model))
        parts->addLayout(counterLive(draft));
    if (model.station)
        parts->addLayout(stationLive(draft));
    if (const Points rest = withoutPanel(model, false); !rest.empty())
        parts->addLayout(generatedLive(draft, rest));
    if (model.watchdog)
        parts->addWidget(watchdogLiveCard(draft->module()));
    return scrollingPage({parts, Stretch()});
}

QWidget *settingsPanel(Draft *draft)
{
    const ModelSpec &model = *draft->module()->model();
    if (model.station)
        return scrollingPage({stationSettings(draft), Stretch()});
    QVBoxLayout *parts = column({});
    if (model.analog && !model.analog->ranges.empty())
        parts->addLayout(analogSettings(draft));
    if (model.relays || model.inputs)
        parts->addLayout(digitalSettings(draft));
    if (hasCounterPanel(model))
        parts->addLayout(counterSettings(draft));
    if (const Points rest = withoutPanel(model, true); !rest.empty())
        parts->addLayout(generatedSettings(draft, rest));
    if (model.watchdog)
        parts->addWidget(watchdogSettingsCard(draft));
    // Outside what scrolls, so that Store stays in sight.
    auto *page = new QWidget;
    page->setLayout(column({scrollingPage({parts, Stretch()}), new StoredCard(draft)}));
    return page;
}

} // namespace

QList<Tab> tabsOf(const ModelSpec &model)
{
    const bool hasSettings = std::ranges::count(model.points, Kind::Setting, &PointSpec::kind) > 0;
    QList<Tab> tabs{{"live", QObject::tr("Live"), livePanel}};
    if (hasSettings || model.station)
        tabs.append({"settings", QObject::tr("Settings"), settingsPanel});
    if (!model.temperatures().empty())
        tabs.append({"calibration", QObject::tr("Calibration"), calibrationPanel});
    if (model.eeprom)
        tabs.append({"network", QObject::tr("Network"),
                     [](Draft *draft) { return new NetworkPanel(draft->module()); }});
    if (hasSettings || model.eeprom)
        tabs.append(
            {"backup", QObject::tr("Backup"), [](Draft *draft) { return new BackupPanel(draft->module()); }});
    if (model.eeprom)
        tabs.append(
            {"eeprom", QObject::tr("EEPROM"), [](Draft *draft) { return new EepromPanel(draft->module()); }});
    tabs.append({"labels", QObject::tr("Tags"), labelsPanel});
    tabs.append({"compatibility", QObject::tr("Compatibility"), compatibilityPanel});
    tabs.append({"diagnostics", QObject::tr("Diagnostics"), diagnosticsPanel});
    return tabs;
}

} // namespace dam::ui
