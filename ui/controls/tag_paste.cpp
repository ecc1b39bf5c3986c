#include "ui/controls/tag_paste.h"

#include "core/base/text.h"
#include "ui/state/workspace_model.h"

#include <QClipboard>
#include <QGuiApplication>

namespace dam::ui {
namespace {

QStringList repeatedTags(const WorkspaceModel &workspace)
{
    QSet<QString> seen;
    QStringList repeated;
    for (const Module *module : workspace.modules()) {
        for (const ChannelConfig &channel : module->config().channels) {
            if (!channel.label.isEmpty() && seen.contains(channel.label))
                repeated << channel.label;
            seen << channel.label;
        }
    }
    repeated.removeDuplicates();
    return repeated;
}

} // namespace

void setTag(Module *module, const PointSpec &point, const QString &text)
{
    if (const QString tag = printable(text.simplified()); tag != module->config().tagOf(point))
        module->edit([&](ModuleConfig &config) { config.channels[point.stem()].label = tag; });
}

void pasteTags(const QList<Module *> &modules, const QList<TagPlace> &places, Banner *banner)
{
    QList<ModuleConfig> configs;
    std::ranges::transform(modules, std::back_inserter(configs), &Module::config);
    const Result<QList<PastedTag>> tags = placeTags(QGuiApplication::clipboard()->text(), configs, places);
    if (!tags || tags->isEmpty())
        return banner->showResult(
            Tone::Bad, QObject::tr("Nothing was pasted. %1").arg(tags ? QString() : tags.error().message));

    QList<std::tuple<QPointer<Module>, const PointSpec *, QString>> before;
    for (const auto &[place, tag] : *tags) {
        before.append({modules[place.module], place.point, configs[place.module].tagOf(*place.point)});
        setTag(modules[place.module], *place.point, tag);
    }
    const auto nameOf = [&](const PastedTag &each) {
        return modules[each.place.module]->name() + ' ' + each.place.point->stem();
    };
    const QStringList repeated = repeatedTags(modules.first()->workspace());
    banner->showResult(
        repeated.isEmpty() ? Tone::Good : Tone::Warning,
        QObject::tr("Tags pasted: %1, from %2 to %3.")
                .arg(QString::number(tags->size()), nameOf(tags->first()), nameOf(tags->last())) +
            (repeated.isEmpty()
                 ? QString()
                 : ' ' +
                       QObject::tr("Used more than once: %1.").arg(shortList(repeated, QObject::tr(", ")))));
    banner->offer(QObject::tr("Undo"), [before, banner] {
        for (const auto &[module, point, tag] : before) {
            if (module)
                setTag(module, *point, tag);
        }
        banner->clear();
    });
}

} // namespace dam::ui
