// A module's tags, and the scales of its counts.

#include "ui/controls/tag_paste.h"
#include "ui/panels/common/channel_grid.h"
#include "ui/panels/panels.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {
namespace {

// Its text goes into the workspace when the user leaves it.
class ChannelLine : public QLineEdit
{
public:
    ChannelLine(Module *module, const PointSpec &point, const QString &key, const QString &what,
                const std::function<QString(const ChannelConfig &)> &shown,
                const std::function<void(const QString &)> &keep)
    {
        setObjectName(key + ':' + point.stem());
        setAccessibleName(point.stem() + ' ' + what);
        const auto refresh = [=, this, &point] {
            const QString kept = shown(module->config().channels.value(point.stem()));
            // Setting the length also ends an edit and its selection.
            if (const int most = std::max<int>(longestTag, int(kept.size()));
                !isModified() && most != maxLength())
                setMaxLength(most);
            if (!isModified() && text() != kept)
                setText(kept);
        };
        connect(this, &QLineEdit::editingFinished, module, [=, this] {
            if (isModified())
                keep(text().trimmed());
            setModified(false);
            refresh();
        });
        bindRefresh(module, this, refresh);
    }

    std::function<void()> pasteCells;

private:
    void keyPressEvent(QKeyEvent *event) override
    {
        if (!pasteCells || !isPasteOfCells(event))
            return QLineEdit::keyPressEvent(event);
        setModified(false);
        pasteCells();
    }
};

void pasteFrom(Module *module, const PointSpec *first, Banner *banner)
{
    QList<TagPlace> places;
    for (const PointSpec *point : module->model()->channels()) {
        if (point == first || !places.isEmpty())
            places.append({0, point});
    }
    pasteTags({module}, places, banner);
}

QLineEdit *tagLine(Module *module, const PointSpec &point, Banner *banner)
{
    auto *line = new ChannelLine(module, point, "label", QObject::tr("tag"), &ChannelConfig::label,
                                 [module, &point](const QString &text) { setTag(module, point, text); });
    line->pasteCells = [module, &point, banner] { pasteFrom(module, &point, banner); };
    return line;
}

double numberOf(const CountScale &scale)
{
    return scale.pulsesPerUnit > 0 ? scale.pulsesPerUnit : scale.perCount;
}

// The number stays as it was typed when the way of giving it changes.
void setFactor(CountScale &scale, double number, bool isPulsesPerUnit)
{
    scale.perCount = number;
    scale.pulsesPerUnit = 0;
    if (isPulsesPerUnit)
        scale.setPulsesPerUnit(number);
}

QHBoxLayout *scaleFields(Module *module, const PointSpec &point)
{
    const auto change = [module, &point](const std::function<void(CountScale &)> &how) {
        module->edit([&](ModuleConfig &config) { how(config.channels[point.stem()].scale); });
    };
    auto *factor = new ChannelLine(
        module, point, "scale", QObject::tr("scale"),
        [](const ChannelConfig &channel) { return numberText(numberOf(channel.scale)); },
        [=, &point](const QString &text) {
            const double number = text.isEmpty() ? 1 : typedNumber(text).value_or(0);
            if (number >= 1e-9 && number <= 1e9)
                change([&](CountScale &scale) { setFactor(scale, number, scale.pulsesPerUnit > 0); });
            else
                emit module->problem(
                    QObject::tr("\"%1\" is not a scale for %2. It takes a number above zero.")
                        .arg(text, point.stem()));
        });
    auto *unit = new ChannelLine(
        module, point, "unit", QObject::tr("unit"),
        [](const ChannelConfig &channel) { return channel.scale.unit; },
        [=](const QString &text) { change([&](CountScale &scale) { scale.setUnit(text); }); });
    unit->setPlaceholderText(QObject::tr("unit"));
    factor->setAlignment(Qt::AlignRight);
    for (QLineEdit *line : {factor, unit})
        line->setFixedWidth(line->fontMetrics().averageCharWidth() * 10);

    QComboBox *way = comboBox(point.stem() + ' ' + QObject::tr("scale given as"),
                              {QObject::tr("units per pulse"), QObject::tr("pulses per unit")});
    QComboBox *base =
        comboBox(point.stem() + ' ' + QObject::tr("rate"),
                 {QObject::tr("per second"), QObject::tr("per minute"), QObject::tr("per hour")});
    way->setObjectName("scale-way:" + point.stem());
    base->setObjectName("rate-per:" + point.stem());
    QObject::connect(way, &QComboBox::activated, way, [=](int index) {
        change([&](CountScale &scale) { setFactor(scale, numberOf(scale), index == 1); });
    });
    QObject::connect(base, &QComboBox::activated, base, [=](int index) {
        change([&](CountScale &scale) { scale.timeBase = TimeBase(index); });
    });
    Label *example = (new Label({}, Tone::Muted))->inLines(1);
    example->setObjectName("scale-example:" + point.stem());
    bindRefresh(module, example, [=, &point] {
        const CountScale scale = module->config().channels.value(point.stem()).scale;
        way->setCurrentIndex(scale.pulsesPerUnit > 0);
        base->setCurrentIndex(int(scale.timeBase));
        example->setText(scale.isSet()
                             ? QString("%1 = %2 · 1 Hz = %3 %4")
                                   .arg(CountScale::countsText(1), scale.amountText(1),
                                        QLocale().toString(scale.perHertz(), 'g', 5), scale.rateUnit())
                             : QString());
    });
    return row({factor, way, unit, base, example});
}

} // namespace

QWidget *labelsPanel(Draft *draft)
{
    Module *module = draft->module();
    const Points channels = module->model()->channels();
    auto *outcome = new Banner(Banner::Closable);
    outcome->setObjectName("tags-outcome");
    const auto counts = [module](const PointSpec *point) {
        return point->isCount() || module->model()->partOf(*point, Role::Count);
    };
    QGridLayout *grid = channelGrid(
        channels,
        {{{}, [](const PointSpec &point) { return new Label(point.stem()); }},
         {QObject::tr("Tag"), [&](const PointSpec &point) { return tagLine(module, point, outcome); },
          Qt::AlignLeft, 1},
         {std::ranges::any_of(channels, counts) ? QObject::tr("Scale, unit and rate of the count")
                                                : QString(),
          [&](const PointSpec &point) {
              return counts(&point) ? scaleFields(module, point) : row({Stretch()});
          },
          Qt::AlignLeft, 2}});
    Label *where = (new Label(QObject::tr("Kept in the workspace, not in the module. A column from a "
                                          "spreadsheet can be pasted into any tag."),
                              Tone::Muted))
                       ->eliding();
    QPushButton *paste =
        button(QObject::tr("Paste tags"), [=] { pasteFrom(module, channels.front(), outcome); });
    paste->setEnabled(!channels.empty());
    return scrollingPage({new Card(QObject::tr("Tags"), column({grid, outcome}), {where, paste}), Stretch()});
}

} // namespace dam::ui
