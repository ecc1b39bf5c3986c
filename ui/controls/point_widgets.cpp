#include "ui/controls/point_widgets.h"

#include "core/base/wording.h"
#include "ui/controls/write_lock.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"

#include <QMenu>

namespace dam::ui {
namespace {

// The widest ways in which the point's value can be shown.
QStringList widestTexts(const Module *module, const PointSpec &point)
{
    QList<Value> values;
    if (point.encoding == Encoding::Bool)
        values = {true, false};
    else if (point.role == Role::Count) // a longer one takes its room from the tag
        values = {999'999.0};
    else if (point.encoding == Encoding::UInt32 || point.isCount())
        values = {4'000'000'000.0};
    else if (point.encoding == Encoding::UInt16)
        values = {60'000.0 * point.perCount};
    for (const Choice &choice : point.choices)
        values << choice.name;
    QStringList texts{"—"};
    for (const Value &value : std::as_const(values))
        texts << module->config()
                     .show(point, {.value = value, .quality = Quality::Good, .unit = point.unit})
                     .text;
    return texts;
}

} // namespace

QString pointTip(const PointSpec &point)
{
    QStringList lines{point.label, QString("%1 · %2").arg(point.name, point.where()), point.help};
    if (!point.guess.isEmpty())
        lines << QObject::tr("Guess (not verified): %1").arg(point.guess);
    return lines.join('\n');
}

void describe(QWidget *widget, const QString &role, const PointSpec &point)
{
    widget->setObjectName(role + ':' + point.name);
    widget->setAccessibleName(point.label);
    setTip(widget, pointTip(point));
}

QString ignoredBecause(const Module *module, const PointSpec &point)
{
    return point.ignoredBecause ? point.ignoredBecause(module->values(), point) : QString();
}

QString spokenValue(const Module *module, const QString &text)
{
    return module->isLive() ? text : QObject::tr("%1 (old)").arg(text);
}

QString channelTitle(const Module *module, const PointSpec &point)
{
    return tagged(point.stem(), module->config().tagOf(point));
}

Label *channelName(Module *module, const PointSpec &point)
{
    Label *name = (new Label)->eliding();
    name->setObjectName("name:" + point.stem());
    bindRefresh(module, name, [name, module, &point] {
        const QString label = module->config().tagOf(point);
        name->setText(channelTitle(module, point));
        setTip(name, (label + '\n' + pointTip(point)).trimmed());
    });
    return name;
}

Label *readout(Module *module, const PointSpec &point)
{
    auto *text = new Label;
    describe(text, "readout", point);
    text->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    const auto reserve = [text, module, &point] { text->reserving(widestTexts(module, point)); };
    QObject::connect(module, &Module::configChanged, text, [reserve, module, model = module->model()] {
        if (module->model() == model)
            reserve();
    });
    reserve();
    bindRefresh(module, text, [text, module, &point] {
        const Sample &sample = module->values()[point];
        const QString ignored = ignoredBecause(module, point);
        text->set(sample.hasValue() ? module->shown(point).text : "—",
                  module->isLive() && ignored.isEmpty() ? Tone::Plain : Tone::Muted);
        text->setAccessibleDescription(spokenValue(module, text->text()));
        setTip(text, (sample.problem + ignored + '\n' + pointTip(point)).trimmed());
    });
    return text;
}

Label *rateReadout(Module *module, const PointSpec &point)
{
    auto *text = new Label({}, Tone::Muted);
    text->setObjectName("rate:" + point.name);
    text->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    bindRefresh(module, text, [text, module, &point] {
        const CountScale scale = module->config().scaleOf(point);
        const std::optional<double> rate = module->recent(point).rate();
        const auto rateText = [&](double counts) {
            return QLocale().toString(counts * scale.perHertz(), 'f', scale.perHertz() < 1 ? 2 : 1) + ' ' +
                   scale.rateUnit();
        };
        text->reserving({rateText(500), QObject::tr("off")});
        if (!module->isLive() || module->values()[point].unit == "Hz")
            text->clear();
        else if (!ignoredBecause(module, point).isEmpty())
            text->setText(QObject::tr("off"));
        else
            text->setText(rate ? rateText(*rate) : QString());
    });
    return text;
}

QAbstractButton *trendButton(Module *module, const PointSpec &point)
{
    QToolButton *toggle = iconButton("trend", QObject::tr("Show %1 in the trend").arg(point.label));
    toggle->setObjectName("trend:" + point.name);
    toggle->setCheckable(true);
    Traces *traces = &module->workspace().traces();
    const auto refresh = [toggle, traces, module, &point] {
        toggle->setChecked(traces->contains(module, point.name));
        toggle->setIcon(icon("trend", toggle->isChecked() ? Tone::Accent : Tone::Muted));
    };
    QObject::connect(toggle, &QToolButton::clicked, toggle, [traces, module, &point, refresh](bool on) {
        on ? traces->add(module, point.name) : traces->remove(module, point.name);
        refresh();
    });
    QObject::connect(traces, &Traces::listChanged, toggle, refresh);
    refresh();
    return toggle;
}

QAbstractButton *commandButton(Module *module, const PointSpec &point, const QString &text)
{
    auto *control = new QPushButton(text);
    describe(control, "command", point);
    showWriteLock(control, module);
    QObject::connect(control, &QAbstractButton::clicked, control, [module, &point] {
        // It stays enabled meanwhile, or the focus would move on to the next command.
        if (!module->isPending(point))
            module->write({{{&point, {}}}});
    });
    bindRefresh(module, control, [control, module, &point] {
        const QString ignored = ignoredBecause(module, point);
        control->setEnabled(module->isLive() && ignored.isEmpty());
        setTip(control, (ignored + '\n' + pointTip(point)).trimmed());
    });
    return control;
}

QAbstractButton *actionsButton(Module *module, const Points &trended, const Points &commands)
{
    QToolButton *more = iconButton("more", QObject::tr("Actions for %1").arg(trended.front()->label));
    more->setObjectName("actions:" + trended.front()->stem());
    QObject::connect(more, &QToolButton::clicked, more, [=] {
        auto *menu = new QMenu(more);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->setToolTipsVisible(true);
        Traces *traces = &module->workspace().traces();
        for (const PointSpec *point : trended) {
            QAction *trend =
                menu->addAction(QObject::tr("Show %1 in the trend").arg(point->label), more, [=](bool on) {
                    on ? traces->add(module, point->name) : traces->remove(module, point->name);
                });
            trend->setObjectName("trend:" + point->name);
            trend->setCheckable(true);
            trend->setChecked(traces->contains(module, point->name));
        }
        menu->addSeparator();
        for (const PointSpec *point : commands) {
            QAction *command = menu->addAction(module->isLocked() ? icon("locked", Tone::Muted) : QIcon(),
                                               point->label, more, [=] { module->write({{{point, {}}}}); });
            command->setObjectName("command:" + point->name);
            command->setToolTip(plainTip(pointTip(*point)));
            command->setEnabled(module->isLive());
        }
        menu->popup(more->mapToGlobal(more->rect().bottomLeft()));
    });
    return more;
}

} // namespace dam::ui
