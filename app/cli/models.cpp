#include "app/cli/console.h"
#include "core/families/catalog.h"
#include "core/families/guesses.h"

#include <QJsonArray>
#include <QJsonObject>

namespace dam::cli {
namespace {

QJsonObject modelJson(const ModelSpec &model)
{
    QJsonObject assumptions;
    for (const Guess guess : guessesAbout(model))
        assumptions[specOf(guess).name] = QJsonArray::fromStringList(specOf(guess).values);
    return {{"name", model.name},
            {"summary", model.summary},
            {"built_in", model.file.isEmpty()},
            {"file", model.file.isEmpty() ? QJsonValue() : QJsonValue(model.file)},
            {"points", int(model.points.size())},
            {"assumptions", assumptions}};
}

int checkFiles(const Arguments &arguments)
{
    QJsonArray json;
    int code = Done;
    for (const QString &path : arguments.list("FILE")) {
        const Result<std::unique_ptr<ModelSpec>> model = checkModelFile(path);
        QJsonObject entry = model ? modelJson(**model)
                                  : QJsonObject{{"name", QJsonValue()}, {"error", model.error().message}};
        entry["file"] = path;
        entry["ok"] = model.has_value();
        json << entry;
        if (!model) {
            complain(model.error().message);
            code = BadArguments;
        } else if (!arguments.json()) {
            print(QString("%1 is sound: %2, with %3.").arg(path, (*model)->name, (*model)->summary));
        }
    }
    if (arguments.json())
        printJson(json);
    return code;
}

Task<int> runModels(Arguments arguments)
{
    if (arguments.has("--check") != arguments.has("FILE"))
        badArguments("To check model files, write: damctl models --check FILE...");
    if (arguments.has("--check"))
        co_return checkFiles(arguments);
    QJsonArray json;
    QList<QStringList> rows{{"MODEL", "HAS", "FROM"}};
    for (const ModelSpec *model : allModels()) {
        json << modelJson(*model);
        rows.append({model->name, model->summary, model->file.isEmpty() ? "built in" : model->file});
    }
    if (arguments.json()) {
        printJson(json);
    } else {
        printTable(rows);
        note("Your own model files go into " + userModelFolder());
    }
    co_return Done;
}

} // namespace

Command modelsCommand()
{
    return {"models",
            "List the known models and where each came from, or check model files",
            {{"FILE", Parameter::Many, "The model files to check"},
             {"--check", Parameter::Flag, "Check these files"}},
            runModels};
}

} // namespace dam::cli
