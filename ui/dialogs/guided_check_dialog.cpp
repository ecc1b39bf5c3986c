#include "ui/dialogs/guided_check_dialog.h"

#include "core/families/guesses.h"
#include "core/families/watchdog.h"
#include "core/service/doctor/known_inputs.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/dialogs/doctor_dialog.h"
#include "ui/dialogs/guided_step.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/inputs.h"

namespace dam::ui {
namespace {

QComboBox *channelBox(Module *module, const Points &channels)
{
    QComboBox *box = comboBox(GuidedCheckDialog::tr("Channel"));
    for (const PointSpec *channel : channels)
        box->addItem(
            (channel->label + ' ' + module->config().channels.value(channel->stem()).label).trimmed());
    return box;
}

Result<KnownTemperature> knownTemperature(const Module &module, int place, const QString &typed, bool isOhms)
{
    const PointSpec &channel = *module.model()->temperatures().at(place);
    const Choice *range = module.point(channel.scale).choice(module.values()[channel.scale].value);
    const std::optional<quint32> raw = module.values()[channel].raw;
    std::optional<double> celsius = typedNumber(typed);
    if (!celsius)
        return fail(Cause::BadInput, GuidedCheckDialog::tr("\"%1\" is not a number.").arg(typed));
    if (!range || !raw)
        return fail(Cause::Guard,
                    GuidedCheckDialog::tr("The module gives no range or no reading for this channel."));
    if (isOhms && range->sensor.compare("Pt100", Qt::CaseInsensitive) != 0)
        return fail(Cause::Guard, GuidedCheckDialog::tr(
                                      "A resistor needs a Pt100 range. Choose one, or enter a temperature."));
    if (isOhms)
        celsius = pt100Celsius(*celsius);
    if (!celsius || *celsius <= range->low || *celsius >= range->high)
        return fail(Cause::BadInput,
                    GuidedCheckDialog::tr("That is not inside the module's range (%1).").arg(range->label));
    return KnownTemperature{channel.label, range->name, *raw, *celsius};
}

GuidedStep *temperatureStep(Module *module)
{
    auto *step = new GuidedStep(module, "temperature");
    QComboBox *channel = channelBox(module, module->model()->temperatures());
    QLineEdit *known = lineEdit(GuidedCheckDialog::tr("Known value"), "100");
    QComboBox *unit = comboBox(GuidedCheckDialog::tr("Unit"), {"Ω", "°C"});
    known->setObjectName("known-value");
    unit->setObjectName("known-unit");
    known->setAlignment(Qt::AlignRight);
    known->setFixedWidth(known->fontMetrics().averageCharWidth() * 12);
    const auto earlier = std::make_shared<QList<KnownTemperature>>();
    const auto check = [=] {
        const Result<KnownTemperature> reading =
            knownTemperature(*module, channel->currentIndex(), known->text(), unit->currentIndex() == 0);
        if (!reading)
            return step->say(Tone::Bad, reading.error().message);
        // A reading that tells by itself is not held against one that was mistyped.
        Observations found = judgeTemperatures(*module->model(), *earlier << *reading);
        if (found.first().value.isEmpty())
            found = judgeTemperatures(*module->model(), *earlier = {*reading});
        const bool lacksTop = !found.first().value.isEmpty() && found.size() == 1 &&
                              appliesTo(Guess::Pt100Top, *module->model()) &&
                              (found.first().value == "span" || found.first().value == "signed");
        step->conclude(found, lacksTop
                                  ? GuidedCheckDialog::tr(
                                        "Before you use the widest Pt100 range, check again in that range.")
                                  : QString());
    };
    step->lay(
        GuidedCheckDialog::tr("Temperature scale"),
        GuidedCheckDialog::tr("Connect a 100 Ω resistor to a channel, or enter a temperature that you know "
                              "to within 3 °C, such as room temperature. This only reads."),
        row({channel, known, unit, step->startButton(GuidedCheckDialog::tr("Check"), check), Stretch()}));
    return step;
}

GuidedStep *halvesStep(Module *module)
{
    auto *step = new GuidedStep(module, "halves");
    const auto wordNow = [module] { return module->values()[module->model()->station->inputs.front()].word; };
    const auto before = std::make_shared<std::optional<quint16>>();
    QObject::connect(module, &Module::polled, step, [=] {
        if (!*before)
            return;
        // A module that lost its power has dropped its outputs.
        if (!module->isLive()) {
            before->reset();
            step->say(Tone::Warning, GuidedCheckDialog::tr("The module stopped answering. Start again."));
        } else if (const std::optional<Observation> found = judgeHalves(**before, wordNow())) {
            before->reset();
            step->conclude({*found});
        }
    });
    const auto start = [=] {
        *before = wordNow();
        step->say(Tone::Accent, GuidedCheckDialog::tr("Waiting for input 0 to change…"));
    };
    step->lay(GuidedCheckDialog::tr("Inputs and outputs"),
              GuidedCheckDialog::tr(
                  "Press Start, then energise input 0, or release it if it is on. This only reads."),
              row({step->startButton(GuidedCheckDialog::tr("Start"), start), Stretch()}));
    return step;
}

GuidedStep *frequencyStep(Module *module)
{
    auto *step = new GuidedStep(module, "frequency");
    QComboBox *channel = channelBox(module, module->model()->counters->values);
    QLineEdit *known = lineEdit(GuidedCheckDialog::tr("Known frequency"), "1000");
    known->setObjectName("known-frequency");
    known->setAlignment(Qt::AlignRight);
    known->setFixedWidth(known->fontMetrics().averageCharWidth() * 12);
    const auto start = [=] {
        const double hertz = typedNumber(known->text()).value_or(0);
        if (hertz < lowestTrialHertz)
            return step->say(
                Tone::Bad,
                GuidedCheckDialog::tr("The signal must have at least %1 Hz.").arg(lowestTrialHertz));
        const PointSpec &value = *module->model()->counters->values.at(channel->currentIndex());
        step->runTrial(
            GuidedCheckDialog::tr(
                "%1 measures the frequency for two seconds, and then its settings are restored. It does not "
                "count meanwhile, its count may be lost, and an output that its alarm drives may switch.")
                .arg(channel->currentText()),
            std::bind_front(tryFrequency, value.channel, hertz));
    };
    step->lay(GuidedCheckDialog::tr("Frequency"),
              GuidedCheckDialog::tr("Connect a steady signal of known frequency to a counter."),
              row({channel, known, new Label("Hz"),
                   step->startButton(GuidedCheckDialog::tr("Measure…"), start), Stretch()}));
    return step;
}

GuidedStep *watchdogStep(Module *module)
{
    auto *step = new GuidedStep(module, "watchdog");
    const auto start = [=] {
        step->runTrial(GuidedCheckDialog::tr(
                           "Disconnect the machine first. The watchdog is enabled with a short timeout, and "
                           "trips. %1\n\nThe trip is then cleared, which may restart the module and lose its "
                           "counts. The present settings and outputs are then restored.")
                           .arg(tripConsequence(module->values(), module->config().naming())),
                       tryWatchdog);
    };
    step->lay(GuidedCheckDialog::tr("Watchdog"),
              GuidedCheckDialog::tr("Let the watchdog trip once. That shows the unit of its timeout, what "
                                    "feeds it, and what a trip does."),
              row({step->startButton(GuidedCheckDialog::tr("Let it trip…"), start), Stretch()}));
    return step;
}

// The ones that matter most come first.
constexpr std::pair<Guess, GuidedStep *(*)(Module *)> guidedSteps[] = {{Guess::RawScale, temperatureStep},
                                                                       {Guess::Halves, halvesStep},
                                                                       {Guess::WatchdogUnit, watchdogStep},
                                                                       {Guess::Frequency, frequencyStep}};

} // namespace

bool GuidedCheckDialog::hasSteps(const ModelSpec &model)
{
    return std::ranges::any_of(guidedSteps, [&](const auto &step) { return appliesTo(step.first, model); });
}

GuidedCheckDialog::GuidedCheckDialog(Module *module, QWidget *window) : QDialog(window)
{
    QVBoxLayout *steps = column({});
    for (const auto &[guess, make] : guidedSteps) {
        if (appliesTo(guess, *module->model()))
            steps->addWidget(make(module));
    }
    QPushButton *report =
        button(tr("All results…"), [this, module] { (new DoctorDialog(module, this))->open(); });
    report->setObjectName("all-results");
    setTip(report, tr("Shows these results together with the read-only checks, to save for a bug report."));
    frameTask(this, tr("Guided check of %1").arg(module->name()), column({scrollingPage({steps, Stretch()})}),
              {report});
    resizeWithinScreen(this, 860, 70 + 200 * steps->count());
    connect(&module->workspace(), &WorkspaceModel::aboutToRemove, this,
            [this, module](const Module *leaving) {
                if (leaving == module)
                    delete this;
            });
}

} // namespace dam::ui
