#include "ui/panels/analog/capture_card.h"

#include "ui/controls/handover_fields.h"
#include "ui/controls/point_widgets.h"
#include "ui/panels/analog/correction_dialog.h"
#include "ui/panels/common/channel_grid.h"
#include "ui/state/capture_run.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/refresh.h"

#include <QCheckBox>

namespace dam::ui {
namespace {

Points chosenChannels(const Module *module)
{
    Points channels = module->model()->temperatures();
    std::erase_if(channels, [&](const PointSpec *each) {
        return !module->config().calibrationForm.channels.contains(each->stem());
    });
    return channels;
}

Result<Capture> wantedCapture(const Module *module)
{
    const ModuleConfig &config = module->config();
    const CalibrationForm &form = config.calibrationForm;
    const QString symbol = CalibrationForm::unitSymbols()[form.unit];
    const std::optional<double> number =
        typedNumber(withoutUnit(form.reference, symbol).value_or(form.reference));
    const std::optional<double> tolerance =
        typedNumber(withoutUnit(form.tolerance, "°C").value_or(form.tolerance));
    if (!number || !(tolerance > 0))
        return fail(Cause::BadInput, QObject::tr("Enter the reference and the tolerance, tick the channels "
                                                 "that are at that reference, and press Capture."));
    const Result<double> celsius = referenceCelsius(*number, form.unit);
    if (!celsius)
        return fail(celsius.error());
    if (chosenChannels(module).empty())
        return fail(
            Cause::BadInput,
            QObject::tr("Tick the channels that are at %1 °C.").arg(QLocale().toString(*celsius, 'f', 3)));
    for (const PointSpec *channel : chosenChannels(module)) {
        const PointSpec *range = config.model->find(channel->scale);
        const Choice *span = range ? range->choice(module->values()[range].value) : nullptr;
        const QList<CalibrationPoint> earlier = config.channels.value(channel->stem()).calibration.points;
        if (span && form.unit == CalibrationForm::Ohms &&
            span->sensor.compare("Pt100", Qt::CaseInsensitive) != 0)
            return fail(Cause::Guard, QObject::tr("A resistance can be entered only for a Pt100, and this "
                                                  "range is for a %1. Enter a temperature.")
                                          .arg(span->sensor));
        if (span && (*celsius < span->low || *celsius > span->high))
            return fail(
                Cause::Guard,
                QObject::tr("%1 °C is outside the range %2.").arg(QLocale().toString(*celsius), span->label));
        if (!earlier.isEmpty() && earlier.first().latest().device != config.device())
            return fail(Cause::Guard,
                        QObject::tr("The record of %1 is of another module. Save it, and start a new record.")
                            .arg(config.title(*channel)));
    }
    return Capture{.reference = *celsius,
                   .given =
                       form.unit == CalibrationForm::Celsius ? QString() : numberText(*number) + ' ' + symbol,
                   .tolerance = *tolerance};
}

QLineEdit *formLine(Module *module, const QString &name, QString CalibrationForm::*text)
{
    QLineEdit *line = lineEdit(name, module->config().calibrationForm.*text);
    line->setFixedWidth(line->fontMetrics().averageCharWidth() * 11);
    line->setAlignment(Qt::AlignRight);
    line->setMaxLength(30);
    QObject::connect(line, &QLineEdit::textEdited, module, [=](const QString &typed) {
        module->keep([&](ModuleConfig &config) { config.calibrationForm.*text = typed; });
    });
    return line;
}

QWidget *referenceForm(Module *module)
{
    const CalibrationForm &form = module->config().calibrationForm;
    QComboBox *unit = comboBox(QObject::tr("Unit of the reference"), {"°C", "°F", "K", "Ω (Pt100)"});
    unit->setCurrentIndex(form.unit);
    QSpinBox *seconds =
        spinBox(QObject::tr("Average over"), 1, longestAverageS, form.seconds, ' ' + QObject::tr("s"));
    QObject::connect(unit, &QComboBox::activated, module, [=](int index) {
        module->keep(
            [&](ModuleConfig &config) { config.calibrationForm.unit = CalibrationForm::Unit(index); });
    });
    QObject::connect(seconds, &QSpinBox::valueChanged, module, [=](int value) {
        module->keep([&](ModuleConfig &config) { config.calibrationForm.seconds = value; });
    });
    auto *whole = new QWidget;
    whole->setLayout(
        stackable(row({row({new Label(QObject::tr("Reference")),
                            formLine(module, QObject::tr("Reference"), &CalibrationForm::reference), unit,
                            new Label(QObject::tr("Tolerance") + " ±"),
                            formLine(module, QObject::tr("Tolerance"), &CalibrationForm::tolerance),
                            new Label("°C", Tone::Muted), new Label(seconds->accessibleName()), seconds}),
                       handoverField(module->workspace(), &Handover::instrument)})));
    return whole;
}

QCheckBox *channelTick(Module *module, const PointSpec &channel)
{
    auto *tick = new QCheckBox;
    describe(tick, "capture", channel);
    QObject::connect(tick, &QCheckBox::clicked, module, [module, stem = channel.stem()](bool on) {
        module->keep([&](ModuleConfig &config) {
            config.calibrationForm.channels.removeAll(stem);
            if (on)
                config.calibrationForm.channels << stem;
        });
    });
    bindRefresh(module, tick, [=, &channel] {
        tick->setText(channelTitle(module, channel).left(48).replace('&', "&&"));
        tick->setChecked(module->config().calibrationForm.channels.contains(channel.stem()));
        tick->setEnabled(!CaptureRun::of(module)->isRunning());
    });
    return tick;
}

Label *uncorrectedReading(Module *module, const PointSpec &channel)
{
    Label *text = (new Label)->reserving({"-000.00 °C"});
    text->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    bindRefresh(module, text, [text, module, &channel] {
        const Sample &sample = module->values()[channel];
        text->set(sample.quality == Quality::Good ? ModuleConfig().show(channel, sample).text : "—",
                  module->isLive() ? Tone::Plain : Tone::Muted);
    });
    return text;
}

std::pair<QString, Tone> channelNote(Module *module, const PointSpec &channel)
{
    if (const Settling *readings = CaptureRun::of(module)->settling(channel)) {
        if (readings->count() == 0)
            return {QObject::tr("Waiting for a good reading"), Tone::Warning};
        if (readings->filled() < 1)
            return {QObject::tr("Averaging: %1 %").arg(int(readings->filled() * 100)), Tone::Accent};
        return {QObject::tr("Not settled yet: drift %1 °C, spread %2 °C")
                    .arg(QLocale().toString(readings->drift(), 'f', 3),
                         QLocale().toString(readings->spread(), 'f', 3)),
                Tone::Warning};
    }
    const DisplayValue shown = module->shown(channel);
    const QString line = correctionText(module->config().channels.value(channel.stem()).correction);
    if (shown.outdatedCorrection)
        return {QObject::tr("Not applied: the range, the scale or the factors have changed"), Tone::Warning};
    if (shown.corrected && module->isLive() && shown.number)
        return {line + " · " + QObject::tr("Shown as %1, corrected").arg(shown.text), Tone::Plain};
    return {line, Tone::Muted};
}

QLayout *correctionCell(Module *module, const PointSpec &channel)
{
    Label *note = (new Label)->inLines(1);
    note->setObjectName("correction-note:" + channel.name);
    QToolButton *again = flatButton(QObject::tr("Use again"), [module, stem = channel.stem()] {
        setCorrection(module, stem, module->config().channels.value(stem).correction);
    });
    QToolButton *edit = flatButton(QObject::tr("Edit…"), [=, &channel] {
        (new CorrectionDialog(module, channel, note->window()))->open();
    });
    again->setObjectName("correction-again:" + channel.name);
    setTip(again, QObject::tr("Use this correction again, with the present range and factors"));
    edit->setObjectName("correction:" + channel.name);
    edit->setAccessibleName(QObject::tr("Correction of %1").arg(channel.name));
    QLayout *cell = row({note, keepingRoom(again), edit});
    again->hide();
    bindRefresh(module, note, [=, &channel] {
        std::apply(std::bind_front(&Label::set, note), channelNote(module, channel));
        if (again->parentWidget())
            again->setVisible(module->shown(channel).outdatedCorrection);
    });
    return cell;
}

} // namespace

Card *captureCard(Module *module)
{
    CaptureRun *run = CaptureRun::of(module);
    QWidget *form = referenceForm(module);
    QGridLayout *grid = channelGrid(
        module->model()->temperatures(),
        {{{}, [&](const PointSpec &channel) { return channelTick(module, channel); }},
         {QObject::tr("The module reads"),
          [&](const PointSpec &channel) { return uncorrectedReading(module, channel); }, Qt::AlignRight},
         {QObject::tr("Correction"),
          [&](const PointSpec &channel) { return correctionCell(module, channel); }, Qt::AlignLeft, 1}});
    grid->setHorizontalSpacing(20);
    grid->setVerticalSpacing(0);
    Label *hint = (new Label)->inLines(1);
    hint->setObjectName("capture-hint");
    QPushButton *capture = button({}, [=] {
        if (run->isRunning())
            return run->cancel();
        if (module->config().demo)
            module->workspace().demos().holdStill();
        if (const Result<Capture> wanted = wantedCapture(module))
            run->start(chosenChannels(module), *wanted, module->config().calibrationForm.seconds);
    });
    capture->setObjectName("capture");
    reserveWidth(capture, {QObject::tr("Capture"), QObject::tr("Cancel")});
    QPushButton *now = button(QObject::tr("Capture now"), [run] { run->takeNow(); });
    setTip(now, QObject::tr("Takes the mean so far. The record then says that it had not settled."));

    auto *card =
        new Card(QObject::tr("Capture"), column({form, grid, row({capture, now, hint})}),
                 {(new Label(QObject::tr("A correction is kept in the workspace. A PLC does not see it."),
                             Tone::Warning))
                      ->eliding()});
    bindRefresh(module, card, [=] {
        const Result<Capture> wanted = wantedCapture(module);
        form->setEnabled(!run->isRunning());
        now->setEnabled(run->isRunning() && module->isLive());
        capture->setText(run->isRunning() ? QObject::tr("Cancel") : QObject::tr("Capture"));
        capture->setEnabled(run->isRunning() || (wanted && module->isLive()));
        if (!wanted)
            hint->set(wanted.error().message, wanted.error().cause == Cause::Guard ? Tone::Bad : Tone::Muted);
        else if (module->workspace().handover().instrument.isEmpty())
            hint->set(
                QObject::tr("The reference is %1 °C. Enter its instrument first, or the record will lack it.")
                    .arg(QLocale().toString(wanted->reference, 'f', 3)),
                Tone::Warning);
        else
            hint->set(QObject::tr("The reference is %1 °C. Each channel is captured once it has settled.")
                          .arg(QLocale().toString(wanted->reference, 'f', 3)),
                      Tone::Muted);
    });
    return card;
}

} // namespace dam::ui
