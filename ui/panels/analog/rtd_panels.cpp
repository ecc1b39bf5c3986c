// The DAM-E3046.
#include "ui/controls/field.h"
#include "ui/controls/point_widgets.h"
#include "ui/panels/analog/rtd_tile.h"
#include "ui/panels/common/stored_card.h"
#include "ui/panels/panels.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {
namespace {

QString sensorOf(const Choice &range)
{
    return range.name.section(':', 0, 0);
}

QComboBox *unitBox(Module *module)
{
    QComboBox *unit = comboBox(QObject::tr("Temperature unit"), {"°C", "°F", "K"});
    unit->setObjectName("temperature-unit");
    bindRefresh(module, unit,
                [unit, module] { unit->setCurrentIndex(int(module->config().temperatureUnit)); });
    QObject::connect(unit, &QComboBox::activated, unit, [module](int index) {
        ModuleConfig config = module->config();
        config.temperatureUnit = TemperatureUnit(index);
        module->setConfig(config);
    });
    return unit;
}

// Two lists over one point: the sensor, then the spans that it has.
Card *rangeCard(Draft *draft)
{
    const PointSpec &range = draft->module()->point("range");
    QComboBox *sensor = comboBox({});
    QComboBox *span = comboBox({});
    describe(sensor, "sensor", range);
    describe(span, "span", range);
    sensor->setAccessibleName(QObject::tr("Sensor"));
    span->setAccessibleName(QObject::tr("Span"));
    span->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    span->setMinimumContentsLength(14);
    for (const Choice &choice : range.choices) {
        if (sensor->findData(sensorOf(choice)) < 0)
            sensor->addItem(choice.label.left(sensorOf(choice).size()), sensorOf(choice));
    }
    auto *code = new Label({}, Tone::Muted);
    code->setObjectName("range-code");

    QObject::connect(sensor, &QComboBox::activated, draft, [draft, sensor, &range] {
        const QString chosen = sensor->currentData().toString();
        const Choice *held = range.choice(draft->module()->values()[range].value);
        draft->edit(range, held && sensorOf(*held) == chosen
                               ? held->name
                               : std::ranges::find(range.choices, chosen, sensorOf)->name);
    });
    QObject::connect(span, &QComboBox::activated, draft,
                     [draft, span, &range] { draft->edit(range, span->currentData().toString()); });

    QGridLayout *grid = fieldGrid();
    grid->addWidget(new Label(QObject::tr("Sensor")), 0, 0);
    grid->addWidget(sensor, 0, 1);
    grid->addWidget(new Label(range.help, Tone::Muted), 0, 2);
    grid->addWidget(new Label(QObject::tr("Span")), 1, 0);
    grid->addWidget(span, 1, 1);
    grid->addLayout(row({code, editMark(draft, range), fieldNote(draft, {&range})}), 1, 2);
    grid->setColumnStretch(2, 1);
    auto *card = new Card(QObject::tr("Range"), grid);
    bindRefresh(draft, card, [=, &range] {
        const Choice *chosen = range.choice(draft->value(range));
        sensor->setCurrentIndex(chosen ? sensor->findData(sensorOf(*chosen)) : -1);
        if (!chosen || span->findData(chosen->name) < 0) {
            span->clear();
            for (const Choice &choice : range.choices) {
                if (chosen && sensorOf(choice) == sensorOf(*chosen))
                    span->addItem(QObject::tr("%1 to %2 °C").arg(choice.low).arg(choice.high), choice.name);
            }
        }
        span->setCurrentIndex(chosen ? span->findData(chosen->name) : -1);
        sensor->setEnabled(draft->module()->isLive() && !draft->isApplying());
        span->setEnabled(sensor->isEnabled());
        code->setText(chosen ? QObject::tr("Code %1, steps of %2 °C")
                                   .arg(hexText(chosen->code),
                                        QLocale().toString((chosen->high - chosen->low) / 65535, 'f', 4))
                             : QString());
    });
    return card;
}

} // namespace

QWidget *rtdLive(Draft *draft)
{
    Module *module = draft->module();
    const PointSpec &range = module->point("range");
    const Points channels = module->model()->match("ch*");
    auto *tiles = new QGridLayout;
    tiles->setSpacing(8);
    for (const PointSpec *channel : channels)
        tiles->addWidget(rtdTile(module, *channel), (channel->channel - 1) / 3, (channel->channel - 1) % 3);
    QPushButton *trendAll = button(QObject::tr("Trend all six"), [module, channels] {
        for (const PointSpec *channel : channels)
            module->workspace().traces().add(module, channel);
    });
    trendAll->setObjectName("trend-all");
    return scrollingPage(
        {row({new Label(range.label), field(draft, range), fieldNote(draft, {&range}), unitBox(module),
              button(QObject::tr("Reset min and max"), [module] { module->resetExtremes(); }), trendAll}),
         tiles, Stretch()});
}

QWidget *rtdSettings(Draft *draft)
{
    return scrollingPage({rangeCard(draft), new StoredCard(draft), Stretch()});
}

} // namespace dam::ui
