// The Settings tab of two counters that have every part of their family.
#include "core/families/counter_rules.h"
#include "ui/controls/banner.h"
#include "ui/controls/field.h"
#include "ui/controls/point_widgets.h"
#include "ui/panels/panels.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {
namespace {

Card *counterSettingsCard(Draft *draft, const QString &counter)
{
    const std::pair<QString, const char *> rows[] = {{QObject::tr("Mode"), ".mode"},
                                                     {QObject::tr("Input"), ".input"},
                                                     {QObject::tr("Counting"), ".count_enabled"},
                                                     {QObject::tr("Gate"), ".gate"},
                                                     {QObject::tr("Preset"), ".preset"},
                                                     {QObject::tr("Maximum"), ".max"},
                                                     {QObject::tr("Filter"), ".filter_enabled"},
                                                     {QObject::tr("Min. high time"), ".filter_high_us"},
                                                     {QObject::tr("Min. low time"), ".filter_low_us"},
                                                     {QObject::tr("Measuring"), ".frequency_enabled"},
                                                     {QObject::tr("Gate time"), ".gate_time"}};
    Module *module = draft->module();
    QGridLayout *grid = fieldGrid();
    for (const auto &[caption, suffix] : rows)
        addFieldRow(grid, draft, caption, {&module->point(counter + suffix)});
    auto *card = new Card(counter, grid);
    bindRefresh(module, card, [=, value = &module->point(counter + ".value")] {
        card->title()->setText(channelTitle(module, *value));
    });
    return card;
}

Card *alarmCard(Draft *draft)
{
    Module *module = draft->module();
    QGridLayout *grid = fieldGrid();
    const auto add = [&](const QString &caption, const QString &name) {
        return addFieldRow(grid, draft, caption, {&module->point(name)});
    };
    add(QObject::tr("Mode"), "alarm.mode");
    Label *limit0 = add({}, "alarm.limit0");
    Label *limit1 = add({}, "alarm.limit1");
    add(QObject::tr("Alarm on counter 0"), "counter0.alarm_enabled");
    add(QObject::tr("Alarm on counter 1"), "counter1.alarm_enabled");
    add(QObject::tr("Action"), "alarm.action");
    limit0->setObjectName("caption:alarm.limit0");
    const QStringList captions{QObject::tr("High limit (DO0)"), QObject::tr("High-high limit (DO1)"),
                               QObject::tr("Counter 0 limit (DO0)"), QObject::tr("Counter 1 limit (DO1)")};
    limit0->reserving(captions);
    auto *sentences = new Banner;
    sentences->setObjectName("alarm-sentences");
    auto *card = new Card(QObject::tr("Alarms"), column({grid, sentences}));
    bindRefresh(draft, card, [=] {
        const Snapshot &state = draft->merged();
        const bool twoLevels = state.is("alarm.mode", "high_highhigh");
        limit0->setText(captions[twoLevels ? 0 : 2]);
        limit1->setText(captions[twoLevels ? 1 : 3]);
        sentences->say(Tone::Accent,
                       state["alarm.mode"].hasValue()
                           ? counter::alarmSentences(state, module->config().scales()).join('\n')
                           : QString());
    });
    return card;
}

Card *fieldsCard(Draft *draft, const QString &title, const QStringList &names)
{
    QGridLayout *grid = fieldGrid();
    for (const QString &name : names)
        addFieldRow(grid, draft, draft->module()->point(name).label, {&draft->module()->point(name)});
    return new Card(title, grid);
}

} // namespace

QLayout *counterSettings(Draft *draft)
{
    return column(
        {columns({counterSettingsCard(draft, "counter0"), counterSettingsCard(draft, "counter1")}),
         alarmCard(draft),
         columns({fieldsCard(draft, QObject::tr("Non-isolated inputs"), {"threshold.low", "threshold.high"}),
                  fieldsCard(draft, QObject::tr("Outputs"), {"do0.power_on", "do1.power_on"})}),
         fieldsCard(draft, QObject::tr("Display"), {"display.source", "display.format"})});
}

} // namespace dam::ui
