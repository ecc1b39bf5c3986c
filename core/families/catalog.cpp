#include "core/families/catalog.h"

#include "core/base/log.h"
#include "core/base/user_folders.h"
#include "core/families/guesses.h"
#include "core/families/model_file.h"

#include <QDir>
#include <QMutex>
#include <QObject>

#include <list>

namespace dam {
namespace {

struct CatalogEntry {
    ModelFile file;
    std::vector<std::unique_ptr<ModelSpec>> readings; // the first assumes nothing
};

struct Catalog {
    Catalog();
    const ModelSpec *keep(const ModelFile &file, std::unique_ptr<ModelSpec> model);

    QMutex mutex;
    std::list<CatalogEntry> entries; // never removed, as pointers to models are everywhere
    std::vector<const ModelSpec *> builtIn;
    std::vector<const ModelSpec *> listed;
    QStringList problems;
};

Catalog::Catalog()
{
    for (const QFileInfo &resource : QDir(":/models").entryInfoList(QDir::Files, QDir::Name)) {
        const Result<ModelFile> file = readModelFile(resource.filePath());
        Result<std::unique_ptr<ModelSpec>> model =
            file.and_then([](const ModelFile &read) { return buildModel(read); });
        if (!model)
            qFatal("%s", qPrintable(model.error().message));
        builtIn.push_back(keep(*file, std::move(*model)));
    }
    listed = builtIn;
}

const ModelSpec *Catalog::keep(const ModelFile &file, std::unique_ptr<ModelSpec> model)
{
    return entries.emplace_back(CatalogEntry{file}).readings.emplace_back(std::move(model)).get();
}

// Made on first use, after the translator is installed.
Catalog &catalog()
{
    static Catalog one;
    return one;
}

const ModelSpec *named(const std::vector<const ModelSpec *> &models, const QString &name)
{
    const auto found = std::ranges::find_if(
        models, [&](const ModelSpec *model) { return isSameModelName(model->name, name); });
    return found == models.end() ? nullptr : *found;
}

Result<std::unique_ptr<ModelSpec>> buildUserModel(const ModelFile &file)
{
    Result<std::unique_ptr<ModelSpec>> model = buildModel(file);
    if (!model)
        return model;
    const JsonPlace root(file.path, file.json);
    const ModelSpec *builtIn = named(catalog().builtIn, (*model)->name);
    if (builtIn && !file.replacesBuiltIn())
        root["name"].reject(
            QObject::tr("%1 is built in. Choose another name, or add \"replaces_built_in\": true.")
                .arg(builtIn->name));
    if (!builtIn && file.replacesBuiltIn())
        root["replaces_built_in"].reject(QObject::tr("No built-in model has this file's name."));
    if ((*model)->protocol != (builtIn ? builtIn->protocol : Protocol::ModbusTcp))
        root["station"].reject(
            QObject::tr("FX-LINK does not report a model name, so only the built-in station can use it."));
    if (const Result<> sound = root.result(); !sound)
        return fail(sound.error());
    if (builtIn) // stored files and backup folders know it by this spelling
        (*model)->name = builtIn->name;
    return model;
}

Result<> addUserModel(const QString &path, std::vector<const ModelSpec *> *models)
{
    const Result<ModelFile> file = readModelFile(path);
    Result<std::unique_ptr<ModelSpec>> model = file.and_then(buildUserModel);
    if (!model)
        return fail(model.error());
    const ModelSpec *namesake = named(*models, (*model)->name);
    if (namesake && !namesake->file.isEmpty())
        return fail(Cause::BadInput, QObject::tr("%1 is left out: %2 describes the %3 already.")
                                         .arg(path, namesake->file, namesake->name));
    const ModelSpec *kept = catalog().keep(*file, std::move(*model));
    if (namesake)
        std::ranges::replace(*models, namesake, kept);
    else
        models->push_back(kept);
    qCInfo(modelsLog).noquote() << kept->name << "from" << path;
    return {};
}

} // namespace

std::vector<const ModelSpec *> allModels()
{
    const QMutexLocker locked(&catalog().mutex);
    return catalog().listed;
}

QString builtInModelsText()
{
    QStringList names;
    std::ranges::transform(catalog().builtIn, std::back_inserter(names), &ModelSpec::name);
    return names.join(", ");
}

bool isSameModelName(const QString &one, const QString &other)
{
    static const QRegularExpression prefix("^DAM[- ]?");
    return one.trimmed().toUpper().remove(prefix) == other.trimmed().toUpper().remove(prefix);
}

Result<const ModelSpec *> findModel(const QString &name)
{
    const std::vector<const ModelSpec *> models = allModels();
    if (const ModelSpec *model = named(models, name))
        return model;
    QStringList names;
    std::ranges::transform(models, std::back_inserter(names), &ModelSpec::name);
    return fail(Cause::BadInput,
                QObject::tr("\"%1\" is not a model. The models are %2.").arg(name, names.join(", ")));
}

QString missingModelText(const QString &name)
{
    return QObject::tr(
               "The model \"%1\" is missing on this computer. Put its model file into %2, and start again.")
        .arg(name, QDir::toNativeSeparators(userModelFolder()));
}

const ModelSpec &stationModel()
{
    const std::vector<const ModelSpec *> models = allModels();
    return **std::ranges::find(models, Protocol::FxLink, &ModelSpec::protocol);
}

bool isRelayName(const QString &point)
{
    return std::ranges::any_of(allModels(), [&](const ModelSpec *model) {
        return model->relays && std::ranges::count(model->relays->channels, point, &PointSpec::name) > 0;
    });
}

const ModelSpec *assuming(const ModelSpec *model, const Assumptions &assumptions)
{
    if (!model)
        return nullptr;
    Assumptions bearing = assumptions;
    bearing.removeIf([&](const Assumptions::iterator &each) { return !appliesTo(each.key(), *model->base); });
    if (bearing == model->assumed)
        return model;
    const QMutexLocker locked(&catalog().mutex);
    CatalogEntry &entry = *std::ranges::find(
        catalog().entries, model->base, [](const CatalogEntry &each) { return each.readings.front().get(); });
    const auto known = std::ranges::find(entry.readings, bearing, &ModelSpec::assumed);
    if (known != entry.readings.end())
        return known->get();
    ModelSpec &reading = *entry.readings.emplace_back(buildModel(entry.file, bearing).value());
    reading.name = model->name;
    reading.base = model->base;
    return &reading;
}

QString userModelFolder()
{
    return dataFolder() + "/models";
}

Result<> loadUserModels(const QStringList &folders)
{
    const QMutexLocker locked(&catalog().mutex);
    std::vector<const ModelSpec *> models = catalog().builtIn;
    QStringList problems;
    QStringList seen;
    for (const QString &folder : QStringList{userModelFolder()} + folders) {
        for (const QFileInfo &file : folder.isEmpty()
                                         ? QFileInfoList()
                                         : QDir(folder).entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
            if (seen.contains(file.canonicalFilePath()))
                continue;
            seen << file.canonicalFilePath();
            if (const Result<> added = addUserModel(file.absoluteFilePath(), &models); !added) {
                problems << added.error().message;
                qCInfo(modelsLog).noquote() << problems.last();
            }
        }
    }
    catalog().listed = models;
    catalog().problems = problems;
    for (const QString &folder : folders) {
        if (const QFileInfo info(folder); !info.isDir() || !info.isReadable())
            return fail(
                Cause::BadInput,
                QObject::tr("%1 is not a readable folder, so no models are loaded from it.").arg(folder));
    }
    return {};
}

QStringList modelProblems()
{
    const QMutexLocker locked(&catalog().mutex);
    return catalog().problems;
}

Result<std::unique_ptr<ModelSpec>> checkModelFile(const QString &path)
{
    return readModelFile(path.startsWith(':') ? "./" + path : path).and_then(buildUserModel);
}

} // namespace dam
