// RTD and linear inputs.
#include "core/families/guesses.h"
#include "ui/controls/field.h"
#include "ui/controls/point_widgets.h"
#include "ui/dialogs/guided_check_dialog.h"
#include "ui/panels/analog/analog_tile.h"
#include "ui/panels/panels.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {
namespace {

QComboBox *unitBox(Module *module)
{
    QComboBox *unit = comboBox(QObject::tr("Temperature unit"), {"°C", "°F", "K"});
    unit->setObjectName("temperature-unit");
    bindRefresh(module, unit,
                [unit, module] { unit->setCurrentIndex(int(module->config().temperatureUnit)); });
    QObject::connect(unit, &QComboBox::activated, unit, [module](int index) {
        module->edit([index](ModuleConfig &config) { config.temperatureUnit = TemperatureUnit(index); });
    });
    return unit;
}

// Two lists over one point: the sensor, then the spans that it has.
Card *rangeCard(Draft *draft)
{
    const PointSpec &range = *draft->module()->model()->analog->ranges.front();
    QComboBox *sensor = comboBox({});
    QComboBox *span = comboBox({});
    describe(sensor, "sensor", range);
    describe(span, "span", range);
    sensor->setAccessibleName(QObject::tr("Sensor"));
    span->setAccessibleName(QObject::tr("Span"));
    span->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    span->setMinimumContentsLength(14);
    for (const Choice &choice : range.choices) {
        if (sensor->findData(choice.sensor) < 0)
            sensor->addItem(choice.sensor, choice.sensor);
    }
    auto *code = new Label({}, Tone::Muted);
    code->setObjectName("range-code");

    QObject::connect(sensor, &QComboBox::activated, draft, [draft, sensor, &range] {
        const QString chosen = sensor->currentData().toString();
        const Choice *held = range.choice(draft->module()->values()[range].value);
        draft->edit(range, held && held->sensor == chosen
                               ? held->name
                               : std::ranges::find(range.choices, chosen, &Choice::sensor)->name);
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
        sensor->setCurrentIndex(chosen ? sensor->findData(chosen->sensor) : -1);
        if (!chosen || span->findData(chosen->name) < 0) {
            span->clear();
            for (const Choice &choice : range.choices) {
                if (chosen && choice.sensor == chosen->sensor)
                    span->addItem(QObject::tr("%1 to %2 °C").arg(choice.low).arg(choice.high), choice.name);
            }
        }
        span->setCurrentIndex(chosen ? span->findData(chosen->name) : -1);
        sensor->setEnabled(draft->takesEdits() && !draft->isApplying());
        span->setEnabled(sensor->isEnabled());
        const quint16 present = draft->module()->values()[range].word;
        code->setText(chosen
                          ? QObject::tr("Code %1").arg(hexText(encode(range, chosen->name, present).front()))
                          : QString());
    });
    return card;
}

Card *rangesCard(Draft *draft)
{
    QGridLayout *grid = fieldGrid();
    for (const PointSpec *range : draft->module()->model()->analog->ranges)
        addFieldRow(grid, draft, range->label, {range});
    return new Card(QObject::tr("Range"), grid);
}

bool isTopUnchecked(const ModelSpec &model)
{
    return appliesTo(Guess::Pt100Top, model) && !model.assumed.contains(Guess::Pt100Top) &&
           (model.assumed.is(Guess::RawScale, "span") || model.assumed.is(Guess::RawScale, "signed"));
}

// Until the scale is set, by the check or by hand. The widest Pt100 range also needs its top.
bool restsOnAGuess(const Module *module)
{
    const ModelSpec &model = *module->model();
    const auto isWidest = [module](const PointSpec *range) {
        const Choice *held = range->choice(module->values()[*range].value);
        return held && !held->otherName.isEmpty();
    };
    return !model.assumed.contains(Guess::RawScale) ||
           (isTopUnchecked(model) && std::ranges::any_of(model.analog->ranges, isWidest));
}

QWidget *uncheckedNote(Module *module)
{
    auto *link = new QToolButton;
    link->setText(QObject::tr("Check it…"));
    link->setObjectName("check-scale");
    link->setAutoRaise(true);
    QFont underlined = link->font();
    underlined.setUnderline(true);
    link->setFont(underlined);
    QObject::connect(link, &QToolButton::clicked, link,
                     [=] { (new GuidedCheckDialog(module, link->window()))->open(); });
    Label *note =
        new Label(QObject::tr("The temperature scale is a guess that has not been checked on this module."),
                  Tone::Muted);
    note->setObjectName("scale-note");
    auto *line = new QWidget;
    line->setLayout(row({keepingRoom(note), keepingRoom(link), Stretch()}));
    bindRefresh(module, line, [=] {
        note->setVisible(restsOnAGuess(module));
        link->setVisible(restsOnAGuess(module));
    });
    return line;
}

} // namespace

QLayout *analogLive(Draft *draft)
{
    Module *module = draft->module();
    const Analog &analog = *module->model()->analog;
    const int perRow = analog.channels.size() % 3 == 0 ? 3 : std::min(4, int(analog.channels.size()));
    auto *tiles = new QGridLayout;
    tiles->setSpacing(8);
    for (int place = 0; place < std::ssize(analog.channels); ++place)
        tiles->addWidget(analogTile(module, *analog.channels[place]), place / perRow, place % perRow);
    const PointSpec *range = analog.ranges.size() == 1 ? analog.ranges.front() : nullptr;
    QHBoxLayout *tools = range
                             ? row({new Label(range->label), field(draft, *range), fieldNote(draft, {range})})
                             : row({Stretch()});
    if (analog.isRtd)
        tools->addWidget(unitBox(module));
    tools->addWidget(button(QObject::tr("Reset min and max"), [module] { module->resetExtremes(); }));
    QPushButton *trendAll = button(QObject::tr("Trend all"), [module, &analog] {
        for (const PointSpec *channel : analog.channels)
            module->workspace().traces().add(module, channel->name);
    });
    trendAll->setObjectName("trend-all");
    tools->addWidget(trendAll);
    QVBoxLayout *parts = column({tools, tiles});
    if (analog.isRtd && (restsOnAGuess(module) || isTopUnchecked(*module->model())))
        parts->addWidget(uncheckedNote(module));
    return parts;
}

QLayout *analogSettings(Draft *draft)
{
    const Analog &analog = *draft->module()->model()->analog;
    return analog.isRtd && analog.ranges.size() == 1 ? column({rangeCard(draft)})
                                                     : column({rangesCard(draft)});
}

} // namespace dam::ui
