#include "ui/panels/common/channel_grid.h"
#include "ui/panels/panels.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"

namespace dam::ui {
namespace {

constexpr int longestLabel = 80;
constexpr size_t longestColumn = 8;

// A line whose text goes into the workspace when the user leaves it.
QLineEdit *channelLine(Module *module, const PointSpec &point, const QString &what, const QString &key,
                       const std::function<QString(const ChannelConfig &)> &text,
                       const std::function<bool(ChannelConfig &, const QString &)> &keep)
{
    const QString stem = point.stem();
    QLineEdit *line = lineEdit(stem + ' ' + what, text(module->config().channels.value(stem)));
    line->setObjectName(key + ':' + stem);
    line->setMaxLength(std::max<int>(longestLabel, line->text().size()));
    QObject::connect(line, &QLineEdit::editingFinished, module, [=] {
        ModuleConfig config = module->config();
        if (!keep(config.channels[stem], line->text().trimmed()))
            emit module->problem(QObject::tr("\"%1\" is not a scale for %2. It takes a number above zero.")
                                     .arg(line->text(), stem));
        else if (config.channels[stem] != module->config().channels.value(stem))
            module->setConfig(config);
        line->setText(text(config.channels[stem]));
    });
    return line;
}

QLineEdit *textLine(Module *module, const PointSpec &point, const QString &what, const QString &key,
                    QString ChannelConfig::*member)
{
    return channelLine(
        module, point, what, key, [member](const ChannelConfig &channel) { return channel.*member; },
        [member](ChannelConfig &channel, const QString &text) {
            channel.*member = text;
            return true;
        });
}

QHBoxLayout *scaleLines(Module *module, const PointSpec &point)
{
    QLineEdit *scale = channelLine(
        module, point, QObject::tr("scale"), "scale",
        [](const ChannelConfig &channel) { return numberText(channel.scale); },
        [](ChannelConfig &channel, const QString &text) {
            const double number = text.isEmpty() ? 1 : typedNumber(text).value_or(0);
            if (number > 0)
                channel.scale = number;
            return number > 0;
        });
    QLineEdit *unit = textLine(module, point, QObject::tr("unit"), "unit", &ChannelConfig::unit);
    unit->setPlaceholderText(QObject::tr("unit"));
    scale->setAlignment(Qt::AlignRight);
    for (QLineEdit *line : {scale, unit})
        line->setFixedWidth(line->fontMetrics().averageCharWidth() * 10);
    return row({scale, unit});
}

Card *labelsCard(Module *module, const Points &channels)
{
    QList<ChannelColumn> columns{{{}, [](const PointSpec &point) { return new Label(point.stem()); }},
                                 {QObject::tr("Label"),
                                  [&](const PointSpec &point) {
                                      return textLine(module, point, QObject::tr("label"), "label",
                                                      &ChannelConfig::label);
                                  },
                                  Qt::AlignLeft, 1}};
    if (channels.front()->isCount() || module->model()->partOf(*channels.front(), Role::Count))
        columns.append(
            {QObject::tr("One count is"), [&](const PointSpec &point) { return scaleLines(module, point); }});
    return new Card({}, channelGrid(channels, columns));
}

} // namespace

QWidget *labelsPanel(Draft *draft)
{
    Module *module = draft->module();
    QList<Points> groups;
    QSet<QString> stems;
    for (const PointSpec &point : module->model()->points) {
        if ((!point.isChannel() && !(point.family == Family::Plain && point.isLive())) ||
            stems.contains(point.stem()))
            continue;
        stems << point.stem();
        const PointSpec *last = groups.isEmpty() ? nullptr : groups.last().back();
        if (!last || last->family != point.family || last->role != point.role ||
            groups.last().size() == longestColumn)
            groups.emplace_back();
        groups.last().push_back(&point);
    }
    auto *cards = new QGridLayout;
    for (int place = 0; place < groups.size(); ++place)
        cards->addWidget(labelsCard(module, groups[place]), place / 2, place % 2, Qt::AlignTop);
    cards->setColumnStretch(0, 1);
    cards->setColumnStretch(1, 1);
    Label *where = new Label(QObject::tr("Labels and scales are kept in the workspace, not in the module."),
                             Tone::Muted);
    return scrollingPage({where, cards, Stretch()});
}

} // namespace dam::ui
