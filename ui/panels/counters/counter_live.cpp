// The Live tab of two counters that have every part of their family.
#include "core/families/counter_rules.h"
#include "core/model/point_text.h"
#include "ui/controls/lamp.h"
#include "ui/controls/point_widgets.h"
#include "ui/controls/switch.h"
#include "ui/controls/write_lock.h"
#include "ui/panels/common/channel_grid.h"
#include "ui/panels/panels.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/refresh.h"
#include "ui/widgets/seven_segment.h"

namespace dam::ui {
namespace {

std::pair<QString, Tone> counterActivity(const Module *module, const QString &counter)
{
    const Snapshot &state = module->values();
    if (!module->isLive() || !state[counter + ".mode"].hasValue())
        return {};
    const bool measures = state.is(counter + ".mode", "frequency");
    if (!state.isOn(counter + (measures ? ".frequency_enabled" : ".count_enabled")))
        return {QObject::tr("Stopped: start it under Settings"), Tone::Warning};
    return {measures ? QObject::tr("Measuring frequency") : QObject::tr("Counting"), Tone::Muted};
}

Card *counterCard(Module *module, const PointSpec &value)
{
    const QString counter = value.stem();
    Label *activity = (new Label)->eliding();
    Label *number = readout(module, value)->bold(2);
    number->setAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    auto *card = new Card(
        counter,
        row({number, rateReadout(module, value), Stretch(),
             new Lamp(module, module->point(counter + ".overflow"), QObject::tr("Overflow"), Tone::Bad),
             commandButton(module, module->point(counter + ".reset"), QObject::tr("Reset"))}),
        {activity, trendButton(module, value)});
    bindRefresh(module, card, [=, &value] {
        card->title()->setText(channelTitle(module, value));
        std::apply(std::bind_front(&Label::set, activity), counterActivity(module, counter));
    });
    return card;
}

Card *outputsCard(Module *module)
{
    const auto sentence = [module](const PointSpec &output) {
        Label *text = (new Label({}, Tone::Muted))->inLines(2);
        text->setObjectName("sentence:" + output.name);
        bindRefresh(module, text, [text, module, &output] {
            const Snapshot &state = module->values();
            const bool owned = counter::alarmOwnsOutput(state, output.channel);
            const bool alarmOutputOn = module->isLive() && counter::isAlarmOutputOn(state, output);
            const QString lead = (alarmOutputOn ? QObject::tr("ALARM.") + ' ' : QString()) +
                                 (owned ? QObject::tr("Controlled by the alarm.") : QString());
            text->set(
                state["alarm.mode"].hasValue()
                    ? (lead + ' ' + counter::alarmSentences(state, module->config().scales())[output.channel])
                          .trimmed()
                    : "",
                alarmOutputOn ? Tone::Bad : Tone::Muted);
        });
        return text;
    };
    QGridLayout *grid =
        channelGrid(module->model()->counters->outputs,
                    {{{}, [&](const PointSpec &output) { return channelName(module, output); }},
                     {{},
                      [&](const PointSpec &output) {
                          return row({new Switch(module, output), trendButton(module, output)});
                      }},
                     {{}, sentence, Qt::AlignLeft, 1}});
    return new Card(
        QObject::tr("Outputs"), grid,
        {timedButton(module, module->model()->counters->outputs),
         commandButton(module, module->point("alarm.clear"), QObject::tr("Clear alarm")),
         commandButton(module, module->point("counters.reset"), QObject::tr("Reset both counters"))});
}

// The module does not report what it shows of a counter; its last five digits are our guess.
QString displayed(const Snapshot &state)
{
    if (state.is("display.source", "host"))
        return valueText(state.model()->point("display.text"), state["display.text"].value);
    const auto *source = std::get_if<QString>(&state["display.source"].value);
    const std::optional<quint32> count = source ? state[*source + ".value"].raw : std::nullopt;
    return count ? QString::number(*count).rightJustified(5, '0').right(5) : QString();
}

Card *displayCard(Module *module)
{
    const PointSpec &text = module->point("display.text");
    auto *digits = new SevenSegment;
    setTip(digits, QObject::tr("Guess (not verified): the display shows the last five digits of a counter."));
    QLineEdit *typed = lineEdit({}, {}, QObject::tr("such as 12.5"));
    describe(typed, "field", text);
    Label *note = (new Label)->inLines(2);
    const auto send = [module, typed, &text] {
        if (const Result<Value> value = parseValue(text, typed->text()); value && !module->isPending(text))
            module->write({{{&text, *value}}});
    };
    QPushButton *show = button(QObject::tr("Show"), send);
    show->setObjectName("show-text");
    showWriteLock(show, module);
    QObject::connect(typed, &QLineEdit::returnPressed, typed, send);
    Label *source = readout(module, module->point("display.source"));
    source->setAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    auto *card = new Card(QObject::tr("Display"), row({digits, column({row({typed, show}), note})}),
                          {new Label(QObject::tr("Source:"), Tone::Muted), source});
    const auto refresh = [=, &text] {
        const QString ignored = ignoredBecause(module, text);
        const bool valid = parseValue(text, typed->text()).has_value();
        digits->setText(displayed(module->values()), module->isLive());
        typed->setEnabled(ignored.isEmpty());
        show->setEnabled(ignored.isEmpty() && valid && module->isLive());
        if (!ignored.isEmpty())
            note->set(QObject::tr("To show your own text, change the source under Settings."), Tone::Muted);
        else
            note->set(QObject::tr("Allowed: %1.").arg(allowedText(text)),
                      valid || typed->text().isEmpty() ? Tone::Muted : Tone::Bad);
    };
    QObject::connect(typed, &QLineEdit::textChanged, card, refresh);
    bindRefresh(module, card, refresh);
    return card;
}

} // namespace

QLayout *counterLive(Draft *draft)
{
    Module *module = draft->module();
    return column({columns({counterCard(module, module->point("counter0.value")),
                            counterCard(module, module->point("counter1.value"))}),
                   columns({outputsCard(module), displayCard(module)})});
}

} // namespace dam::ui
