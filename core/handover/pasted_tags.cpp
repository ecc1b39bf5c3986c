#include "core/handover/pasted_tags.h"

#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/workspace/workspace_file.h"

namespace dam {
namespace {

Rows pastedRows(const QString &text)
{
    Rows rows = splitCsv(text, '\t');
    while (!rows.isEmpty() && rows.last().join(QString()).isEmpty())
        rows.removeLast();
    return rows;
}

Result<QList<PastedTag>> placeByName(const Rows &rows, const QList<ModuleConfig> &modules)
{
    const WorkspaceData workspace{modules};
    QList<PastedTag> tags;
    for (qsizetype i = 0; i < rows.size(); ++i) {
        const QStringList &cells = rows[i];
        const ModuleConfig *module = workspace.find(cells[0]);
        const Points channels = module && module->model ? module->model->channels() : Points();
        const auto point =
            std::ranges::find(channels, cells.value(1).section('.', 0, 0).toLower(), &PointSpec::stem);
        if (point != channels.end())
            tags.append({{module - workspace.modules.constData(), *point}, cells.value(2)});
        else if (!cells.join(QString()).isEmpty() &&
                 (i > 0 || module || cells.value(1).contains(QRegularExpression(R"(\d)")))) // else headings
            return fail(Cause::BadInput,
                        (module ? QObject::tr("Row %1: \"%2\" has no channel \"%3\".")
                                : QObject::tr("Row %1: no module is called \"%2\" (channel \"%3\")."))
                            .arg(QString::number(i + 1), cells[0], cells.value(1)));
    }
    return tags;
}

} // namespace

Result<QList<PastedTag>> placeTags(const QString &text, const QList<ModuleConfig> &modules,
                                   const QList<TagPlace> &places)
{
    const Rows rows = pastedRows(text);
    if (rows.isEmpty())
        return fail(Cause::BadInput,
                    QObject::tr("The clipboard holds no text. Copy the tags in your spreadsheet first."));
    const qsizetype width = std::ranges::max(rows, {}, &QStringList::size).size();
    if (width != 1 && width != 3)
        return fail(
            Cause::BadInput,
            QObject::tr(
                "The clipboard holds %1 columns. Copy one column of tags, or three: module, point and tag.")
                .arg(width));
    if (width == 1 && rows.size() > places.size())
        return fail(Cause::BadInput, QObject::tr("There are %1 tags, and only %2 channels from here on. "
                                                 "Leave out any heading, or start higher.")
                                         .arg(rows.size())
                                         .arg(places.size()));
    Result<QList<PastedTag>> tags = width == 3 ? placeByName(rows, modules) : QList<PastedTag>();
    for (qsizetype i = 0; width == 1 && i < rows.size(); ++i)
        tags->append({places[i], rows[i][0]});
    for (qsizetype i = 0; tags && i < tags->size(); ++i) {
        const QString tag = (*tags)[i].tag = printable(tags->at(i).tag.simplified());
        if (tag.size() > longestTag)
            return fail(
                Cause::BadInput,
                QObject::tr("\"%1…\" is longer than %2 characters.").arg(tag.left(30)).arg(longestTag));
    }
    return tags;
}

} // namespace dam
