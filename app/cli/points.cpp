#include "app/cli/console.h"
#include "app/cli/module.h"
#include "core/families/catalog.h"
#include "core/model/point_text.h"

#include <QJsonArray>
#include <QJsonObject>

namespace dam::cli {
namespace {

QJsonObject pointJson(const PointSpec &point)
{
    QJsonObject json{{"name", point.name},
                     {"address", point.where()},
                     {"kind", kindKey(point.kind)},
                     {"unit", point.unit},
                     {"allowed", allowedText(point)},
                     {"writable", point.isWritable()},
                     {"description", (point.label + ". " + point.help).trimmed()}};
    if (!point.guess.isEmpty())
        json["guess"] = point.guess;
    if (point.max > point.min) {
        json["min"] = point.min;
        json["max"] = point.max;
    }
    QJsonArray choices;
    for (const Choice &choice : point.choices)
        choices << QJsonObject{{"name", choice.name}, {"code", choice.code}, {"label", choice.label}};
    if (!choices.isEmpty())
        json["choices"] = choices;
    return json;
}

Task<int> runPoints(Arguments arguments)
{
    const ModelSpec *model = assuming(must(findModel(arguments.text("MODEL"))), assumptionsFrom(arguments));
    QJsonArray json;
    QList<QStringList> rows{{"POINT", "ADDRESS", "KIND", "UNIT", "VALUES"}};
    for (const PointSpec &point : model->points) {
        json << pointJson(point);
        rows.append({point.name, point.where(), kindKey(point.kind), point.unit,
                     allowedText(point) + (point.reserved ? " (read-only)" : "") +
                         (point.guess.isEmpty() ? "" : " (a guess)")});
    }
    if (arguments.json())
        printJson(json);
    else
        printTable(rows);
    co_return Done;
}

} // namespace

Command pointsCommand()
{
    return {"points",
            "List a model's points with their address, kind, unit and allowed values",
            {{"MODEL", Parameter::Required, "One of those that damctl models lists"}},
            runPoints};
}

} // namespace dam::cli
