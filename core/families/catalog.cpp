#include "core/families/catalog.h"

#include "core/families/tables.h"

#include <QObject>

namespace dam {

const std::vector<const ModelSpec *> &allModels()
{
    static const ModelSpec models[] = {e3025Table(), e3013Table(), e3046Table(), e3070dTable(),
                                       dam3708Table()};
    static const std::vector<const ModelSpec *> all = [] {
        std::vector<const ModelSpec *> pointers;
        for (const ModelSpec &model : models)
            pointers.push_back(&model);
        return pointers;
    }();
    return all;
}

Result<const ModelSpec *> findModel(const QString &name)
{
    const QString wanted = name.trimmed().toUpper().remove(QRegularExpression("^DAM[- ]?"));
    QStringList names;
    for (const ModelSpec *model : allModels()) {
        if (model->name == "DAM-" + wanted)
            return model;
        names << model->name;
    }
    return fail(Cause::BadInput,
                QObject::tr("\"%1\" is not a model. The models are %2.").arg(name, names.join(", ")));
}

} // namespace dam
