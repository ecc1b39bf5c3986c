#include "core/families/model_file.h"

#include "core/families/families.h"

#include <QFileInfo>
#include <QObject>

namespace dam {
namespace {

constexpr int mostLandmarks = 8;

struct FamilyReader {
    const char *key;
    Family family;
    void (*read)(const JsonPlace &, ModelBuilder &);
};

// In the order of a model's points.
constexpr FamilyReader familyReaders[] = {
    {"relays", Family::Relays, readRelays},     {"inputs", Family::Inputs, readInputs},
    {"analog", Family::Analog, readAnalog},     {"counters", Family::Counters, readCounters},
    {"points", Family::Plain, readPlainPoints}, {"watchdog", Family::Watchdog, readWatchdog},
    {"eeprom", Family::Plain, readEepromPart},  {"station", Family::Station, readStation}};

// It becomes part of file names and of other files.
QString readModelName(const JsonPlace &place)
{
    static const QRegularExpression form(
        QRegularExpression::anchoredPattern("[A-Za-z0-9]([A-Za-z0-9_+-]{0,38}[A-Za-z0-9+])?"));
    const QString name = place.text();
    if (!form.match(name).hasMatch() || name.compare("DAM", Qt::CaseInsensitive) == 0)
        place.reject(
            QObject::tr("It must be the model's name, of up to 40 letters, digits and _ + - with no space."));
    return name;
}

void checkWhole(const JsonPlace &root, const ModelSpec &model)
{
    if (std::ranges::all_of(model.points,
                            [](const PointSpec &point) { return point.family == Family::Watchdog; }))
        root["name"].reject(QObject::tr("The model has no inputs or outputs. Give it one of %1.")
                                .arg("relays, inputs, analog, counters, points"));
    if (model.factors && !model.eeprom)
        root["analog"]["calibration"].reject(QObject::tr("It needs the model's \"eeprom\"."));
    for (const PointSpec &point : model.points) {
        if (point.at.area == Area::Eeprom && !model.answers(point.at))
            root["counters"]["outputs"]["power_on"].reject(
                QObject::tr("It must be the word that follows one of the blocks in \"eeprom.stored\"."));
    }
    for (const JsonPlace &landmark : root["identity"]["landmarks"].items(mostLandmarks)) {
        if (!model.answers(readAddress(landmark)))
            landmark.reject(QObject::tr("No point of the model is at this address."));
    }
}

} // namespace

Result<ModelFile> readModelFile(const QString &path)
{
    if (const QFileInfo file(path); file.exists() && !file.isFile()) // a pipe would never end
        return fail(Cause::BadInput, QObject::tr("%1 does not exist, or is not a plain file.").arg(path));
    return readJsonFile(path, {"dam-workbench-model", 1, 1}).map([&](const QJsonObject &json) {
        return ModelFile{path, json};
    });
}

Result<std::unique_ptr<ModelSpec>> buildModel(const ModelFile &file, const Assumptions &assumed)
{
    const JsonPlace root(file.path, file.json);
    QStringList keys{"format", "version", "name", "summary", "replaces_built_in"};
    if (root["station"].exists()) {
        keys << "station";
    } else {
        keys << "identity";
        std::ranges::transform(familyReaders, std::back_inserter(keys), &FamilyReader::key);
    }
    root.allowOnly(keys);
    root["replaces_built_in"].flag(false);

    auto model = std::make_unique<ModelSpec>();
    model->name = readModelName(root["name"]);
    model->summary = readLine(root["summary"], "");
    model->file = file.path.startsWith(':') ? QString() : file.path;
    model->assumed = assumed;
    root["identity"].allowOnly({"landmarks", "misprinted_as"});
    for (const JsonPlace &landmark : root["identity"]["landmarks"].items(mostLandmarks))
        model->landmarks.push_back(readAddress(landmark));
    for (const JsonPlace &name : root["identity"]["misprinted_as"].items(mostLandmarks))
        model->misprintedAs << readModelName(name);

    ModelBuilder builder(*model);
    for (const auto &[key, family, read] : familyReaders) {
        builder.setFamily(family);
        if (root[key].exists() && root.result())
            read(root[key], builder);
    }
    builder.finish();
    checkWhole(root, *model);
    if (const Result<> sound = root.result(); !sound)
        return fail(sound.error());
    return model;
}

} // namespace dam
