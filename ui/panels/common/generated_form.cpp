#include "core/model/point_text.h"
#include "ui/controls/field.h"
#include "ui/controls/lamp.h"
#include "ui/controls/point_widgets.h"
#include "ui/controls/switch.h"
#include "ui/controls/write_lock.h"
#include "ui/panels/common/channel_grid.h"
#include "ui/panels/panels.h"
#include "ui/state/traces.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {
namespace {

Label *caption(Module *module, const PointSpec &point)
{
    auto *text = new Label;
    bindRefresh(module, text, [=, &point] {
        text->setText((module->config().channels.value(point.stem()).label + "  " + point.label).trimmed());
    });
    return text;
}

// For an output that takes a number, a choice or text. Like a switch, it acts at once.
QHBoxLayout *sender(Module *module, const PointSpec &point)
{
    QComboBox *list = point.choices.empty() ? nullptr : comboBox({});
    for (const Choice &choice : point.choices)
        list->addItem(choice.label, choice.name);
    QLineEdit *line = list ? nullptr : lineEdit({});
    QWidget *wanted = list ? static_cast<QWidget *>(list) : line;
    if (line)
        line->setFixedWidth(line->fontMetrics().averageCharWidth() * 14);
    describe(wanted, "field", point);
    QPushButton *send = button(QObject::tr("Set"), [module, list, line, &point] {
        const Result<Value> value = parseValue(point, list ? list->currentData().toString() : line->text());
        if (!value)
            emit module->problem(value.error().message);
        else if (!module->isPending(point))
            module->write({{{&point, *value}}});
    });
    send->setObjectName("set:" + point.name);
    showWriteLock(send, module);
    bindRefresh(module, send, [=, &point] {
        send->setEnabled(module->isLive() && ignoredBecause(module, point).isEmpty());
    });
    return row({readout(module, point), wanted, send});
}

Part liveControl(Module *module, const PointSpec &point)
{
    if (point.kind == Kind::Command)
        return commandButton(module, point, QObject::tr("Send"));
    if (point.encoding == Encoding::Bool)
        return point.kind == Kind::Out ? Part(new Switch(module, point)) : Part(new Lamp(module, point));
    if (point.kind == Kind::Out)
        return sender(module, point);
    return point.isCount() ? Part(row({readout(module, point), rateReadout(module, point)}))
                           : Part(readout(module, point));
}

// A card for each channel of a family, and one for the rest; two to a row.
QLayout *cardsOf(const Points &points, const std::function<QLayout *(const Points &)> &body)
{
    std::map<int, Points> groups;
    for (const PointSpec *point : points)
        groups[point->channel < 0 ? std::numeric_limits<int>::max() : point->channel].push_back(point);
    QList<QWidget *> cards;
    for (const auto &[channel, group] : groups) {
        const QString title =
            group.front()->channel >= 0 ? QObject::tr("Channel %1").arg(channel) : QObject::tr("General");
        cards << new Card(title, column({body(group), Stretch()}));
    }
    QVBoxLayout *rows = column({});
    for (qsizetype i = 0; i < cards.size(); i += 2)
        rows->addLayout(i + 1 < cards.size() ? columns({cards[i], cards[i + 1]}) : columns({cards[i]}));
    return rows;
}

} // namespace

QLayout *generatedLive(Draft *draft, const Points &points)
{
    Module *module = draft->module();
    return cardsOf(points, [module](const Points &group) {
        return channelGrid(group,
                           {{{}, [module](const PointSpec &point) { return caption(module, point); }},
                            {{}, [module](const PointSpec &point) { return liveControl(module, point); }},
                            {{},
                             [module](const PointSpec &point) {
                                 return Traces::canTrend(point) ? row({trendButton(module, point), Stretch()})
                                                                : row({Stretch()});
                             },
                             Qt::AlignLeft,
                             1}});
    });
}

QLayout *generatedSettings(Draft *draft, const Points &points)
{
    return cardsOf(points, [draft](const Points &group) {
        QGridLayout *grid = fieldGrid();
        for (const PointSpec *point : group)
            addFieldRow(grid, draft, point->label, {point});
        return grid;
    });
}

} // namespace dam::ui
